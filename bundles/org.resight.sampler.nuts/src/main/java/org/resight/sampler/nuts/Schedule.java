package org.resight.sampler.nuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How the iterations of warm-up are spent.
 *
 * @param approach short windows in which each chain finds the bulk of the posterior and rough scales by itself
 * @param pooled windows of doubling length, after each of which all chains share one new metric
 * @param settling the last iterations, which tune only the step size
 */
record Schedule(List<Integer> approach, List<Integer> pooled, int settling) {
    private static final int SHORTEST = 10;
    private static final int FIRST_POOLED = 25;

    static Schedule of(int warmup) {
        if (warmup < 3 * SHORTEST) {
            return new Schedule(List.of(), List.of(), warmup);
        }
        List<Integer> approach = Collections.nCopies(Math.max(1, warmup / 6 / SHORTEST), SHORTEST);
        int settling = Math.max(SHORTEST, warmup / 6);
        List<Integer> pooled = new ArrayList<>();
        int left = warmup - approach.size() * SHORTEST - settling;
        for (int length = FIRST_POOLED; left > 0; length *= 2) {
            int taken = left < 3 * length ? left : length;
            pooled.add(taken);
            left -= taken;
        }
        return new Schedule(approach, pooled, settling);
    }
}
