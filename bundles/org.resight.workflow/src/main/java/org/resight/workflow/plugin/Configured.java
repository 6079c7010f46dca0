package org.resight.workflow.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.OptionType;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/** A plugin with its checked options. */
public record Configured<T extends Plugin>(T plugin, Options options) {
    /**
     * Checks options as a file gives them.
     *
     * @param reserved the other keys allowed at {@code path}, which a misspelt key may have been meant for
     */
    public static <T extends Plugin> Configured<T> of(
            T plugin, String path, Map<String, Object> given, List<String> reserved) {
        Map<String, Option<?>> declared = new LinkedHashMap<>();
        plugin.options().forEach(option -> declared.put(option.key(), option));
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((key, value) -> {
            Option<?> option = declared.get(key);
            if (option == null) {
                List<String> allowed = Stream.concat(reserved.stream(), declared.keySet().stream())
                        .toList();
                throw new BadInputException(Words.unknown("key", key, allowed)).in(path);
            }
            if (option.type() == OptionType.TEXT_MAP && value instanceof Map<?, ?> map) {
                values.put(key, flattened("", map));
            } else if (!"".equals(value)) {
                values.put(key, value);
            }
        });
        return new Configured<>(plugin, Options.of(path, plugin.options(), values));
    }

    /** Names such as {@code survival.intercept} have dots, and {@code --set} reads a dot as a level of nesting. */
    private static Map<String, Object> flattened(String prefix, Map<?, ?> map) {
        Map<String, Object> flat = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner) {
                flat.putAll(flattened(prefix + key + ".", inner));
            } else {
                flat.put(prefix + key, value);
            }
        });
        return flat;
    }

    public <R> R call(Supplier<R> code) {
        return PluginFaultException.guard(plugin, code);
    }
}
