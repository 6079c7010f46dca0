package org.resight.api.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option: its key, type, help, default and rule. An option is optional until it is given a
 * default or made required. Instances are immutable, so keep them as constants.
 *
 * @param <T> the type of the checked value
 */
public final class Option<T> {
    private final String key;
    private final String help;
    private final Rule<T> rule;
    private final @Nullable T fallback;
    private final boolean required;
    private final boolean confidential;

    private Option(
            String key, String help, Rule<T> rule, @Nullable T fallback, boolean required, boolean confidential) {
        this.key = key;
        this.help = help;
        this.rule = rule;
        this.fallback = fallback;
        this.required = required;
        this.confidential = confidential;
    }

    private static <T> Option<T> of(String key, String help, Rule<T> rule) {
        return new Option<>(key, help, rule, null, false, false);
    }

    public static Option<Boolean> flag(String key, String help) {
        return of(key, help, Rule.flag());
    }

    /** A whole number from {@code least} to {@code most}, both included. */
    public static Option<Integer> integer(String key, int least, int most, String help) {
        return of(key, help, Rule.integer(least, most));
    }

    /** A number from {@code least} to {@code most}, both included. */
    public static Option<Double> number(String key, double least, double most, String help) {
        return of(key, help, Rule.number(least, most));
    }

    public static Option<String> text(String key, String help) {
        return of(key, help, Rule.text(OptionType.TEXT, "a text"));
    }

    public static Option<String> choice(String key, List<String> choices, String help) {
        return of(key, help, Rule.choice(choices));
    }

    public static Option<String> formula(String key, String help) {
        return of(key, help, Rule.text(OptionType.FORMULA, "a formula such as ~ 1"));
    }

    /** A list of texts. One text alone counts as a list of one. */
    public static Option<List<String>> texts(String key, String help) {
        return of(key, help, Rule.list(OptionType.TEXT_LIST, Rule.text(OptionType.TEXT, "a text")));
    }

    /** A list of numbers, each from {@code least} to {@code most}. One number alone counts as a list of one. */
    public static Option<List<Double>> numbers(String key, double least, double most, String help) {
        return of(key, help, Rule.list(OptionType.NUMBER_LIST, Rule.number(least, most)));
    }

    /** Names with a text for each, in the order written. */
    public static Option<Map<String, String>> textMap(String key, String help) {
        return of(key, help, Rule.textMap());
    }

    /** Any nesting of {@link List} and {@link Map}. A file's scalars arrive as the texts that the user wrote. */
    public static Option<Object> tree(String key, String help) {
        return of(key, help, Rule.tree());
    }

    public Option<T> withDefault(T value) {
        return new Option<>(key, help, rule, read(value), false, confidential);
    }

    public Option<T> required() {
        return new Option<>(key, help, rule, null, true, confidential);
    }

    /** Marks an option whose value may name an animal, so that an archive without data leaves it out. */
    public Option<T> confidential() {
        return new Option<>(key, help, rule, fallback, required, true);
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    public OptionType type() {
        return rule.type();
    }

    /** What is allowed, in words: "a whole number from 1 to 64". */
    public String allowed() {
        return rule.allowed();
    }

    /** The choices of a {@link OptionType#CHOICE}; otherwise empty. */
    public List<String> choices() {
        return rule.choices();
    }

    public Optional<T> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isConfidential() {
        return confidential;
    }

    /**
     * Checks a value as written in a file or a form, or one that was checked before.
     *
     * @throws BadInputException saying what was found and what is allowed
     */
    public T read(Object value) {
        return rule.read(value);
    }
}
