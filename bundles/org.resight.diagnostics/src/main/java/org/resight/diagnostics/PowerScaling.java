package org.resight.diagnostics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.resight.api.model.Draws;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Summary;

/**
 * How a posterior would change if its prior were raised to a power (Kallioinen et al. 2023), from the draws alone. The
 * derivative of any mean by that power is its covariance with the log prior. Each prior is taken on the scale where its
 * parameter has no bounds, so that a flat one has alternatives too: halving the weight of a uniform probability gives
 * Jeffreys's prior.
 */
public final class PowerScaling {
    /** Monte Carlo errors that are taken off each figure, so that chance raises no alarm. */
    private static final double BY_CHANCE = 2;

    private final Draws draws;
    private final double[] logPrior;

    /**
     * What the prior does to one variable.
     *
     * @param shift the posterior standard deviations by which it moves when the prior's weight is halved
     * @param share of its precision that the prior gives: near 0 if the data decide it, and near 1 if they say nothing
     */
    public record Effect(double shift, double share) {}

    private PowerScaling(Draws draws, double[] logPrior) {
        this.draws = draws;
        this.logPrior = logPrior;
    }

    /**
     * Empty if there is no prior to scale.
     *
     * @param joint of a draw, the log density of the priors that are not any one variable's
     */
    public static Optional<PowerScaling> of(
            Draws draws, Function<String, Optional<MarginalPrior>> priors, ToDoubleFunction<double[]> joint) {
        double[] logPrior = new double[draws.size()];
        if (joint.applyAsDouble(draws.row(0)) != 0) {
            Arrays.setAll(logPrior, draw -> joint.applyAsDouble(draws.row(draw)));
        }
        if (!Double.isFinite(Moments.variance(logPrior))) {
            Arrays.fill(logPrior, 0);
        }
        Set<BitSet> counted = new HashSet<>();
        for (String name : draws.names()) {
            priors.apply(name).ifPresent(prior -> {
                double[] values = draws.column(name);
                double[] terms = Arrays.stream(values)
                        .map(value -> unbounded(prior, value))
                        .toArray();
                if (Moments.variance(values) > 0
                        && Double.isFinite(Moments.variance(terms))
                        && counted.add(course(values))) {
                    Arrays.setAll(logPrior, draw -> logPrior[draw] + terms[draw]);
                }
            });
        }
        return Moments.variance(logPrior) > 0 ? Optional.of(new PowerScaling(draws, logPrior)) : Optional.empty();
    }

    private static double unbounded(MarginalPrior prior, double value) {
        return prior.logDensity().applyAsDouble(value)
                + logRoom(value - prior.lower())
                + logRoom(prior.upper() - value);
    }

    /** A draw can be rounded onto its bound. */
    private static double logRoom(double distance) {
        return Double.isFinite(distance) ? Math.log(Math.max(distance, Math.ulp(1.0))) : 0;
    }

    /** Where the draws rise. One parameter on two scales, such as a probability and its logit, has one prior. */
    private static BitSet course(double[] values) {
        BitSet rises = new BitSet(values.length);
        for (int draw = 1; draw < values.length; draw++) {
            rises.set(draw, values[draw] > values[draw - 1]);
        }
        return rises;
    }

    /** It is measured on the variable's normal scores, so that neither its scale nor a long tail matters. */
    public Effect on(Summary variable) {
        double[] scores = Summaries.normalScores(draws.column(variable.variable()));
        double mean = Moments.mean(logPrior, 0, logPrior.length);
        double spread = Moments.variance(scores);
        double[] pulls = new double[scores.length];
        double[] squeezes = new double[scores.length];
        Arrays.setAll(pulls, draw -> scores[draw] * (logPrior[draw] - mean));
        Arrays.setAll(squeezes, draw -> (spread - scores[draw] * scores[draw]) * (logPrior[draw] - mean));
        double effective = Math.min(scores.length, Math.min(variable.essBulk(), variable.essTail()));
        double pull = Moments.mean(pulls, 0, pulls.length);
        return new Effect(
                Math.copySign(
                                Math.max(
                                        0, Math.abs(pull) - BY_CHANCE * Math.sqrt(Moments.variance(pulls) / effective)),
                                -pull)
                        / 2,
                Math.max(
                        0,
                        Moments.mean(squeezes, 0, squeezes.length)
                                - BY_CHANCE * Math.sqrt(Moments.variance(squeezes) / effective)));
    }
}
