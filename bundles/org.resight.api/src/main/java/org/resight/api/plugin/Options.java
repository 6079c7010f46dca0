package org.resight.api.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Words;

/** The checked values of a plugin's options, with every default filled in. */
public final class Options {
    private final String path;
    private final Map<String, Object> values;

    private Options(String path, Map<String, Object> values) {
        this.path = path;
        this.values = Collections.unmodifiableMap(values);
    }

    /** Checks {@code given} against a plugin's declaration. */
    public static Options of(Plugin plugin, Map<String, ?> given) {
        return of(plugin.id(), plugin.options(), given);
    }

    /**
     * Checks {@code given} against a declaration.
     *
     * @param path where the options stand in the assessment file, such as {@code model}; messages begin with it
     * @throws BadInputException for an unknown key, a missing one, or a value that is not allowed
     */
    public static Options of(String path, List<Option<?>> declared, Map<String, ?> given) {
        List<String> keys = declared.stream().map(Option::key).toList();
        for (String key : given.keySet()) {
            if (!keys.contains(key)) {
                throw new BadInputException(Words.unknown("key", key, keys)).in(path);
            }
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option<?> option : declared) {
            try {
                checked(option, given.get(option.key())).ifPresent(value -> values.put(option.key(), value));
            } catch (BadInputException e) {
                throw e.in(path + "." + option.key());
            }
        }
        return new Options(path, values);
    }

    private static <T> Optional<T> checked(Option<T> option, @Nullable Object value) {
        if (value == null && option.isRequired()) {
            throw new BadInputException("is missing. " + option.help());
        }
        return value == null ? option.defaultValue() : Optional.of(option.read(value));
    }

    /** The value of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> invalid(option, "is missing. " + option.help()));
    }

    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(values.get(option.key())).map(option::read);
    }

    /** The option's full key, as the user would write it: {@code model.augment}. */
    public String pathOf(Option<?> option) {
        return path + "." + option.key();
    }

    /** The exception to throw for a value that passed its own rule but does not suit the data or another option. */
    public BadInputException invalid(Option<?> option, String why) {
        return new BadInputException(why).in(pathOf(option));
    }

    /** Every value by key, in declared order. {@link #of} reads it back unchanged. */
    public Map<String, Object> asMap() {
        return values;
    }
}
