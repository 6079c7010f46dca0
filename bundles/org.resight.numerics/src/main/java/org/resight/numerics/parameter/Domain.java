package org.resight.numerics.parameter;

/** The values that a parameter can take. A prior that reaches beyond them is cut off. */
public enum Domain {
    REAL(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "any number"),
    POSITIVE(0, Double.POSITIVE_INFINITY, "0 or more"),
    PROBABILITY(0, 1, "from 0 to 1");

    final double lower;
    final double upper;
    final String allowed;

    Domain(double lower, double upper, String allowed) {
        this.lower = lower;
        this.upper = upper;
        this.allowed = allowed;
    }
}
