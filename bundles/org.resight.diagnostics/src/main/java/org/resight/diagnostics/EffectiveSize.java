package org.resight.diagnostics;

import org.jspecify.annotations.Nullable;

/** The effective sample size by Geyer's initial monotone sequence, cut off and capped as in R's posterior. */
final class EffectiveSize {
    /** The shortest half of a chain that has an effective size. */
    static final int SHORTEST = 3;

    /** Chains that mix well need a few lags. Beyond this many, one transform is cheaper than a sum for each. */
    private static final int DIRECT_LAGS = 64;

    private final CentredChains chains;
    private double @Nullable [] transformed;

    private EffectiveSize(CentredChains chains) {
        this.chains = chains;
    }

    /** NaN for a constant, and for chains that are too short. */
    static double of(CentredChains chains) {
        if (chains.length() < SHORTEST || !chains.varies()) {
            return Double.NaN;
        }
        double time = new EffectiveSize(chains).autocorrelationTime();
        return chains.size() / Math.max(time, 1 / Math.log10(chains.size()));
    }

    private double autocorrelationTime() {
        int lag = 0;
        double even = 1;
        double pair = even + correlation(1);
        double smallestPair = pair;
        double sum = 0;
        while (lag < chains.length() - 5 && pair > 0) {
            smallestPair = Math.min(smallestPair, pair);
            sum += smallestPair;
            lag += 2;
            even = correlation(lag);
            pair = even + correlation(lag + 1);
        }
        if (lag == 0) {
            return 2; // posterior's value when no pair of lags can be used
        }
        return -1 + 2 * sum + (pair >= 0 || even > 0 ? even : 0);
    }

    private double correlation(int lag) {
        if (lag < DIRECT_LAGS) {
            return chains.correlation(chains.autocovariance(lag));
        }
        if (transformed == null) {
            transformed = chains.autocovariances();
        }
        return chains.correlation(transformed[lag]);
    }
}
