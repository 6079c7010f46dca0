package org.resight.workbench.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.data.Source;
import org.resight.workflow.assessment.Yaml;
import org.resight.workflow.assessment.YamlText;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Changes YAML text so that it holds other values. It touches only the entries that differ, and drops no comment. */
public final class YamlEdit {
    private record Splice(int from, int to, String text) {}

    private final String text;
    private final BitSet inScalar = new BitSet();
    private final List<Splice> splices = new ArrayList<>();

    private YamlEdit(String text) {
        this.text = text;
    }

    /** The keys and values of a text, which may be nothing but comments. */
    public static Map<String, Object> read(String text) {
        return text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))
                ? new LinkedHashMap<>()
                : Yaml.read(new Source("text", text.getBytes(UTF_8)));
    }

    /** {@code wanted} holds texts, lists and maps. */
    public static String rewrite(String original, Map<String, Object> wanted) {
        Map<String, Object> present = read(original);
        YamlEdit edit = new YamlEdit(original.isEmpty() || original.endsWith("\n") ? original : original + "\n");
        Node root = new org.yaml.snakeyaml.Yaml().compose(new StringReader(edit.text));
        if (root != null) {
            edit.markScalars(root);
        }
        if (root instanceof MappingNode map && isBlock(map)) {
            edit.patchMap(map, present, wanted);
            Optional<String> patched = edit.spliced().filter(result -> holds(result, wanted));
            if (patched.isPresent()) {
                return patched.get();
            }
        }
        // Anchors tie distant places together, so such a file is laid out anew below its comments.
        return edit.comments(0, edit.text.length(), "") + (wanted.isEmpty() ? "" : YamlText.of(wanted));
    }

    private static boolean holds(String text, Map<String, Object> wanted) {
        try {
            return read(text).equals(wanted);
        } catch (BadInputException | YAMLException e) {
            return false;
        }
    }

    private Optional<String> spliced() {
        splices.sort(Comparator.comparingInt(Splice::from).thenComparingInt(Splice::to));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Splice splice : splices) {
            if (splice.from() < done || splice.to() < splice.from()) {
                return Optional.empty();
            }
            result.append(text, done, splice.from()).append(splice.text());
            done = splice.to();
        }
        return Optional.of(result.append(text, done, text.length()).toString());
    }

    private void patchMap(MappingNode node, Map<?, ?> present, Map<?, ?> wanted) {
        for (NodeTuple pair : node.getValue()) {
            String key = ((ScalarNode) pair.getKeyNode()).getValue();
            Object value = wanted.get(key);
            if (value == null) {
                remove(start(pair.getKeyNode()), end(pair.getValueNode()));
            } else if (!patchInside(pair.getValueNode(), present.get(key), value)) {
                replace(pair, key, value);
            }
        }
        String indent = indentAt(start(node.getValue().get(0).getKeyNode()));
        wanted.forEach((key, value) -> {
            if (!present.containsKey(key)) {
                int place = placeFor(node, indent + "#" + key + ":");
                splices.add(new Splice(place, place, indented(YamlText.of(Map.of(key.toString(), value)), indent)));
            }
        });
    }

    /** Below the comment that shows the key's default, if the section has one; otherwise at the section's end. */
    private int placeFor(MappingNode node, String commented) {
        int end = nextLine(end(node));
        int reach = end;
        while (text.startsWith(commented.substring(0, commented.indexOf('#') + 1), reach)) {
            reach = nextLine(reach);
        }
        int found = text.indexOf("\n" + commented, start(node));
        return found >= 0 && found < reach ? nextLine(found + 1) : end;
    }

    /** False if the value must be replaced whole. */
    private boolean patchInside(Node node, @Nullable Object present, Object wanted) {
        if (wanted.equals(present) && wanted.toString().equals(String.valueOf(present))) {
            return true;
        }
        if (node instanceof MappingNode map
                && isBlock(map)
                && present instanceof Map<?, ?> before
                && wanted instanceof Map<?, ?> after
                && !after.isEmpty()
                && shared(before, after).equals(shared(after, before))) {
            patchMap(map, before, after);
            return true;
        }
        if (node instanceof SequenceNode list
                && isBlock(list)
                && present instanceof List<?> before
                && wanted instanceof List<?> after
                && !after.isEmpty()
                && before.size() == list.getValue().size()) {
            patchList(list, before, after);
            return true;
        }
        return false;
    }

    private static List<?> shared(Map<?, ?> map, Map<?, ?> other) {
        return map.keySet().stream().filter(other::containsKey).toList();
    }

    private void patchList(SequenceNode node, List<?> present, List<?> wanted) {
        List<Node> items = node.getValue();
        int surplus = Math.max(0, present.size() - wanted.size());
        int next = 0;
        for (int i = 0; i < items.size(); i++) {
            Node item = items.get(i);
            if (surplus > 0 && (next == wanted.size() || !wanted.get(next).equals(present.get(i)))) {
                remove(text.lastIndexOf('-', start(item) - 1), end(item));
                surplus--;
                continue;
            }
            Object value = wanted.get(next++);
            boolean sameKeys = !(value instanceof Map<?, ?> after)
                    || (present.get(i) instanceof Map<?, ?> before
                            && before.keySet().equals(after.keySet()));
            if (!sameKeys || !patchInside(item, present.get(i), value)) {
                overwrite(start(item), end(item), item(value));
            }
        }
        int place = nextLine(end(node));
        for (Object value : wanted.subList(next, wanted.size())) {
            splices.add(new Splice(place, place, indentAt(start(node)) + "- " + item(value) + "\n"));
        }
    }

    private static String item(Object value) {
        String inline = YamlText.inline(value);
        return value instanceof Map<?, ?> map && map.size() == 1 ? inline.substring(1, inline.length() - 1) : inline;
    }

    private void replace(NodeTuple pair, String key, Object value) {
        Node old = pair.getValueNode();
        boolean staysInline = old instanceof CollectionNode<?> collection
                && !isBlock(collection)
                && !collection.getValue().isEmpty();
        int from = start(pair.getKeyNode());
        String entry = staysInline
                ? YamlText.inline(key) + ": " + YamlText.inline(value)
                : indented(YamlText.of(Map.of(key, value)), indentAt(from)).strip();
        overwrite(from, end(old), entry);
    }

    private void overwrite(int from, int to, String replacement) {
        int line = lineStart(from);
        splices.add(new Splice(line, line, comments(from, to, indentAt(from))));
        splices.add(new Splice(from, to, replacement));
    }

    private void remove(int from, int to) {
        int line = lineStart(from);
        String kept = comments(from, nextLine(to), indentAt(from));
        splices.add(
                text.substring(line, from).isBlank()
                        ? new Splice(line, nextLine(to), kept)
                        : new Splice(from, nextLine(to), "\n" + kept));
    }

    /** The comments that begin in a stretch, each on a line of its own. */
    private String comments(int from, int to, String indent) {
        StringBuilder lines = new StringBuilder();
        int at = text.indexOf('#', from);
        while (at >= 0 && at < to) {
            boolean isComment = !inScalar.get(at);
            if (isComment) {
                lines.append(indent).append(text, at, nextLine(at));
            }
            at = text.indexOf('#', isComment ? nextLine(at) : at + 1);
        }
        return lines.toString();
    }

    private void markScalars(Node node) {
        if (node instanceof MappingNode map) {
            map.getValue().forEach(pair -> {
                markScalars(pair.getKeyNode());
                markScalars(pair.getValueNode());
            });
        } else if (node instanceof SequenceNode list) {
            list.getValue().forEach(this::markScalars);
        } else {
            inScalar.set(start(node), end(node));
        }
    }

    private static boolean isBlock(CollectionNode<?> node) {
        return node.getFlowStyle() == DumperOptions.FlowStyle.BLOCK;
    }

    /** The parser counts code points. */
    private int start(Node node) {
        return text.offsetByCodePoints(0, node.getStartMark().getIndex());
    }

    /** Just after the last character of the last value: the parser's own mark lies past the comments that follow. */
    private int end(Node node) {
        if (node instanceof MappingNode map && isBlock(map)) {
            return end(map.getValue().get(map.getValue().size() - 1).getValueNode());
        }
        if (node instanceof SequenceNode list && isBlock(list)) {
            return end(list.getValue().get(list.getValue().size() - 1));
        }
        int end = text.offsetByCodePoints(0, node.getEndMark().getIndex());
        while (end > start(node) && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    private int nextLine(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end + 1;
    }

    private String indentAt(int at) {
        return " ".repeat(at - lineStart(at));
    }

    private static String indented(String lines, String indent) {
        return lines.lines().map(line -> indent + line + "\n").collect(Collectors.joining());
    }
}
