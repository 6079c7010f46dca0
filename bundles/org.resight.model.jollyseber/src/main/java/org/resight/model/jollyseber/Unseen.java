package org.resight.model.jollyseber;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.resight.model.jollyseber.kernel.Choices;
import org.resight.model.jollyseber.kernel.Likelihood;

/**
 * The never-seen animals' part of the likelihood: Σ n log w over the strata, plus augment × log Σ w m, where w is a
 * stratum's share of the population and m its chance of never being seen. For one thread.
 *
 * <p>The shares of groups are parameters. Where a covariate is a measurement, each value seen has the share n / (1 - m),
 * scaled to sum to one, as in the estimator of Horvitz and Thompson.
 *
 * <p>A likelihood always has those shares. It takes each record as given that the animal is in the catalogue, and the
 * size of the catalogue as a Poisson count, so the room for never-seen animals drops out.
 */
final class Unseen {
    private final Likelihood likelihood;
    private final int[] mixtures;
    private final double[] sizes;
    private final int animals;
    private final int augment;
    private final int firstShare;
    private final boolean continuous;
    private final boolean conditional;
    private final double[] missed;
    private final double[] shares;
    private final int[] enteredLives;

    /** Running totals, over the strata, of the chance of entering and never being seen. */
    private final double[] cumulative;

    /** That chance in all. At a knot with few animals it can be below 0, which the running totals leave out. */
    private double entering;

    private double anyMissed;
    /** The size of the catalogue over the chance of being in it. */
    private double represented;

    Unseen(Specification model, Structure structure, Likelihood likelihood) {
        this.likelihood = likelihood;
        mixtures = structure.unseen.stream().mapToInt(Structure.Kind::mixture).toArray();
        enteredLives = structure.unseen.stream()
                .mapToInt(kind -> kind.lives().size() - 1)
                .toArray();
        sizes = structure.sizes;
        animals = model.catalog.members.size();
        augment = model.augment;
        firstShare = model.firstShare;
        conditional = !model.hasPriors;
        continuous = conditional || model.strata.isContinuous();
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
        represented = total;
        double running = 0;
        entering = 0;
        anyMissed = 0;
        for (int stratum = 0; stratum < shares.length; stratum++) {
            shares[stratum] /= continuous ? total : 1;
            double chance = shares[stratum] * missed[stratum];
            anyMissed += chance;
            double entered = chance * likelihood.shareOfFirst(mixtures[stratum], enteredLives[stratum]);
            entering += entered;
            running += Math.max(0, entered);
            cumulative[stratum] = running;
        }
    }

    /** Gives this part of the log likelihood, and passes its slopes on to the mixtures and the shares. */
    double logWithSlopes(double[] slopes) {
        if (conditional) {
            return conditionalLog();
        }
        double byMissed = augment == 0 ? 0 : augment / anyMissed;
        double log = augment == 0 ? 0 : augment * Math.log(anyMissed);
        for (int stratum = 0; stratum < shares.length; stratum++) {
            double expected = byMissed * shares[stratum] * missed[stratum];
            double byLogShare = sizes[stratum] + expected;
            log += sizes[stratum] == 0 ? 0 : sizes[stratum] * Math.log(Math.abs(shares[stratum]));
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

    /** The chance that one of a stratum comes to be in the catalogue. */
    double found(int stratum) {
        return 1 - missed[stratum];
    }

    /** For a likelihood. */
    double expectedCatalogue() {
        return (double) (animals + augment) * animals / represented;
    }

    /** For a likelihood: the expected number of a stratum that are never seen, whether or not they enter. */
    double expected(int stratum) {
        return (animals + augment) * shares[stratum] * missed[stratum];
    }

    /** For a likelihood: the expected number that enter and are never seen. */
    double expectedEntered() {
        return (animals + augment) * entering;
    }

    /** -Σ n log(1 - m), plus the Poisson log-probability of the catalogue's size. */
    private double conditionalLog() {
        double expected = expectedCatalogue();
        double log = animals * Math.log(expected) - expected - Gamma.logGamma(animals + 1.0);
        for (int stratum = 0; stratum < shares.length; stratum++) {
            log -= sizes[stratum] * Math.log(found(stratum));
            likelihood.addSlope(
                    mixtures[stratum],
                    (sizes[stratum] - (animals - expected) * shares[stratum]) * missed[stratum] / found(stratum));
        }
        return log;
    }

    /** Draws how many of the never-seen entered, by skipping those that did not. So spare room costs nothing. */
    int drawEntered(RandomGenerator random) {
        double chance = entering / anyMissed;
        if (!(chance > 0)) {
            return 0;
        }
        double rate = -Math.log1p(-Math.min(chance, 1));
        int entered = -1;
        for (double passed = 0; passed <= augment; passed += 1 + Math.floor(random.nextExponential() / rate)) {
            entered++;
        }
        return entered;
    }

    /** Draws the stratum of a never-seen animal that entered. */
    int drawStratum(RandomGenerator random) {
        return shares.length == 1 ? 0 : Choices.draw(cumulative, 0, cumulative.length, random);
    }
}
