package org.resight.api.model;

import java.util.List;

/**
 * A finished fit.
 *
 * @param draws the posterior's named variables
 * @param summaries one for each variable, in the same order
 */
public record Fit(long seed, Sample sample, Draws draws, List<Summary> summaries, Convergence convergence) {
    public Fit {
        summaries = List.copyOf(summaries);
    }

    public Summary summary(String variable) {
        return summaries.stream()
                .filter(summary -> summary.variable().equals(variable))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no variable " + variable));
    }
}
