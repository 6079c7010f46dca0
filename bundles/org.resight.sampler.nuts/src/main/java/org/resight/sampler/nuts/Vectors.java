package org.resight.sampler.nuts;

/** Arithmetic on plain arrays. */
final class Vectors {
    private Vectors() {}

    static void addScaled(double[] sum, double scale, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += scale * term[i];
        }
    }

    /**
     * A' B of two square matrices. The chains wait for this, and the library's product would run before Java has compiled
     * it, where the loop above is compiled already.
     */
    static double[][] across(double[][] a, double[][] b) {
        double[][] product = new double[a.length][a.length];
        for (int k = 0; k < a.length; k++) {
            for (int i = 0; i < a.length; i++) {
                addScaled(product[i], a[k][i], b[k]);
            }
        }
        return product;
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
