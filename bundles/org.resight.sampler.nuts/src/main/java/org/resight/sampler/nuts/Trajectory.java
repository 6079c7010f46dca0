package org.resight.sampler.nuts;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.resight.api.model.Sampler;

/** One transition of multinomial NUTS (Betancourt 2017), with the working space that it reuses. */
final class Trajectory {
    static final String TREE_DEPTH = "tree_depth";

    /** The names of {@link #statistics}. */
    static final List<String> STATISTICS = List.of(
            Sampler.LOG_DENSITY, Sampler.DIVERGENT, "step_size", TREE_DEPTH, "gradients", "energy", "acceptance");

    private static final double DIVERGENT_ERROR = 1000;

    private final Leapfrog leapfrog;
    private final RandomGenerator random;
    private final Point forwardEnd;
    private final Point backwardEnd;
    private final Point candidate;
    private final Stretch whole;
    private final Stretch[] stretches;

    private double stepSize;
    private int maxHalvings;
    private double startEnergy;
    private long gradientsBefore;
    private double branchLogWeight;
    private double acceptanceSum;
    private int steps;
    private int depth;
    private boolean divergent;

    Trajectory(Leapfrog leapfrog, RandomGenerator random, int dimension, int maxDepth) {
        this.leapfrog = leapfrog;
        this.random = random;
        forwardEnd = new Point(dimension);
        backwardEnd = new Point(dimension);
        candidate = new Point(dimension);
        whole = new Stretch(dimension);
        stretches = new Stretch[maxDepth];
        Arrays.setAll(stretches, level -> new Stretch(dimension));
    }

    /** Replaces {@code current} with the chain's next draw. */
    void move(Point current, double size, int maxDepth, int halvings) {
        stepSize = size;
        maxHalvings = halvings;
        gradientsBefore = leapfrog.gradients();
        acceptanceSum = 0;
        steps = 0;
        depth = 0;
        divergent = false;
        leapfrog.launch(current, random);
        startEnergy = current.energy();
        forwardEnd.set(current);
        backwardEnd.set(current);
        whole.start(current.momentum);
        double logWeight = 0;
        boolean forward = true;
        boolean onward = true;
        while (onward && depth < maxDepth) {
            if (random.nextBoolean()) {
                forward = !forward;
                whole.reverse();
            }
            branchLogWeight = Double.NEGATIVE_INFINITY;

            if (!grow(forward ? forwardEnd : backwardEnd, forward ? size : -size)) {
                break;
            }
            depth++;
            // Favouring the new half over the old carries the draw further.
            if (random.nextDouble() < Math.exp(branchLogWeight - logWeight)) {
                current.set(candidate);
            }
            logWeight = logSum(logWeight, branchLogWeight);
            onward = whole.extend(stretches[0]);
        }
    }

    /**
     * Takes 2^depth steps from {@code end}, and leaves them in the first stretch. False if they turn back or fail, which
     * voids the whole branch. Equal stretches merge like the carries of a binary count. Recursion would be plainer, but
     * the JIT then spends seconds on inlining it, while the model's own code waits.
     */
    private boolean grow(Point end, double size) {
        int open = 0;
        for (int count = 1; count <= 1 << depth; count++) {
            if (!step(end, size, stretches[open++])) {
                return false;
            }
            for (int carries = Integer.numberOfTrailingZeros(count); carries > 0; carries--) {
                open--;
                if (!stretches[open - 1].extend(stretches[open])) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean step(Point end, double size, Stretch into) {
        steps++;
        Leapfrog.Outcome outcome = leapfrog.carefulStep(end, size, maxHalvings);
        if (outcome != Leapfrog.Outcome.TAKEN) {
            divergent = outcome == Leapfrog.Outcome.DIVERGED;
            return false;
        }
        double logWeight = startEnergy - end.energy();
        if (logWeight < -DIVERGENT_ERROR) {
            divergent = true;
            return false;
        }
        acceptanceSum += Math.exp(Math.min(0, logWeight));
        branchLogWeight = logSum(branchLogWeight, logWeight);
        if (random.nextDouble() < Math.exp(logWeight - branchLogWeight)) {
            candidate.set(end);
        }
        into.start(end.momentum);
        return true;
    }

    private static double logSum(double left, double right) {
        return Math.max(left, right) + Math.log(1 + Math.exp(-Math.abs(left - right)));
    }

    /** The mean Metropolis acceptance probability of the last move's points. */
    double acceptance() {
        return acceptanceSum / steps;
    }

    /** What the last move, which ended at {@code current}, was like. */
    double[] statistics(Point current) {
        return new double[] {
            current.logDensity,
            divergent ? 1 : 0,
            stepSize,
            depth,
            (double) (leapfrog.gradients() - gradientsBefore),
            current.energy(),
            acceptance()
        };
    }
}
