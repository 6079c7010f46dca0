package org.resight.sampler.nuts;

import java.util.random.RandomGenerator;
import org.resight.api.Progress;
import org.resight.api.model.DifferentiableLogDensity;

/** The integrator of one chain. It allocates nothing. */
final class Leapfrog {
    /** What became of a step. */
    enum Outcome {
        TAKEN,
        /** The way back would be cut into other pieces, so the trajectory has to end here. */
        IRREVERSIBLE,
        DIVERGED
    }

    /** A tuned step changes the energy by less than 1. A change of this size is the onset of instability. */
    private static final double STEP_ERROR = 6;

    private final DifferentiableLogDensity density;
    private final Progress progress;
    private final Point origin;
    private final Point back;
    private Metric metric;
    private Flow flow = Flow.STRAIGHT;
    private long gradients;

    Leapfrog(DifferentiableLogDensity density, Metric metric, int dimension, Progress progress) {
        this.density = density;
        this.metric = metric;
        this.progress = progress;
        origin = new Point(dimension);
        back = new Point(dimension);
    }

    Metric metric() {
        return metric;
    }

    void use(Metric newMetric) {
        metric = newMetric;
    }

    void use(Flow newFlow) {
        flow = newFlow;
    }

    /** The number of gradients taken so far. */
    long gradients() {
        return gradients;
    }

    /** Gives the point a new momentum. */
    void launch(Point point, RandomGenerator random) {
        for (int i = 0; i < point.momentum.length; i++) {
            point.momentum[i] = random.nextGaussian();
        }
        metric.force(point.gradient, point.force);
    }

    void step(Point point, double size) {
        progress.checkCancelled();
        flow.kick(point, size / 2);
        flow.drift(point, metric, size);
        point.logDensity = density.at(point.position, point.gradient);
        gradients++;
        metric.force(point.gradient, point.force);
        flow.kick(point, size / 2);
    }

    /**
     * Covers {@code size} in the fewest of 1, 2, 4... steps that keep the energy, as in Bou-Rabee et al.'s WALNUTS. The
     * posterior stays invariant because the step is taken only if the way back would choose the same number.
     */
    Outcome carefulStep(Point point, double size, int maxHalvings) {
        origin.set(point);
        return keepsEnergy(point, size, 0) || maxHalvings == 0 ? Outcome.TAKEN : halvedStep(point, size, maxHalvings);
    }

    private Outcome halvedStep(Point point, double size, int maxHalvings) {
        int halvings = 0;
        do {
            if (++halvings > maxHalvings) {
                return Outcome.DIVERGED;
            }
            point.set(origin);
        } while (!keepsEnergy(point, size, halvings));
        for (int fewer = 0; fewer < halvings; fewer++) {
            back.set(point);
            if (keepsEnergy(back, -size, fewer)) {
                return Outcome.IRREVERSIBLE;
            }
        }
        return Outcome.TAKEN;
    }

    private boolean keepsEnergy(Point point, double size, int halvings) {
        double before = point.energy();
        int pieces = 1 << halvings;
        for (int i = 0; i < pieces; i++) {
            step(point, size / pieces);
            if (!Double.isFinite(point.logDensity)) {
                return false;
            }
        }
        return Math.abs(point.energy() - before) <= STEP_ERROR;
    }
}
