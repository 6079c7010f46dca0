package org.resight.numerics.parameter;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** The entries of a user's map, and which keys a model has asked for. Spaces in a key do not count. */
final class Keyed {
    private final String path;
    private final Map<String, String> given;
    private final Map<String, String> written = new HashMap<>();
    private final Map<String, String> asked = new LinkedHashMap<>();

    Keyed(Options options, Option<Map<String, String>> option) {
        path = options.pathOf(option);
        given = options.find(option).orElse(Map.of());
        for (String key : given.keySet()) {
            if (written.put(bare(key), key) != null) {
                throw new BadInputException("'" + key + "' is given twice.").in(path);
            }
        }
    }

    private static String bare(String key) {
        return key.replace(" ", "");
    }

    Set<String> keys() {
        return given.keySet();
    }

    /** The first of these keys that the user gave. All of them become allowed. */
    Optional<String> first(List<String> keys) {
        keys.forEach(key -> asked.putIfAbsent(bare(key), key));
        return keys.stream().filter(key -> written.containsKey(bare(key))).findFirst();
    }

    String text(String key) {
        return Objects.requireNonNull(given.get(written.get(bare(key))));
    }

    String pathOf(String key) {
        return path + "." + key;
    }

    void refuseUnmatched() {
        for (String key : given.keySet()) {
            if (!asked.containsKey(bare(key))) {
                List<String> allowed = asked.values().stream()
                        .sorted(Comparator.comparing(name -> name.endsWith("]")))
                        .toList();
                throw new BadInputException(Words.unknown("parameter", key, allowed)).in(path);
            }
        }
    }
}
