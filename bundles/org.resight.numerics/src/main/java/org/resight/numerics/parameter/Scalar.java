package org.resight.numerics.parameter;

import java.util.random.RandomGenerator;

/**
 * One parameter with a prior. Its coordinate is itself, a log or nearly a probit, as it has no, one or two bounds.
 * A posterior that lies against a bound is far less skewed as a probit than as a logit, and so is sampled faster.
 */
final class Scalar implements Block {
    /** With the logit as {@code LINEAR x + CUBIC x³}, x is close to the probit, and needs no error function. */
    private static final double LINEAR = 1.6;

    private static final double CUBIC = 0.07;

    private final int slot;
    private final Prior prior;

    /** 1 for a posterior. A likelihood has no Jacobian, so there it is 0, and two bounds give a plain logit. */
    private final double jacobian;

    private final double linear;
    private final double cubic;

    private double lower;
    private final double upper;
    private int ceilingSlot = -1;
    private double ceilingOffset;
    private double ceilingSlope;
    private double guess = Double.NaN;
    private double spread = 1;

    Scalar(int slot, Prior prior, double lower, double upper, boolean hasJacobian) {
        jacobian = hasJacobian ? 1 : 0;
        linear = hasJacobian ? LINEAR : 1;
        cubic = hasJacobian ? CUBIC : 0;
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

    /** The derivative of the logit by the coordinate. */
    private double stretch(double free) {
        return linear + 3 * cubic * free * free;
    }

    /** The one real root of the cubic. */
    private double coordinateOf(double logit) {
        if (cubic == 0) {
            return logit;
        }
        double half = logit / (2 * CUBIC);
        double root = Math.sqrt(half * half + Math.pow(LINEAR / (3 * CUBIC), 3));
        return Math.cbrt(half + root) + Math.cbrt(half - root);
    }

    /** False if a bound follows another parameter, which {@link #valueAt} and {@link #slopeAt} do not allow for. */
    boolean standsAlone() {
        return ceilingSlot < 0;
    }

    double valueAt(double free) {
        if (Double.isFinite(lower) && Double.isFinite(upper)) {
            return lower + (upper - lower) * Logit.inverse(free * (linear + cubic * free * free));
        }
        return Double.isFinite(lower) ? lower + Math.exp(free) : Double.isFinite(upper) ? upper - Math.exp(free) : free;
    }

    /** The derivative of the value by the coordinate. */
    double slopeAt(double free) {
        double value = valueAt(free);
        if (Double.isFinite(lower) && Double.isFinite(upper)) {
            return (value - lower) * (upper - value) / (upper - lower) * stretch(free);
        }
        return Double.isFinite(lower) ? value - lower : Double.isFinite(upper) ? value - upper : 1;
    }

    /** True if the value is about linear in the coordinate, as it is without bounds, and midway between two. */
    boolean isStraight() {
        return standsAlone() && Double.isFinite(lower) == Double.isFinite(upper);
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
            double logit = free * (linear + cubic * free * free);
            double small = Math.exp(-Math.abs(logit));
            double large = 1 / (1 + small);
            values[slot] = lower + (top - lower) * (logit > 0 ? large : small * large);
            logJacobian = Math.log((top - lower) * large * large * stretch(free)) - Math.abs(logit);
        } else if (Double.isFinite(lower) || Double.isFinite(top)) {
            values[slot] = Double.isFinite(lower) ? lower + Math.exp(free) : top - Math.exp(free);
            logJacobian = free;
        } else {
            values[slot] = free;
            logJacobian = 0;
        }
        return jacobian == 0 ? 0 : prior.logDensity(values[slot]) + logJacobian;
    }

    @Override
    public void pullBack(double[] position, int first, double[] values, double[] slopes, double[] gradient) {
        double slope = slopes[slot] + prior.slope(values[slot]);
        double top = upper(values);
        if (Double.isFinite(lower) && Double.isFinite(top)) {
            double share = (values[slot] - lower) / (top - lower);
            double free = position[first];
            double byLogit = slope * (top - lower) * share * (1 - share) + jacobian - jacobian * 2 * share;
            gradient[first] = byLogit * stretch(free) + 6 * cubic * free / stretch(free);
            if (top < upper) {
                slopes[ceilingSlot] += ceilingSlope * (slope * share + jacobian / (top - lower));
            }
        } else if (Double.isFinite(lower) || Double.isFinite(top)) {
            gradient[first] = slope * (values[slot] - (Double.isFinite(lower) ? lower : top)) + jacobian;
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
                centre = coordinateOf(Logit.of((guess - lower) / (top - lower)));
                width /= stretch(centre) * (guess - lower) * (top - guess) / (top - lower);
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
