package org.resight.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Chains of equal length, each less its own mean, with the variances within and between them. */
final class CentredChains {
    private final double[] deviations;
    private final int length;
    private final double within;
    private final double between;
    private final boolean varies;

    /** Takes over {@code draws}, which holds one chain after another. */
    CentredChains(double[] draws, int chains) {
        deviations = draws;
        length = draws.length / chains;
        varies = varies(draws);
        double[] means = new double[chains];
        for (int chain = 0; chain < chains; chain++) {
            means[chain] = centre(chain * length, (chain + 1) * length);
        }
        within = autocovariance(0) * length / (length - 1);
        between = chains > 1 ? Moments.variance(means) : 0;
    }

    private static boolean varies(double[] draws) {
        for (double draw : draws) {
            if (draw != draws[0]) {
                return true;
            }
        }
        return false;
    }

    private double centre(int from, int to) {
        double mean = Moments.mean(deviations, from, to);
        for (int i = from; i < to; i++) {
            deviations[i] -= mean;
        }
        return mean;
    }

    int length() {
        return length;
    }

    int size() {
        return deviations.length;
    }

    boolean varies() {
        return varies;
    }

    /** The potential scale reduction; NaN for a constant. */
    double rhat() {
        return varies ? Math.sqrt(pooledVariance() / within) : Double.NaN;
    }

    /** The autocorrelation that an autocovariance stands for. Chains that disagree raise it. */
    double correlation(double autocovariance) {
        return 1 - (within - autocovariance) / pooledVariance();
    }

    private double pooledVariance() {
        return within * (length - 1) / length + between;
    }

    /** The mean over chains of the autocovariance at one lag. */
    double autocovariance(int lag) {
        double sum = 0;
        for (int start = 0; start < deviations.length; start += length) {
            sum += laggedProducts(start, start + length - lag, lag);
        }
        return sum / deviations.length;
    }

    /** In two sums, so that an addition need not wait for the last. */
    private double laggedProducts(int from, int to, int lag) {
        double even = to <= from || (to - from) % 2 == 0 ? 0 : deviations[to - 1] * deviations[to - 1 + lag];
        double odd = 0;
        for (int i = from; i < to - 1; i += 2) {
            even += deviations[i] * deviations[i + lag];
            odd += deviations[i + 1] * deviations[i + 1 + lag];
        }
        return even + odd;
    }

    /** The same for every lag at once, by Fourier transform. */
    double[] autocovariances() {
        int padded = Integer.highestOneBit(length) * 4;
        double[][] power = new double[2][padded];
        for (int start = 0; start < deviations.length; start += length) {
            double[][] spectrum = new double[2][padded];
            System.arraycopy(deviations, start, spectrum[0], 0, length);
            FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < padded; i++) {
                power[0][i] += (spectrum[0][i] * spectrum[0][i] + spectrum[1][i] * spectrum[1][i]) / deviations.length;
            }
        }
        FastFourierTransformer.transformInPlace(power, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(power[0], length);
    }
}
