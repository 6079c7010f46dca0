package org.resight.model.jollyseber;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.model.Pointwise;
import org.resight.model.jollyseber.kernel.Quadrature;

/**
 * The log-likelihood of each animal's record, given its stratum and that it is in the catalogue at all. That depends
 * neither on the room for never-seen animals nor on the strata's shares, so models can be compared by it. For one thread.
 */
final class AnimalLikelihoods implements Pointwise {
    private final Specification model;
    private final List<Structure.Kind> kinds;
    private final Density density;
    /** Animals of one kind have one term, unless each has its own mix of knots. */
    private final boolean byKind;

    /** {@code apart} must keep each animal's likelihood whole. */
    AnimalLikelihoods(Specification model, Structure apart, Quadrature quadrature) {
        this.model = model;
        kinds = apart.catalogued;
        byKind = model.strata.knots.isEmpty();
        density = new Density(model, apart, quadrature);
    }

    @Override
    public int terms() {
        return byKind ? kinds.size() : model.catalog.members.size();
    }

    @Override
    public int[] termOfAnimal() {
        Map<String, Integer> terms = new HashMap<>();
        for (int term = 0; term < kinds.size(); term++) {
            for (int member : kinds.get(term).members()) {
                terms.put(model.catalog.members.get(member).animal().id(), byKind ? term : member);
            }
        }
        return model.data.animals().stream()
                .mapToInt(animal -> terms.getOrDefault(animal.id(), -1))
                .toArray();
    }

    @Override
    public void at(double[] position, double[] terms) {
        boolean possible = Double.isFinite(density.set(position));
        Arrays.fill(terms, 0, terms(), possible ? 0 : Double.NEGATIVE_INFINITY);
        for (int term = 0; term < kinds.size() && possible; term++) {
            Structure.Kind kind = kinds.get(term);
            double log = density.likelihood.logOf(kind.mixture()) - Math.log(density.unseen.found(kind.stratum()));
            if (byKind) {
                terms[term] = log;
            } else {
                for (int place = 0; place < kind.members().size(); place++) {
                    terms[kind.members().get(place)] += kind.shares().get(place).weight() * log;
                }
            }
        }
    }

    /** The terms, and last the log of the expected size of the catalogue. */
    double[] withCatalogue(double[] position) {
        double[] summary = new double[terms() + 1];
        at(position, summary);
        summary[terms()] = Math.log(density.unseen.expectedCatalogue());
        return summary;
    }
}
