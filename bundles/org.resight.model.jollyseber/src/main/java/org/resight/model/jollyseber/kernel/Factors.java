package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A {@link Product} in the making. Every animal needs one, so it is two sorted arrays and no map. */
public final class Factors {
    private int[] terms = new int[16];
    private double[] powers = new double[terms.length];
    private int size;

    public void multiply(int term, double power) {
        int at = find(term);
        if (at >= 0) {
            powers[at] += power;
            return;
        }
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 4 * size);
            powers = Arrays.copyOf(powers, 4 * size);
        }
        at = -at - 1;
        System.arraycopy(terms, at, terms, at + 1, size - at);
        System.arraycopy(powers, at, powers, at + 1, size - at);
        terms[at] = term;
        powers[at] = power;
        size++;
    }

    public void multiply(Factors other, double power) {
        for (int i = 0; i < other.size; i++) {
            multiply(other.terms[i], power * other.powers[i]);
        }
    }

    private int find(int term) {
        return size == 0 || terms[size - 1] < term ? -size - 1 : Arrays.binarySearch(terms, 0, size, term);
    }

    public boolean allMatch(IntPredicate test) {
        for (int i = 0; i < size; i++) {
            if (!test.test(terms[i])) {
                return false;
            }
        }
        return true;
    }

    /** The terms that both have, to the same power. */
    public Factors commonWith(Factors other) {
        Factors common = new Factors();
        for (int i = 0; i < size; i++) {
            int at = other.find(terms[i]);
            if (at >= 0 && other.powers[at] == powers[i]) {
                common.multiply(terms[i], powers[i]);
            }
        }
        return common;
    }

    /** The product of its terms, apart from those of {@code other}. */
    public Product without(Factors other) {
        int[] keptTerms = new int[size];
        double[] keptPowers = new double[size];
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (other.find(terms[i]) < 0) {
                keptTerms[kept] = terms[i];
                keptPowers[kept++] = powers[i];
            }
        }
        return new Product(Arrays.copyOf(keptTerms, kept), Arrays.copyOf(keptPowers, kept));
    }

    Product product() {
        return new Product(Arrays.copyOf(terms, size), Arrays.copyOf(powers, size));
    }
}
