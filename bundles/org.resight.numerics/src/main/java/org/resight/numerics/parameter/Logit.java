package org.resight.numerics.parameter;

/** The logit scale, without overflow at either end. */
public final class Logit {
    private Logit() {}

    public static double of(double probability) {
        return Math.log(probability / (1 - probability));
    }

    public static double inverse(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** log(inverse(logit)). The log of one minus it is {@code logInverse(-logit)}. */
    public static double logInverse(double logit) {
        return Math.min(logit, 0) - Math.log(1 + Math.exp(-Math.abs(logit)));
    }
}
