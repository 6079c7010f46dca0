package org.resight.sampler.nuts;

/** Arithmetic in place, for the loops that may not allocate. */
final class Vectors {
    private Vectors() {}

    static void addScaled(double[] sum, double scale, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += scale * term[i];
        }
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }
}
