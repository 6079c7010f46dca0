package org.resight.model.jollyseber;

import java.util.Arrays;
import org.resight.api.model.Variable;
import org.resight.model.jollyseber.kernel.Terms;
import org.resight.numerics.parameter.Domain;
import org.resight.numerics.parameter.ParameterBuilder;
import org.resight.numerics.parameter.Prior;

/**
 * b(t) = γ(t) ∏ (1 - γ(j)) over j &lt; t, with a prior on each γ. Given the numbers that entered, the γ are independent
 * and beta-distributed, so their logits are coordinates that a sampler finds easy.
 */
final class FreeEntry implements Entry {
    static final String GAMMA = "gamma";
    static final Prior UNIFORM = Prior.parse("uniform(0, 1)");

    private final int firstSlot;
    private final int occasions;

    FreeEntry(Catalog catalog, double[] guesses, int total, ParameterBuilder parameters) {
        occasions = guesses.length;
        double left = Math.max(total, 1.1 * Arrays.stream(guesses).sum() + occasions + 1);
        int slot = 0;
        for (int t = 0; t < occasions; t++) {
            Variable variable = new Variable(Variable.indexed(GAMMA, catalog.label(t)), Variable.Role.EFFECT);
            slot = parameters.add(variable, Domain.PROBABILITY, UNIFORM, GAMMA);
            double guess = (guesses[t] + 1) / left;
            parameters.startNear(slot, guess, 0.5 * guess * (1 - guess));
            left -= guesses[t] + 1;
        }
        firstSlot = slot - occasions + 1;
    }

    @Override
    public TermSource source(int first) {
        return new TermSource() {
            @Override
            public void set(double[] values, Terms terms) {
                double left = 1;
                for (int t = 0; t < occasions; t++) {
                    terms.set(first + t, left * values[firstSlot + t]);
                    left *= 1 - values[firstSlot + t];
                }
                terms.set(first + occasions, left);
            }

            @Override
            public void pullBack(double[] values, Terms terms, double[] slopes) {
                double later = terms.counts[first + occasions];
                for (int t = occasions - 1; t >= 0; t--) {
                    double gamma = values[firstSlot + t];
                    slopes[firstSlot + t] += terms.counts[first + t] / gamma - later / (1 - gamma);
                    later += terms.counts[first + t];
                }
            }
        };
    }
}
