package org.resight.diagnostics;

/** Means and variances that are exact for a constant. */
final class Moments {
    private Moments() {}

    static double mean(double[] values, int from, int to) {
        double origin = Double.isFinite(values[from]) ? values[from] : 0;
        double even = (to - from) % 2 == 0 ? 0 : values[to - 1] - origin;
        double odd = 0;
        for (int i = from; i < to - 1; i += 2) {
            even += values[i] - origin;
            odd += values[i + 1] - origin;
        }
        return origin + (even + odd) / (to - from);
    }

    static double variance(double[] values) {
        double mean = mean(values, 0, values.length);
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return sum / (values.length - 1);
    }
}
