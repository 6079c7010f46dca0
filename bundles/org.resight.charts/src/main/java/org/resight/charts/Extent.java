package org.resight.charts;

/** The range of the values that an axis must show. */
final class Extent {
    /** Beyond this, the width of a range would overflow. */
    private static final double LARGEST = 1e300;

    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private boolean whole = true;

    static boolean drawable(double value) {
        return Math.abs(value) < LARGEST;
    }

    void include(double value) {
        if (drawable(value)) {
            least = Math.min(least, value);
            most = Math.max(most, value);
            whole &= value == Math.rint(value);
        }
    }

    /** Makes room for the half of a bar on each side, which leaves whole numbers whole. */
    void reach(double value, double margin) {
        include(value);
        if (drawable(value)) {
            least = Math.min(least, value - margin);
            most = Math.max(most, value + margin);
        }
    }

    double least() {
        return least > most ? 0 : least;
    }

    double most() {
        return least > most ? 1 : most;
    }

    boolean whole() {
        return whole;
    }
}
