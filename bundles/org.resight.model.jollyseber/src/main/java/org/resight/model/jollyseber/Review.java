package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.resight.api.Finding;
import org.resight.api.Words;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Summary;
import org.resight.diagnostics.Quantiles;
import org.resight.model.jollyseber.kernel.Quadrature;
import org.resight.numerics.parameter.Prior;

/** The checks that only a finished fit allows. */
final class Review {
    /** The room is too small if this quantile of the never-seen animals takes that share of it. */
    private static final double HIGH_QUANTILE = 0.99;

    private static final double FULL = 0.9;
    private static final int DRAWS_REFINED = 16;

    /** An error of this standard deviation in the log density moves no mean by more than as many posterior sds. */
    private static final double GRID_TOLERANCE = 0.05;

    private Review() {}

    static Optional<Finding> ofRoom(Specification model, Fit fit) {
        double unseen = Quantiles.of(fit.draws().column(Census.EVER), HIGH_QUANTILE) - model.catalog.members.size();
        if (unseen < FULL * model.augment) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                "augment-too-small",
                "The posterior presses on model.augment: there is room for "
                        + Words.count(model.augment, "never-seen animal") + ", and 1% of the draws use "
                        + Estimates.rounded(unseen, 0) + " or more, so N may be too low. Set model.augment to "
                        + Math.max(200, 3L * model.augment) + " and run again. If N keeps rising with it, the data do"
                        + " not bound N under this model."));
    }

    /** How much the log density's error varies over the posterior. A constant error changes nothing. */
    static double gridError(JollySeberPosterior posterior, Quadrature rule, Fit fit) {
        Density used = posterior.density(rule);
        Density finer = posterior.density(rule.refined());
        Draws positions = fit.sample().positions();
        double[] errors = new double[Math.min(DRAWS_REFINED, positions.size())];
        for (int i = 0; i < errors.length; i++) {
            double[] position = positions.row((int) ((long) i * positions.size() / errors.length));
            errors[i] = used.at(position) - finer.at(position);
        }
        return errors.length < 2 ? Math.abs(errors[0]) : Estimate.of(errors).sd();
    }

    static Optional<Finding> ofGrid(JollySeberPosterior posterior, Quadrature rule, Fit fit) {
        if (posterior.model.individualSd == Specification.NO_SLOT) {
            return Optional.empty();
        }
        double error = gridError(posterior, rule, fit);
        if (error <= GRID_TOLERANCE) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                "grid-too-coarse",
                "The grid that integrates (1|individual) is too coarse for these data: on a finer one the log density"
                        + " changes by " + Estimates.rounded(error, 2) + " between draws. Double model.grid_refinement"
                        + " and run again."));
    }

    /** A coefficient or standard deviation whose interval reaches the edge of its prior is cut off by it. */
    static Optional<Finding> ofBounds(Specification model, Fit fit) {
        List<String> pressed = new ArrayList<>();
        for (int slot = 0; slot < model.parameters.size(); slot++) {
            String name = model.parameters.variables().get(slot).name();
            Prior prior = model.parameters.priorOf(slot).orElse(null);
            if (prior == null || !name.contains(".") || name.startsWith("pi_") || name.startsWith(FreeEntry.GAMMA)) {
                continue;
            }
            Summary summary = fit.summary(name);
            double near = 0.25 * summary.sd();
            if (prior.upper() - summary.upper() < near
                    || (prior.lower() != 0 && summary.lower() - prior.lower() < near)) {
                pressed.add(name);
            }
        }
        if (pressed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Finding.warning(
                        "prior-bound-reached",
                        "The posterior of " + Words.some(pressed, 5)
                                + " reaches a bound of its prior, so the prior and not"
                                + " the data limits it. Drop the term, rescale its covariate, or widen it under model.priors."));
    }
}
