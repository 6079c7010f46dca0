package org.resight.workflow.assessment;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.resight.api.data.Covariate;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes YAML that {@link Yaml} reads back, with no more quotes than that takes. */
public final class YamlText {
    private static final Resolver RESOLVER = new Resolver();

    private YamlText() {}

    /** Indented lines, each with its line feed. */
    public static String of(Map<String, ?> map) {
        return written(node(map, false));
    }

    /** A value on one line. */
    public static String inline(Object value) {
        return written(node(value, true)).strip();
    }

    private static String written(Node node) {
        DumperOptions layout = new DumperOptions();
        layout.setSplitLines(false);
        layout.setIndicatorIndent(2);
        layout.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new org.yaml.snakeyaml.Yaml(layout).serialize(node, text);
        return text.toString();
    }

    private static Node node(Object value, boolean inline) {
        if (value instanceof Map<?, ?> map) {
            List<NodeTuple> pairs = new ArrayList<>();
            map.forEach((key, item) -> pairs.add(new NodeTuple(node(key, inline), node(item, inline))));
            return new MappingNode(Tag.MAP, pairs, style(inline));
        }
        if (value instanceof List<?> list) {
            boolean flat = inline || list.stream().noneMatch(item -> item instanceof Map || item instanceof List);
            return new SequenceNode(
                    Tag.SEQ, list.stream().map(item -> node(item, flat)).toList(), style(flat));
        }
        String text = value instanceof Double number && Double.isFinite(number)
                ? new Covariate.Numeric(number).text()
                : value.toString();
        // Every scalar is read as text, so only one that would be taken for null or a merge needs quotes.
        Tag tag = RESOLVER.resolve(NodeId.scalar, text, true);
        boolean special =
                tag.equals(Tag.NULL) || tag.equals(Tag.MERGE) || text.chars().anyMatch(Character::isISOControl);
        return new ScalarNode(
                special ? Tag.STR : tag,
                text,
                null,
                null,
                special ? DumperOptions.ScalarStyle.DOUBLE_QUOTED : DumperOptions.ScalarStyle.PLAIN);
    }

    private static DumperOptions.FlowStyle style(boolean inline) {
        return inline ? DumperOptions.FlowStyle.FLOW : DumperOptions.FlowStyle.BLOCK;
    }
}
