package org.resight.sampler.nuts;

/**
 * Drifts on the circles that a standard normal posterior would give, and kicks only with the rest of the force (Casas,
 * Sanz-Serna and Shaw 2022). The draws are exact for any posterior. If it is nearly normal, steps can be much longer.
 */
final class Orbit implements Flow {
    static final double FIRST_STEP = 0.8;

    /** On a normal posterior any step is accurate, but half a turn at a time would only mirror the draws. */
    static final double LONGEST_STEP = 1.3;

    /** Four points that lie this far apart cover half a turn, so a trajectory need not grow beyond {@link #DEPTH}. */
    static final double LONG_STEP = Math.PI / 4;

    static final int DEPTH = 2;

    private static final int FEWEST_DRAWS = 300;
    private static final double MOST_PERSISTENCE = 0.15;
    private static final int FEWEST_DRAWS_FOR_TRIAL = 200;
    private static final double MOST_PERSISTENCE_FOR_TRIAL = 0.12;
    private static final double MOST_PERSISTENCE_IN_TRIAL = 0.4;

    private final double[] moved;

    Orbit(int dimension) {
        moved = new double[dimension];
    }

    /** Funnels and ridges need long trajectories of short steps. They show in warm-up as draws that linger. */
    static boolean suits(Window window) {
        return window.size() >= FEWEST_DRAWS && window.persistence() <= MOST_PERSISTENCE;
    }

    /** Whether the last window of warm-up may try it, which halves that window's cost. Fewer draws must be clearer. */
    static boolean promises(Window window) {
        return window.size() >= FEWEST_DRAWS_FOR_TRIAL && window.persistence() <= MOST_PERSISTENCE_FOR_TRIAL;
    }

    /** Whether such a trial went well. Its draws cost less than half as much, so they may linger more. */
    static boolean served(Window trial) {
        return trial.persistence() <= MOST_PERSISTENCE_IN_TRIAL;
    }

    @Override
    public void kick(Point point, double time) {
        for (int i = 0; i < moved.length; i++) {
            point.momentum[i] += time * (point.force[i] + point.offset[i]);
        }
    }

    @Override
    public void drift(Point point, Metric metric, double time) {
        double cos = StrictMath.cos(time);
        double sin = StrictMath.sin(time);
        for (int i = 0; i < moved.length; i++) {
            double before = point.offset[i];
            point.offset[i] = cos * before + sin * point.momentum[i];
            point.momentum[i] = cos * point.momentum[i] - sin * before;
            moved[i] = point.offset[i] - before;
        }
        metric.drift(point.position, moved, 1);
    }
}
