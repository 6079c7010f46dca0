package org.resight.model.jollyseber.kernel;

import java.util.random.RandomGenerator;

/** Draws from a discrete distribution. */
public final class Choices {
    private Choices() {}

    /** An index from {@code from} up to but not including {@code to}, given running totals of their weights. */
    public static int draw(double[] cumulative, int from, int to, RandomGenerator random) {
        double target = random.nextDouble() * cumulative[to - 1];
        int low = from;
        // Which half is taken cannot be predicted, so it is chosen without a branch.
        for (int length = to - from; length > 1; length -= length / 2) {
            low += cumulative[low + length / 2 - 1] > target ? 0 : length / 2;
        }
        return low;
    }
}
