package org.resight.sampler.nuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.resight.api.Progress;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.Target;

/** One chain, from its start to its last draw. It may pass from thread to thread between calls. */
final class Chain {
    /** Until the scales are known, long trajectories cost much and teach little. */
    private static final int APPROACH_DEPTH = 4;

    private static final int WAITING_DEPTH = 2;
    /** The factor by which a scale may still change in a chain that has arrived. */
    private static final double SETTLED_SCALES = 3;

    private static final int STEP_SEARCHES = 60;

    private final Settings settings;
    private final RandomGenerator random;
    private final Progress progress;
    private final Point current;
    private final Leapfrog leapfrog;
    private final Trajectory trajectory;
    private final List<double[]> positions = new ArrayList<>();
    private final List<double[]> statistics = new ArrayList<>();
    private StepSize stepSize;
    private boolean arrived;
    private boolean orbits;

    Chain(Target target, Settings settings, RandomGenerator random, Progress progress) {
        this.settings = settings;
        this.random = random;
        this.progress = progress;
        DifferentiableLogDensity density = (DifferentiableLogDensity) target.density();
        current = Start.find(target, density, random, progress);
        double[] scales = Arrays.stream(current.gradient)
                .map(slope -> 1 / Math.sqrt(1 + Math.abs(slope)))
                .toArray();
        leapfrog = new Leapfrog(density, new Metric.Diagonal(scales), target.dimension(), progress);
        trajectory = new Trajectory(leapfrog, random, target.dimension(), settings.maxDepth());
        stepSize = new StepSize(workableStep(1), settings.targetAcceptance());
    }

    /** Heads for the bulk of the posterior, and rescales by what it met on the way. Once there, it only marks time. */
    void approach(int iterations) {
        if (arrived) {
            warm(iterations, WAITING_DEPTH);
            return;
        }
        double before = current.logDensity;
        Optional<Metric> found =
                Window.pooled(List.of(warm(iterations, APPROACH_DEPTH))).diagonal();
        if (found.isPresent()) {
            // In the bulk, the log densities of two draws differ by about the root of the dimension.
            arrived = current.logDensity - before < Math.sqrt(current.position.length) && isLikeOwn(found.get());
            use(found.get());
        }
    }

    private boolean isLikeOwn(Metric diagonal) {
        double[] ones = new double[current.position.length];
        Arrays.fill(ones, 1);
        double[] own = leapfrog.metric().standardized(ones);
        double[] other = diagonal.standardized(ones);
        return IntStream.range(0, ones.length)
                .allMatch(i -> Math.max(own[i] / other[i], other[i] / own[i]) < SETTLED_SCALES);
    }

    Metric metric() {
        return leapfrog.metric();
    }

    Window warm(int iterations, int deepest) {
        Window window = new Window();
        for (int i = 0; i < iterations; i++) {
            // No halving here: a step size that is too large has to show.
            trajectory.move(current, stepSize.trial(), Math.min(deepest, maxDepth(stepSize.settled())), 0);
            stepSize.learn(trajectory.acceptance());
            window.add(current);
            progress.advance(1);
        }
        return window;
    }

    void use(Metric metric) {
        leapfrog.use(metric);
        leapfrog.use(Flow.STRAIGHT);
        orbits = false;
        stepSize = new StepSize(workableStep(stepSize.settled()), settings.targetAcceptance());
    }

    /** Follows the normal distribution that the window and its metric describe, until another metric is given. */
    void orbit(Metric metric, Window window) {
        Vectors.copy(window.offsetOf(current.position, metric), current.offset);
        leapfrog.use(metric);
        leapfrog.use(new Orbit(current.position.length));
        // Energy errors have light tails here, so a quarter more rejections are safe.
        stepSize = new StepSize(Orbit.FIRST_STEP, 1 - 1.25 * (1 - settings.targetAcceptance()), Orbit.LONGEST_STEP);
        orbits = true;
    }

    private int maxDepth(double size) {
        return orbits && size >= Orbit.LONG_STEP ? Math.min(Orbit.DEPTH, settings.maxDepth()) : settings.maxDepth();
    }

    /** Adds so many draws to those it keeps. */
    void sample(int draws) {
        double size = stepSize.settled();
        for (int i = 0; i < draws; i++) {
            trajectory.move(current, size, maxDepth(size), settings.maxHalvings());
            positions.add(current.position.clone());
            statistics.add(trajectory.statistics(current));
            progress.advance(1);
        }
    }

    double[][] positions() {
        return positions.toArray(new double[0][]);
    }

    double[][] statistics() {
        return statistics.toArray(new double[0][]);
    }

    /** Doubles or halves a size until one step of it crosses from accurate to inaccurate. */
    private double workableStep(double guess) {
        Point trial = new Point(current.position.length);
        leapfrog.launch(current, random);
        double size = guess;
        boolean growing = isAccurate(trial, size);
        for (int i = 0; i < STEP_SEARCHES; i++) {
            double next = growing ? 2 * size : size / 2;
            if (isAccurate(trial, next) != growing) {
                return Math.min(size, next);
            }
            size = next;
        }
        return guess;
    }

    private boolean isAccurate(Point trial, double size) {
        trial.set(current);
        leapfrog.step(trial, size);
        return Math.abs(trial.energy() - current.energy()) < 1;
    }
}
