package org.resight.modelling.frame;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.model.MarginalPrior;
import org.resight.api.plugin.Options;
import org.resight.numerics.parameter.Parameters;

/**
 * The length of time over which the formula of a rate such as survival holds. It is the unit of time, unless the
 * occasions are much nearer or further apart. A flat prior on yearly survival would then all but fix survival from one
 * survey to the next, so the formula and its default priors move to the typical interval.
 */
public record Period(double length) {
    public static final Period UNIT = new Period(1);

    /** Names the variables that give a rate over the period, where that is not the unit. */
    public static final String SUFFIX = "_per_interval";

    private static final double SHORT = 0.3;
    private static final double LONG = 3;

    /** A likelihood keeps MARK's convention, until a rate per unit of time is too small to be found. */
    private static final double TOO_SHORT = 0.05;

    /** A rate for which the user gave a prior, or fixed a coefficient, stays per unit of time. */
    public static Period of(Timeline timeline, String rate, Options options, boolean hasPriors) {
        Set<String> priors =
                hasPriors ? options.find(Parameters.PRIORS).orElse(Map.of()).keySet() : Set.of();
        Set<String> fixed = options.find(Parameters.FIXED).orElse(Map.of()).keySet();
        if (timeline.intervals() == 0
                || priors.contains(rate)
                || priors.contains("intercepts")
                || Stream.concat(priors.stream(), fixed.stream()).anyMatch(key -> key.startsWith(rate + "."))) {
            return UNIT;
        }
        double[] lengths = IntStream.rangeClosed(1, timeline.intervals())
                .mapToDouble(timeline::length)
                .sorted()
                .toArray();
        double median = lengths[lengths.length / 2];
        return median < (hasPriors ? SHORT : TOO_SHORT) || (hasPriors && median > LONG) ? new Period(median) : UNIT;
    }

    public boolean isUnit() {
        return length == 1;
    }

    /** "per year", or "over 14 days". */
    public String words(Timeline timeline) {
        if (isUnit()) {
            return "per " + timeline.unit().orElse("unit of time");
        }
        if (timeline.isInYears() && length < 1) {
            return "over " + Words.count(Math.max(1, Math.round(length * 365.25)), "day");
        }
        return "over "
                + new BigDecimal(length, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                + timeline.unit().map(unit -> " " + unit + "s").orElse(" units of time");
    }

    /** The prior of a variable. Where the period is not the unit, the rate's own prior is that of the rate over the period. */
    public Optional<MarginalPrior> prior(String rate, String variable, Parameters parameters) {
        if (isUnit()) {
            return parameters.prior(variable);
        }
        return variable.equals(rate)
                ? Optional.empty()
                : parameters.prior(variable.equals(rate + SUFFIX) ? rate : variable);
    }

    /** Says so, if the period is not the unit. */
    public void report(String rate, Timeline timeline, Findings findings) {
        if (!isUnit()) {
            findings.add(Finding.note(
                    "rate-per-interval",
                    "The formula and coefficients of " + rate + " are for the typical interval between occasions. So "
                            + rate + SUFFIX + " is the rate " + words(timeline) + ", and " + rate + " the rate "
                            + UNIT.words(timeline) + "."));
        }
    }
}
