package org.resight.workbench.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.resight.api.plugin.Plugin;
import org.resight.workflow.assessment.AssessmentFile;
import org.resight.workflow.assessment.Tree;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.Plugins;

/**
 * A place in an assessment file that holds options, whichever of its short or long forms the file uses.
 *
 * @param path as messages name it, such as {@code model} or {@code data.histories}; empty for the top of the file
 */
public record Entry(
        String path,
        Function<Map<String, Object>, Map<String, Object>> reader,
        BiConsumer<Map<String, Object>, Map<String, Object>> writer) {
    public static final Entry TOP = new Entry("", tree -> Tree.map(tree, ""), (tree, options) -> {
        tree.clear();
        tree.putAll(options);
    });

    public static final Entry DATA = new Entry(
            "data", tree -> Tree.map(tree.get("data"), "data"), (tree, options) -> put(tree, "data", options));

    /** {@code model} or {@code sampler}. */
    public static Entry section(String key) {
        return new Entry(
                key, tree -> Tree.mapOr("type", tree.get(key), key), (tree, options) -> put(tree, key, options));
    }

    /** A file under {@code data}. */
    public static Entry input(String key) {
        String path = "data." + key;
        return new Entry(
                path, tree -> Tree.mapOr("file", DATA.reader.apply(tree).get(key), path), (tree, options) -> {
                    Map<String, Object> data = DATA.reader.apply(tree);
                    boolean isShort = options.keySet().equals(Set.of("file")) && !(data.get(key) instanceof Map);
                    put(data, key, isShort ? options.getOrDefault("file", "") : options);
                    put(tree, "data", data);
                });
    }

    /** An item of the list {@code filters} or {@code reports}. */
    public static Entry item(Plugins plugins, Kind<?> kind, String key, int index, Plugin plugin) {
        return new Entry(
                key + "." + plugin.id(),
                tree -> new LinkedHashMap<>(AssessmentFile.steps(plugins, kind, tree.get(key), key)
                        .get(index)
                        .options()),
                (tree, options) -> {
                    List<Object> items = new ArrayList<>(Tree.list(tree.get(key)));
                    items.set(index, item(plugin, options));
                    tree.put(key, items);
                });
    }

    private static Object item(Plugin plugin, Map<String, Object> options) {
        if (options.isEmpty()) {
            return plugin.id();
        }
        Object first = plugin.options().isEmpty()
                ? null
                : options.get(plugin.options().get(0).key());
        return Map.of(plugin.id(), options.size() == 1 && first instanceof String ? first : options);
    }

    private static void put(Map<String, Object> map, String key, Object value) {
        if (value.equals("") || value.equals(Map.of())) {
            map.remove(key);
        } else {
            map.put(key, value);
        }
    }

    public Map<String, Object> options(Map<String, Object> tree) {
        return reader.apply(tree);
    }

    /** The text with one option set. The empty text takes the option out, so that its default holds. */
    public String with(String text, String key, Object value) {
        return changed(text, options -> put(options, key, value));
    }

    public String changed(String text, Consumer<Map<String, Object>> change) {
        Map<String, Object> tree = YamlEdit.read(text);
        Map<String, Object> options = options(tree);
        change.accept(options);
        writer.accept(tree, options);
        return YamlEdit.rewrite(text, tree);
    }

    public String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
