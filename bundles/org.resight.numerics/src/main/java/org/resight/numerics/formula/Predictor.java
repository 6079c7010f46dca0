package org.resight.numerics.formula;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.resight.numerics.parameter.Logit;

/** One row of a design: a sum of parameters times numbers, or a value that the user fixed. Equal rows are equal. */
public final class Predictor {
    /** The empty sum. */
    public static final Predictor ZERO = new Predictor(new int[0], new double[0], Double.NaN);

    private final int[] slots;
    private final double[] multipliers;
    private final double fixed;

    Predictor(int[] slots, double[] multipliers, double fixed) {
        this.slots = slots;
        this.multipliers = multipliers;
        this.fixed = fixed;
    }

    /** The value of one parameter. */
    public static Predictor of(int slot) {
        return new Predictor(new int[] {slot}, new double[] {1}, Double.NaN);
    }

    /** The rate itself, if the user fixed it. There is then no sum. */
    public OptionalDouble fixed() {
        return Double.isNaN(fixed) ? OptionalDouble.empty() : OptionalDouble.of(fixed);
    }

    /** The number of terms in the sum. */
    public int terms() {
        return slots.length;
    }

    public int slot(int term) {
        return slots[term];
    }

    public double multiplier(int term) {
        return multipliers[term];
    }

    /** Puts its terms into the arrays of a whole design. */
    void copyTo(int[] allSlots, double[] allMultipliers, int start) {
        System.arraycopy(slots, 0, allSlots, start, slots.length);
        System.arraycopy(multipliers, 0, allMultipliers, start, slots.length);
    }

    /** The sum, on the scale of the link. */
    public double at(double[] values) {
        double sum = 0;
        for (int i = 0; i < slots.length; i++) {
            sum += multipliers[i] * values[slots[i]];
        }
        return sum;
    }

    /** The adjoint of {@link #at}. */
    public void addSlope(double slope, double[] slopes) {
        for (int i = 0; i < slots.length; i++) {
            slopes[slots[i]] += multipliers[i] * slope;
        }
    }

    /** The rate, where its link is the logit. */
    public double probability(double[] values) {
        return Double.isNaN(fixed) ? Logit.inverse(at(values)) : fixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Predictor predictor
                && Arrays.equals(slots, predictor.slots)
                && Arrays.equals(multipliers, predictor.multipliers)
                && Double.compare(fixed, predictor.fixed) == 0;
    }

    @Override
    public int hashCode() {
        return (Arrays.hashCode(slots) * 31 + Arrays.hashCode(multipliers)) * 31 + Double.hashCode(fixed);
    }
}
