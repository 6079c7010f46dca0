package org.resight.sampler.nuts;

/** The momenta of a run of consecutive points: all that the U-turn criterion needs of them. */
final class Stretch {
    private final double[] sum;
    private double[] first;
    private double[] last;

    Stretch(int dimension) {
        sum = new double[dimension];
        first = new double[dimension];
        last = new double[dimension];
    }

    void start(double[] momentum) {
        Vectors.copy(momentum, sum);
        Vectors.copy(momentum, first);
        Vectors.copy(momentum, last);
    }

    /** Makes the other end the one that grows. */
    void reverse() {
        double[] end = first;
        first = last;
        last = end;
    }

    /**
     * Adds the stretch that follows, and says whether the whole still heads away from itself. Each part is also tested
     * with the nearest point of the other, which catches a turn that falls on the seam.
     */
    boolean extend(Stretch next) {
        double wholeAtFirst = 0;
        double wholeAtLast = 0;
        double ownAtFirst = 0;
        double ownAtSeam = 0;
        double nextAtSeam = 0;
        double nextAtLast = 0;
        for (int i = 0; i < sum.length; i++) {
            double own = sum[i] + next.first[i];
            double later = next.sum[i] + last[i];
            ownAtFirst += own * first[i];
            ownAtSeam += own * next.first[i];
            nextAtSeam += later * last[i];
            nextAtLast += later * next.last[i];
            sum[i] += next.sum[i];
            last[i] = next.last[i];
            wholeAtFirst += sum[i] * first[i];
            wholeAtLast += sum[i] * last[i];
        }
        return wholeAtFirst > 0
                && wholeAtLast > 0
                && ownAtFirst > 0
                && ownAtSeam > 0
                && nextAtSeam > 0
                && nextAtLast > 0;
    }
}
