package org.resight.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.resight.api.data.Dataset;

/**
 * Simulated data with the truth behind them.
 *
 * @param truth by the names that a model gives its variables
 * @param model the {@code model} section of an assessment file that suits these data
 */
public record Simulation(Dataset data, Map<String, Double> truth, Map<String, Object> model) {
    public Simulation {
        truth = Collections.unmodifiableMap(new LinkedHashMap<>(truth));
        model = Collections.unmodifiableMap(new LinkedHashMap<>(model));
    }
}
