package org.resight.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A model's offer for a new assessment file. The offer with the highest preference is taken.
 *
 * @param preference about 10 if the model can fit the data, and more if it uses something that others would ignore
 * @param options those that should differ from the defaults, as texts, lists and maps
 */
public record Suggestion(int preference, Map<String, Object> options) {
    public Suggestion {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }
}
