package org.resight.model.jollyseber.kernel;

import java.util.random.RandomGenerator;

/** Draws from a discrete distribution. */
public final class Choices {
    private Choices() {}

    /** An index from {@code from} up to but not including {@code to}, given running totals of their weights. */
    public static int draw(double[] cumulative, int from, int to, RandomGenerator random) {
        double target = random.nextDouble() * cumulative[to - 1];
        int low = from;
        int high = to - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
