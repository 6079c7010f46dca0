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
        boolean onward = headsOn(first, sum, next.first) && headsOn(next.last, next.sum, last);
        Vectors.addScaled(sum, 1, next.sum);
        Vectors.copy(next.last, last);
        return onward && Vectors.dot(first, sum) > 0 && Vectors.dot(last, sum) > 0;
    }

    private static boolean headsOn(double[] farEnd, double[] sum, double[] added) {
        return Vectors.dot(farEnd, sum) + Vectors.dot(farEnd, added) > 0
                && Vectors.dot(added, sum) + Vectors.dot(added, added) > 0;
    }
}
