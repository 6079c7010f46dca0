package org.resight.api.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Whether the draws can be trusted to describe the posterior. A figure that no variable defines is NaN.
 *
 * @param problems a sentence for each reason not to trust them
 * @param approximate the sampler draws from an approximation
 */
public record Convergence(
        double largestRhat,
        double smallestEssBulk,
        double smallestEssTail,
        int divergences,
        List<String> problems,
        boolean approximate) {

    public Convergence {
        problems = List.copyOf(problems);
    }

    public boolean converged() {
        return problems.isEmpty();
    }

    /** The words that must stand beside this fit's numbers wherever they appear; empty if there is no need. */
    public Optional<String> caveat() {
        if (!converged()) {
            return Optional.of("NOT CONVERGED");
        }
        return approximate ? Optional.of("APPROXIMATE") : Optional.empty();
    }

    /** The verdict with its grounds. */
    public String verdict() {
        if (!converged()) {
            return "NOT CONVERGED: do not use these numbers. " + String.join(" ", problems);
        }
        if (approximate) {
            return "APPROXIMATE: these numbers come from an approximation to the posterior.";
        }
        return String.format(
                Locale.ROOT,
                "Converged: largest R-hat %.3f, smallest bulk ESS %,.0f, smallest tail ESS %,.0f, no divergences.",
                largestRhat,
                smallestEssBulk,
                smallestEssTail);
    }
}
