package org.resight.model.jollyseber;

import org.resight.model.jollyseber.kernel.Terms;

/** The chances of being male and of being female, in the terms {@code first} and the one after. */
record SexRatio(int slot, int first) implements TermSource {
    @Override
    public void set(double[] values, Terms terms) {
        terms.set(first + Profiles.MALE, 1 - values[slot]);
        terms.set(first + Profiles.FEMALE, values[slot]);
    }

    @Override
    public void pullBack(double[] values, Terms terms, double[] slopes) {
        slopes[slot] += terms.slope(first + Profiles.FEMALE) - terms.slope(first + Profiles.MALE);
    }
}
