package org.resight.diagnostics;

import java.util.Arrays;

/** Sample quantiles as R computes them by default (type 7). */
public final class Quantiles {
    private Quantiles() {}

    /** NaN if there are no draws, or if one of them is NaN. */
    public static double of(double[] draws, double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("a probability lies from 0 to 1, unlike " + probability);
        }
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])
                ? Double.NaN
                : ofSorted(sorted, probability);
    }

    static double ofSorted(double[] sorted, double probability) {
        // Counted from 1 so that the rounding is R's: tail ESS compares draws with this value.
        double place = 1 + (sorted.length - 1) * probability;
        double below = sorted[(int) Math.floor(place) - 1];
        double above = sorted[(int) Math.ceil(place) - 1];
        double share = place - Math.floor(place);
        return below == above ? below : (1 - share) * below + share * above;
    }
}
