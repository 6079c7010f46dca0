package org.resight.model.jollyseber.kernel;

import java.util.random.RandomGenerator;

/** Draws from a discrete distribution. */
public final class Choices {
    /** Few enough that the chance of no success does not underflow. */
    private static final int MOST_TRIALS = 1000;

    private Choices() {}

    /** Inverts the distribution from its nearer end. Commons Math searches its distribution function, which is far slower. */
    public static int binomial(int trials, double chance, RandomGenerator random) {
        if (chance > 0.5) {
            return trials - binomial(trials, 1 - chance, random);
        }
        int successes = 0;
        for (int left = trials; left > 0 && chance > 0; left -= MOST_TRIALS) {
            successes += inverse(Math.min(left, MOST_TRIALS), chance, random.nextDouble());
        }
        return successes;
    }

    private static int inverse(int trials, double chance, double uniform) {
        double mass = 1;
        double square = 1 - chance;
        for (int bits = trials; bits > 0; bits >>= 1) {
            mass *= (bits & 1) == 1 ? square : 1;
            square *= square;
        }
        double odds = chance / (1 - chance);
        int successes = 0;
        for (double total = mass; total <= uniform && successes < trials && mass > Math.ulp(total); total += mass) {
            mass *= odds * (trials - successes) / (successes + 1);
            successes++;
        }
        return successes;
    }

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
