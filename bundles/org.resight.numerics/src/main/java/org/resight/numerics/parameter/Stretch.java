package org.resight.numerics.parameter;

/**
 * A change of coordinates for random effects whose last is minus the sum of the others. That last effect is hardly
 * shrunk, so where the data allow a probability of 1 it has a long, flat tail. The sampler moves along s where the
 * effect is about sinh(s), while the intercepts keep the other levels' logits in place. The posterior stays as it is.
 */
public final class Stretch {
    private final int first;

    /** About how much of each effect one unit of its coordinate makes. */
    private final double[] scales;

    private final int[] intercepts;

    Stretch(int first, double[] scales, int[] intercepts) {
        this.first = first;
        this.scales = scales;
        this.intercepts = intercepts;
    }

    private double last(double[] position) {
        double last = 0;
        for (int i = 0; i < scales.length; i++) {
            last -= scales[i] * position[first + i];
        }
        return last;
    }

    /** Moves {@code stretched}, a copy of the position, to where {@link Parameters} reads. Gives the log Jacobian. */
    public double apply(double[] position, double[] stretched) {
        double last = last(position);
        double shift = (Math.sinh(last) - last) / scales.length;
        for (int i = 0; i < scales.length; i++) {
            stretched[first + i] -= shift / scales[i];
        }
        for (int intercept : intercepts) {
            stretched[intercept] += shift;
        }
        return Math.log(Math.cosh(last));
    }

    /** The adjoint of {@link #apply}: turns the gradient at the stretched position into that at the position. */
    public void pullBack(double[] position, double[] gradient) {
        double byShift = 0;
        for (int i = 0; i < scales.length; i++) {
            byShift -= gradient[first + i] / scales[i];
        }
        for (int intercept : intercepts) {
            byShift += gradient[intercept];
        }
        double last = last(position);
        double byLast = byShift * (Math.cosh(last) - 1) / scales.length + Math.tanh(last);
        for (int i = 0; i < scales.length; i++) {
            gradient[first + i] -= scales[i] * byLast;
        }
    }
}
