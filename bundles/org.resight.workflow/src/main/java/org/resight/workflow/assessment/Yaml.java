package org.resight.workflow.assessment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.data.Source;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML into maps, lists and texts. A scalar stays the text that the user wrote, so the id {@code 007} and the
 * state {@code N} are not taken for a number and a truth value. A missing value is the empty text.
 */
public final class Yaml {
    private static final int MOST_BYTES = 3 << 20;
    private static final int DEEPEST = 50;
    private static final int MOST_VALUES = 1_000_000;

    private int values;

    private Yaml() {}

    /** A file of keys and values. */
    public static Map<String, Object> read(Source source) {
        if (source.size() > MOST_BYTES) {
            throw new BadInputException("is larger than the limit of " + (MOST_BYTES >> 20) + " MB for a YAML file.");
        }
        Object tree = parse(decoded(source));
        if (!(tree instanceof Map)) {
            throw new BadInputException("is not a YAML file of lines such as 'key: value'."
                    + " If it holds data, 'resight init' writes an assessment file for it.");
        }
        return Tree.map(tree, "");
    }

    public static Object parse(String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(DEEPEST);
        limits.setMergeOnCompose(true);
        try {
            // The library's front class would also set up the building of objects, which is slow and never used.
            Node root = new Composer(new ParserImpl(new StreamReader(text), limits), new Resolver(), limits)
                    .getSingleNode();
            return root == null ? "" : new Yaml().value(root, 0);
        } catch (MarkedYAMLException e) {
            throw new BadInputException(place(e.getProblemMark()) + "this is not valid YAML: " + advice(e), e);
        } catch (YAMLException e) {
            throw new BadInputException("cannot be read as YAML: " + e.getMessage() + ".", e);
        }
    }

    private static String advice(MarkedYAMLException error) {
        String problem = error.getProblem();
        if (problem.contains("TAB")) {
            return "indent with spaces, not tabs.";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "check the indentation, and put quotes round a value that has a colon and a space in it.";
        }
        Mark opening = error.getContextMark();
        return problem + (opening == null ? "." : ", in what begins on line " + (opening.getLine() + 1) + ".");
    }

    private static String decoded(Source source) {
        ByteBuffer bytes = source.bytes();
        int mark = bytes.remaining() < 2 ? 0 : Short.toUnsignedInt(bytes.getShort(0));
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return StandardCharsets.UTF_16.decode(bytes).toString();
        }
        try {
            return UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252").decode(source.bytes()).toString();
        }
    }

    private Object value(Node node, int depth) {
        // Aliases can make a short file stand for a vast or endless tree.
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "has more than the limit of %d levels or %,d values.", DEEPEST, MOST_VALUES));
        }
        if (node instanceof ScalarNode scalar) {
            return Tag.NULL.equals(scalar.getTag()) ? "" : scalar.getValue();
        }
        if (node instanceof SequenceNode sequence) {
            List<Object> items = new ArrayList<>();
            sequence.getValue().forEach(item -> items.add(value(item, depth + 1)));
            return items;
        }
        Map<String, Object> map = new LinkedHashMap<>();
        for (NodeTuple pair : ((MappingNode) node).getValue()) {
            String key = key(pair.getKeyNode());
            if (map.put(key, value(pair.getValueNode(), depth + 1)) != null) {
                throw new BadInputException(
                        place(pair.getKeyNode().getStartMark()) + "the key '" + key + "' is given twice.");
            }
        }
        return map;
    }

    private static String key(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw new BadInputException(place(node.getStartMark()) + "a key must be a plain name.");
        }
        if (scalar.getValue().endsWith(")") && !scalar.getValue().contains("(")) {
            throw new BadInputException(place(node.getStartMark())
                    + "between { and } a comma ends a value. Put quotes round it, as in \"normal(0, 1)\".");
        }
        return scalar.getValue();
    }

    private static String place(@Nullable Mark mark) {
        return mark == null ? "" : "line " + (mark.getLine() + 1) + ": ";
    }
}
