package org.resight.workflow.assessment;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.plugin.Option;

/** Takes apart what {@link Yaml} has read. Each method is told the path of its value, for messages. */
public final class Tree {
    private static final int LONGEST_SHOWN = 60;

    private Tree() {}

    /** A copy, which may be changed. A missing value is an empty map. */
    public static Map<String, Object> map(@Nullable Object value, String path) {
        Map<String, Object> copy = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> copy.put(key.toString(), item));
        } else if (!isMissing(value)) {
            throw refusal(value, "lines of the form key: value", path);
        }
        return copy;
    }

    /** Like {@link #map}, but a lone text is short for {@code {key: text}}. */
    public static Map<String, Object> mapOr(String key, @Nullable Object value, String path) {
        return map(value instanceof String text && !text.isEmpty() ? Map.of(key, text) : value, path);
    }

    /** One value alone counts as a list of one. */
    public static List<Object> list(@Nullable Object value) {
        if (value == null || isMissing(value)) {
            return List.of();
        }
        return value instanceof List<?> list ? List.copyOf(list) : List.of(value);
    }

    public static String text(@Nullable Object value, String path) {
        if (value instanceof Map || value instanceof List) {
            throw refusal(value, "a text", path);
        }
        return value == null ? "" : value.toString();
    }

    public static <T> Optional<T> read(Option<T> option, @Nullable Object value, String path) {
        try {
            return value == null || isMissing(value) ? option.defaultValue() : Optional.of(option.read(value));
        } catch (BadInputException e) {
            throw e.in(path);
        }
    }

    /** A seed, which is 1 unless it is given. */
    public static long seed(@Nullable Object value, String path) {
        try {
            return isMissing(value) ? 1 : new BigDecimal(text(value, path).strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw refusal(value, "a whole number of at most 18 digits", path);
        }
    }

    /** Refuses any other key. The path is empty for the top of a file. */
    public static void allowOnly(Map<String, Object> map, List<String> keys, String path) {
        for (String key : map.keySet()) {
            if (!keys.contains(key)) {
                BadInputException unknown = new BadInputException(Words.unknown("key", key, keys));
                throw path.isEmpty() ? unknown : unknown.in(path);
            }
        }
    }

    private static boolean isMissing(@Nullable Object value) {
        return value == null || value.equals("");
    }

    private static BadInputException refusal(@Nullable Object value, String allowed, String path) {
        String found = String.valueOf(value);
        String shown = found.length() > LONGEST_SHOWN ? found.substring(0, LONGEST_SHOWN) + "..." : found;
        return new BadInputException("found '" + shown + "', but it must be " + allowed + ".").in(path);
    }
}
