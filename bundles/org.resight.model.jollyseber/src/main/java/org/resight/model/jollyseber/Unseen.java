package org.resight.model.jollyseber;

import java.util.random.RandomGenerator;
import org.resight.model.jollyseber.kernel.Choices;
import org.resight.model.jollyseber.kernel.Likelihood;

/**
 * The never-seen animals' part of the likelihood: Σ n log w over the strata, plus augment × log Σ w m, where w is a
 * stratum's share of the population and m its chance of never being seen. For one thread.
 *
 * <p>The shares of groups are parameters. Where a covariate is a measurement, each value seen has the share n / (1 - m),
 * scaled to sum to one, as in the estimator of Horvitz and Thompson.
 */
final class Unseen {
    private final Likelihood likelihood;
    private final int[] mixtures;
    private final int[] sizes;
    private final int animals;
    private final int augment;
    private final int firstShare;
    private final boolean continuous;
    private final double[] missed;
    private final double[] shares;
    private final double[] cumulative;

    Unseen(Specification model, Structure structure, Likelihood likelihood) {
        this.likelihood = likelihood;
        mixtures = structure.unseen.stream().mapToInt(Structure.Kind::mixture).toArray();
        sizes = model.strata.sizes;
        animals = model.catalog.members.size();
        augment = model.augment;
        firstShare = model.firstShare;
        continuous = model.strata.isContinuous();
        missed = new double[mixtures.length];
        shares = new double[mixtures.length];
        cumulative = new double[mixtures.length];
    }

    /** Call it after the likelihood has been set. */
    void set(double[] values) {
        double total = 0;
        for (int stratum = 0; stratum < shares.length; stratum++) {
            missed[stratum] = Math.exp(likelihood.logOf(mixtures[stratum]));
            if (continuous) {
                shares[stratum] = sizes[stratum] / (1 - missed[stratum]);
            } else {
                shares[stratum] = firstShare == Specification.NO_SLOT ? 1 : values[firstShare + stratum];
            }
            total += shares[stratum];
        }
        double running = 0;
        for (int stratum = 0; stratum < shares.length; stratum++) {
            shares[stratum] /= continuous ? total : 1;
            running += shares[stratum] * missed[stratum];
            cumulative[stratum] = running;
        }
    }

    /** Gives this part of the log likelihood, and passes its slopes on to the mixtures and the shares. */
    double logWithSlopes(double[] slopes) {
        double anyMissed = cumulative[cumulative.length - 1];
        double byMissed = augment == 0 ? 0 : augment / anyMissed;
        double log = augment == 0 ? 0 : augment * Math.log(anyMissed);
        for (int stratum = 0; stratum < shares.length; stratum++) {
            double expected = byMissed * shares[stratum] * missed[stratum];
            double byLogShare = sizes[stratum] + expected;
            log += sizes[stratum] * Math.log(shares[stratum]);
            if (continuous) {
                double byLogWeight = byLogShare - (animals + augment) * shares[stratum];
                expected += byLogWeight * missed[stratum] / (1 - missed[stratum]);
            } else if (firstShare != Specification.NO_SLOT) {
                slopes[firstShare + stratum] += byLogShare / shares[stratum];
            }
            likelihood.addSlope(mixtures[stratum], expected);
        }
        return log;
    }

    int drawStratum(RandomGenerator random) {
        return shares.length == 1 ? 0 : Choices.draw(cumulative, 0, cumulative.length, random);
    }
}
