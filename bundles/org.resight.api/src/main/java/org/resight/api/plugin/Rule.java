package org.resight.api.plugin;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.resight.api.BadInputException;
import org.resight.api.Words;

/** What an option allows, and how its value is read. */
record Rule<T>(OptionType type, String allowed, List<String> choices, Function<Object, Optional<T>> reader) {

    T read(Object value) {
        return reader.apply(value).orElseThrow(() -> new BadInputException(refusal(value)));
    }

    private String refusal(Object value) {
        if (type == OptionType.CHOICE && isScalar(value)) {
            return Words.unknown("choice", value.toString(), choices);
        }
        String found = isScalar(value) ? "'" + value + "'" : value.toString();
        return "found " + found + ", but it must be " + allowed + ".";
    }

    static Rule<Boolean> flag() {
        Map<String, Boolean> words = Map.of("true", true, "yes", true, "false", false, "no", false);
        return new Rule<>(
                OptionType.FLAG,
                "true or false",
                List.of(),
                value -> scalar(value).map(text -> words.get(text.toLowerCase(Locale.ROOT))));
    }

    static Rule<Integer> integer(int least, int most) {
        String allowed = "a whole number from " + least + " to " + most;
        return new Rule<>(
                OptionType.INTEGER,
                allowed,
                List.of(),
                value -> decimal(value)
                        .filter(number -> number >= least && number <= most && number == Math.rint(number))
                        .map(Double::intValue));
    }

    static Rule<Double> number(double least, double most) {
        String allowed = "a number from " + plain(least) + " to " + plain(most);
        return new Rule<>(
                OptionType.NUMBER,
                allowed,
                List.of(),
                value -> decimal(value).filter(number -> number >= least && number <= most));
    }

    static Rule<String> text(OptionType type, String allowed) {
        return new Rule<>(type, allowed, List.of(), Rule::scalar);
    }

    static Rule<String> choice(List<String> choices) {
        List<String> kept = List.copyOf(choices);
        return new Rule<>(
                OptionType.CHOICE,
                "one of " + String.join(", ", kept),
                kept,
                value -> scalar(value)
                        .flatMap(text ->
                                kept.stream().filter(text::equalsIgnoreCase).findFirst()));
    }

    static <T> Rule<List<T>> list(OptionType type, Rule<T> item) {
        return new Rule<>(type, "a list, each item " + item.allowed, List.of(), value -> {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            return Optional.of(items.stream().map(item::read).toList());
        });
    }

    static Rule<Map<String, String>> textMap() {
        return new Rule<>(OptionType.TEXT_MAP, "lines of the form name: value", List.of(), value -> {
            if (!(value instanceof Map<?, ?> map) || !map.values().stream().allMatch(Rule::isScalar)) {
                return Optional.empty();
            }
            Map<String, String> texts = new LinkedHashMap<>();
            map.forEach((name, text) -> texts.put(name.toString(), text.toString()));
            return Optional.of(Collections.unmodifiableMap(texts));
        });
    }

    static Rule<Object> tree() {
        return new Rule<>(OptionType.TREE, "nested lists and keys", List.of(), Optional::of);
    }

    private static boolean isScalar(Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean;
    }

    private static Optional<String> scalar(Object value) {
        return isScalar(value) ? Optional.of(value.toString()) : Optional.empty();
    }

    private static Optional<Double> decimal(Object value) {
        try {
            // Unlike Double.parseDouble, BigDecimal refuses NaN, hexadecimal and "1d".
            return scalar(value).map(text -> new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static String plain(double bound) {
        return Double.isFinite(bound)
                ? BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()
                : "" + bound;
    }
}
