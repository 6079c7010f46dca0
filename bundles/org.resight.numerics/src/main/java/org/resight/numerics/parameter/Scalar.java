package org.resight.numerics.parameter;

import java.util.random.RandomGenerator;

/** One parameter with a prior. Its coordinate is itself, a log or a logit, as it has no, one or two bounds. */
final class Scalar implements Block {
    private final int slot;
    private final Prior prior;
    private double lower;
    private final double upper;
    private int ceilingSlot = -1;
    private double ceilingOffset;
    private double ceilingSlope;
    private double guess = Double.NaN;
    private double spread = 1;

    Scalar(int slot, Prior prior, double lower, double upper) {
        this.slot = slot;
        this.prior = prior;
        this.lower = lower;
        this.upper = upper;
    }

    void startNear(double value, double width) {
        guess = value;
        spread = width;
    }

    /** False if that leaves no room. */
    boolean keepAbove(double floor) {
        lower = Math.max(lower, floor);
        return lower < upper;
    }

    void keepBelow(double offset, double slope, int other) {
        ceilingSlot = other;
        ceilingOffset = offset;
        ceilingSlope = slope;
    }

    /** Its prior, within its bounds. */
    Prior prior() {
        return prior.between(lower, upper);
    }

    private double upper(double[] values) {
        return ceilingSlot < 0 ? upper : Math.min(upper, ceilingOffset + ceilingSlope * values[ceilingSlot]);
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public double constrain(double[] position, int first, double[] values) {
        double free = position[first];
        double top = upper(values);
        double logJacobian;
        if (Double.isFinite(lower) && Double.isFinite(top)) {
            double small = Math.exp(-Math.abs(free));
            double large = 1 / (1 + small);
            values[slot] = lower + (top - lower) * (free > 0 ? large : small * large);
            logJacobian = Math.log((top - lower) * large * large) - Math.abs(free);
        } else if (Double.isFinite(lower) || Double.isFinite(top)) {
            values[slot] = Double.isFinite(lower) ? lower + Math.exp(free) : top - Math.exp(free);
            logJacobian = free;
        } else {
            values[slot] = free;
            logJacobian = 0;
        }
        return prior.logDensity(values[slot]) + logJacobian;
    }

    @Override
    public void pullBack(double[] position, int first, double[] values, double[] slopes, double[] gradient) {
        double slope = slopes[slot] + prior.slope(values[slot]);
        double top = upper(values);
        if (Double.isFinite(lower) && Double.isFinite(top)) {
            double share = (values[slot] - lower) / (top - lower);
            gradient[first] = slope * (top - lower) * share * (1 - share) + 1 - 2 * share;
            if (top < upper) {
                slopes[ceilingSlot] += ceilingSlope * (slope * share + 1 / (top - lower));
            }
        } else if (Double.isFinite(lower) || Double.isFinite(top)) {
            gradient[first] = slope * (values[slot] - (Double.isFinite(lower) ? lower : top)) + 1;
        } else {
            gradient[first] = slope;
        }
    }

    @Override
    public void start(RandomGenerator random, double[] position, int first, double[] values) {
        double top = upper(values);
        double centre = 0;
        double width = spread;
        if (guess > lower && guess < top) {
            boolean bounded = Double.isFinite(lower) && Double.isFinite(top);
            if (bounded) {
                centre = Logit.of((guess - lower) / (top - lower));
                width /= (guess - lower) * (top - guess) / (top - lower);
            } else if (Double.isFinite(lower) || Double.isFinite(top)) {
                double distance = Math.min(guess - lower, top - guess);
                centre = Math.log(distance);
                width /= distance;
            } else {
                centre = guess;
            }
        }
        position[first] = centre + Math.min(width, 1) * random.nextDouble(-1, 1);
    }
}
