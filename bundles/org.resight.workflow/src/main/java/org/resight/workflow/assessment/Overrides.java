package org.resight.workflow.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Words;

/** Applies {@code --set key.path=value} to what a YAML file holds. */
public final class Overrides {
    /** The keys that a lone text is short for, as in {@code histories: a.csv} and {@code model: jolly-seber}. */
    private static final Map<String, String> SHORT_FORMS =
            Map.of("data", "file", "model", "type", "sampler", "type", "simulator", "type");

    private Overrides() {}

    public static Map<String, Object> apply(Map<String, Object> tree, List<String> settings) {
        Object changed = tree;
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            List<String> path = sign < 0
                    ? List.of("")
                    : List.of(setting.substring(0, sign).strip().split("\\.", -1));
            try {
                if (path.contains("")) {
                    throw new BadInputException("write it as key.path=value, for example sampler.draws=2000.");
                }
                changed =
                        set(changed, path, 0, value(setting.substring(sign + 1).strip()));
            } catch (BadInputException e) {
                throw e.in("--set " + setting);
            }
        }
        return Tree.map(changed, "");
    }

    /** Only lists, maps and quoted texts are read as YAML, so that a title or a formula needs no quotes. */
    private static Object value(String text) {
        return !text.isEmpty() && "[{\"'".indexOf(text.charAt(0)) >= 0 ? Yaml.parse(text) : text;
    }

    private static Object set(Object node, List<String> path, int depth, Object value) {
        String shortFor = shortForm(path, depth);
        if (depth == path.size()) {
            boolean keepsOptions =
                    shortFor != null && node instanceof Map && value instanceof String && !value.equals("");
            return keepsOptions ? with(node, Objects.requireNonNull(shortFor), value) : value;
        }
        if (node instanceof List<?> list) {
            List<Object> items = new ArrayList<>(list);
            int index = index(path.get(depth), items.size());
            items.set(index, set(items.get(index), path, depth + 1, value));
            return items;
        }
        String place = String.join(".", path.subList(0, depth));
        Map<String, Object> map = shortFor == null ? Tree.map(node, place) : Tree.mapOr(shortFor, node, place);
        // A key may have dots of its own, so the longest one that is there wins.
        int end = path.size();
        while (end > depth + 1 && !map.containsKey(String.join(".", path.subList(depth, end)))) {
            end--;
        }
        String key = String.join(".", path.subList(depth, end));
        return with(map, key, set(map.getOrDefault(key, ""), path, end, value));
    }

    private static @Nullable String shortForm(List<String> path, int depth) {
        return depth == (path.get(0).equals("data") ? 2 : 1) ? SHORT_FORMS.get(path.get(0)) : null;
    }

    private static Map<String, Object> with(Object node, String key, Object value) {
        Map<String, Object> map = Tree.map(node, key);
        map.put(key, value);
        return map;
    }

    private static int index(String text, int size) {
        if (!text.matches("[1-9][0-9]{0,8}") || Integer.parseInt(text) > size) {
            throw new BadInputException("found '" + text + "', but here stands a list of " + Words.count(size, "item")
                    + ", counted from 1.");
        }
        return Integer.parseInt(text) - 1;
    }
}
