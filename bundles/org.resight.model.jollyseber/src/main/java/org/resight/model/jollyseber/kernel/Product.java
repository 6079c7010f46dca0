package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of powers of {@link Chances}. Equal products are equal objects. */
public final class Product {
    final int[] terms;
    final double[] powers;

    Product(int[] terms, double[] powers) {
        this.terms = terms;
        this.powers = powers;
    }

    double log(double[] logs) {
        double log = 0;
        for (int i = 0; i < terms.length; i++) {
            log += powers[i] * logs[terms[i]];
        }
        return log;
    }

    /** The adjoint of {@link #log}. */
    void count(double times, double[] counts) {
        for (int i = 0; i < terms.length; i++) {
            counts[terms[i]] += times * powers[i];
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Product product
                && Arrays.equals(terms, product.terms)
                && Arrays.equals(powers, product.powers);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(terms) + Arrays.hashCode(powers);
    }
}
