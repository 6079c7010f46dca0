package org.resight.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.resight.api.Words;
import org.resight.api.model.Convergence;
import org.resight.api.model.Draws;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Summary;

/** Decides whether a fit's draws can be trusted, by the limits that Vehtari et al. (2021) advise. */
public final class ConvergenceCheck {
    private static final double LARGEST_RHAT = 1.01;
    private static final double SMALLEST_ESS = 400;
    private static final double LEAST_SHARE_OF_MOVES = 0.05;

    private ConvergenceCheck() {}

    /** Judges a fit. {@code approximate} says whether the sampler draws from an approximation. */
    public static Convergence of(List<Summary> summaries, Sample sample, boolean approximate) {
        List<Summary> judged =
                summaries.stream().filter(summary -> !isExcused(summary)).toList();
        List<Summary> byRhat = worstFirst(judged, Summary::rhat, -1);
        List<Summary> byBulk = worstFirst(judged, Summary::essBulk, 1);
        List<Summary> byTail = worstFirst(judged, Summary::essTail, 1);
        List<String> problems = new ArrayList<>(stuckChains(sample));
        if (sample.statistics().iterations() < 2 * EffectiveSize.SHORTEST) {
            problems.add("The chains are too short to be checked: raise sampler.draws.");
        }
        long disagreeing = byRhat.stream().filter(s -> s.rhat() > LARGEST_RHAT).count();
        if (disagreeing > 0) {
            problems.add(String.format(
                    Locale.ROOT,
                    "The chains disagree: R-hat is above %.2f for %s (%.3f for %s). Raise sampler.warmup and"
                            + " sampler.draws; if that does not help, simplify the model.",
                    LARGEST_RHAT,
                    Words.count(disagreeing, "variable"),
                    byRhat.get(0).rhat(),
                    byRhat.get(0).variable()));
        }
        tooFew("Bulk", byBulk, Summary::essBulk).ifPresent(problems::add);
        tooFew("Tail", byTail, Summary::essTail).ifPresent(problems::add);
        int divergences = divergences(sample.statistics());
        if (divergences > 0) {
            problems.add(String.format(
                    Locale.ROOT,
                    "%,d of %s diverged, so part of the posterior may have been missed: raise"
                            + " sampler.target_acceptance, to 0.95 say, or narrow the priors.",
                    divergences,
                    Words.count(sample.statistics().size(), "draw")));
        }
        return new Convergence(
                first(byRhat, Summary::rhat),
                first(byBulk, Summary::essBulk),
                first(byTail, Summary::essTail),
                divergences,
                problems,
                approximate);
    }

    /**
     * A variable whose whole 95% interval is one value, such as a count that is all but known, has diagnostics that
     * rest on a handful of draws. They are not held against the fit.
     */
    private static boolean isExcused(Summary summary) {
        return summary.lower() == summary.upper()
                && (summary.rhat() > LARGEST_RHAT
                        || summary.essBulk() < SMALLEST_ESS
                        || summary.essTail() < SMALLEST_ESS);
    }

    private static List<Summary> worstFirst(List<Summary> summaries, ToDoubleFunction<Summary> figure, int sign) {
        return summaries.stream()
                .filter(summary -> !Double.isNaN(figure.applyAsDouble(summary)))
                .sorted(Comparator.comparingDouble(summary -> sign * figure.applyAsDouble(summary)))
                .toList();
    }

    private static double first(List<Summary> summaries, ToDoubleFunction<Summary> figure) {
        return summaries.isEmpty() ? Double.NaN : figure.applyAsDouble(summaries.get(0));
    }

    private static Optional<String> tooFew(String kind, List<Summary> worstFirst, ToDoubleFunction<Summary> ess) {
        long count = worstFirst.stream()
                .filter(summary -> ess.applyAsDouble(summary) < SMALLEST_ESS)
                .count();
        if (count == 0) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s ESS is below %.0f for %s (%.0f for %s): raise sampler.draws.",
                kind,
                SMALLEST_ESS,
                Words.count(count, "variable"),
                Math.floor(first(worstFirst, ess)),
                worstFirst.get(0).variable()));
    }

    private static int divergences(Draws statistics) {
        return statistics.has(Sampler.DIVERGENT)
                ? (int) Arrays.stream(statistics.column(Sampler.DIVERGENT))
                        .filter(flag -> flag != 0)
                        .count()
                : 0;
    }

    /** The parameters of a stuck chain look like constants, while counts drawn given them look well mixed. */
    private static List<String> stuckChains(Sample sample) {
        Draws statistics = sample.statistics();
        if (!statistics.has(Sampler.LOG_DENSITY) || sample.positions().names().isEmpty()) {
            return List.of();
        }
        double[] density = statistics.column(Sampler.LOG_DENSITY);
        int length = statistics.iterations();
        List<Integer> stuck = new ArrayList<>();
        for (int chain = 0; chain < statistics.chains(); chain++) {
            int moves = 0;
            for (int i = chain * length + 1; i < (chain + 1) * length; i++) {
                moves += density[i] == density[i - 1] ? 0 : 1;
            }
            if (moves < LEAST_SHARE_OF_MOVES * (length - 1)) {
                stuck.add(chain + 1);
            }
        }
        return stuck.isEmpty()
                ? List.of()
                : List.of((stuck.size() == 1 ? "Chain " : "Chains ") + Words.some(stuck, 8)
                        + " hardly moved, if at all: raise sampler.warmup, or narrow the priors.");
    }
}
