package org.resight.workflow.run;

import java.util.Arrays;
import java.util.Locale;
import org.resight.api.model.Draws;
import org.resight.api.model.Summary;
import org.resight.diagnostics.Summaries;

/**
 * How far two sets of draws of one posterior lie apart, in Monte Carlo standard errors of their difference.
 *
 * @param worst the mean or variance that lies furthest apart, in words
 */
public record Agreement(int variables, double largest, String worst) {
    /** Of a thousand comparisons that differ by chance alone, the largest passes this about once in 1,700 times. */
    public static final double LIMIT = 5;

    private static final double ROUNDING = 1e-9;

    /** Compares the mean and the variance of every variable of {@code recorded}, which {@code again} must all have. */
    public static Agreement of(Draws recorded, Draws again) {
        Agreement agreement = new Agreement(recorded.names().size(), 0, "");
        for (String name : recorded.names()) {
            double[] first = recorded.column(name);
            double[] second = again.column(name);
            double centre = (mean(first) + mean(second)) / 2;
            agreement = agreement
                    .with(
                            "the mean of " + name,
                            Summaries.of(name, first, recorded.chains()),
                            Summaries.of(name, second, again.chains()))
                    .with(
                            "the variance of " + name,
                            Summaries.of(name, squares(first, centre), recorded.chains()),
                            Summaries.of(name, squares(second, centre), again.chains()));
        }
        return agreement;
    }

    public boolean holds() {
        return largest <= LIMIT;
    }

    private Agreement with(String what, Summary first, Summary second) {
        if (!Double.isFinite(first.mean()) && !Double.isFinite(second.mean())) {
            return this;
        }
        double error = Math.hypot(error(first), error(second)) + ROUNDING * (1 + Math.abs(first.mean()));
        double distance = Math.abs(first.mean() - second.mean()) / error;
        if (distance <= largest) {
            return this;
        }
        return new Agreement(
                variables,
                Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance,
                String.format(Locale.ROOT, "%s, %.4g against %.4g", what, first.mean(), second.mean()));
    }

    private static double error(Summary summary) {
        return Double.isNaN(summary.mcseMean()) ? 0 : summary.mcseMean();
    }

    private static double mean(double[] draws) {
        return Arrays.stream(draws).average().orElse(Double.NaN);
    }

    private static double[] squares(double[] draws, double centre) {
        return Arrays.stream(draws)
                .map(draw -> (draw - centre) * (draw - centre))
                .toArray();
    }
}
