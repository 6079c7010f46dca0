package org.resight.modelling.family;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.resight.api.data.Animal;
import org.resight.api.data.Covariate;
import org.resight.modelling.frame.RateRows;
import org.resight.modelling.frame.Row;
import org.resight.modelling.graph.Expression;
import org.resight.modelling.graph.Graph;
import org.resight.modelling.graph.Inputs;
import org.resight.modelling.graph.Lanes;
import org.resight.modelling.results.RateClasses;
import org.resight.numerics.formula.Predictor;
import org.resight.numerics.parameter.Parameters;

/**
 * A measurement makes every animal distinct, but leaves the form of its probability as it was. So the family's code is
 * run once for all animals that differ only in measurements, on a template, and they become {@link Lanes} of that form.
 */
final class Templates implements RateSource {
    /** With fewer animals to a template, the plain graph is as fast. */
    private static final int LEAST_ANIMALS_EACH = 3;

    /** A measured rate in one of the templates' rows. */
    private record Place(DeclaredRate rate, int row) {}

    private final Specification model;
    private final Formulation plain;
    private final Graph graph;
    private final Inputs inputs;
    private final Lanes lanes;
    private final Set<String> measurements = new LinkedHashSet<>();
    private final Map<DeclaredRate, RateRows> measuredRows = new HashMap<>();
    private final Map<DeclaredRate, Map<Integer, Integer>> standIns = new HashMap<>();
    private final Map<Integer, Place> places = new HashMap<>();
    /** The stand-ins in whose rows the template at hand was known to be at risk. */
    private final BitSet atRisk = new BitSet();

    Templates(Specification model, Formulation plain, Graph graph, Inputs inputs, Lanes lanes) {
        this.model = model;
        this.plain = plain;
        this.graph = graph;
        this.inputs = inputs;
        this.lanes = lanes;
        model.variables.stream()
                .filter(variable -> model.terms
                        .meanOfMeasurement(variable, RateClasses.MOST_LEVELS)
                        .isPresent())
                .forEach(measurements::add);
        model.rates.forEach((rate, stated) -> {
            if (!Collections.disjoint(stated.rows().rate().variables(), measurements)) {
                measuredRows.put(rate, stated.rows().fork());
            }
        });
    }

    /** Fills the lanes, and gives the node of the shared part of each distinct animal's probability. Empty if it would not pay. */
    Optional<int[]> probabilities() {
        if (measurements.isEmpty() || measuredRows.keySet().stream().anyMatch(this::isFixedSomewhere)) {
            return Optional.empty();
        }
        List<List<Integer>> groups = model.alikeBut(measurements);
        if (LEAST_ANIMALS_EACH * groups.size() > model.distinct.size()) {
            return Optional.empty();
        }
        Study study = new Study(model, this, Study.Listener.DEAF);
        int[] shared = new int[model.distinct.size()];
        for (List<Integer> group : groups) {
            atRisk.clear();
            int count =
                    group.stream().mapToInt(i -> model.distinct.get(i).count()).sum();
            Animal template = template(model.distinct.get(group.get(0)).animal());
            Lanes.Form form = lanes.formOf(
                    model.family.probability(study.individual(template, count)).nodeIn(graph));
            int[] wanted = form.standIns();
            for (int i : group) {
                Specification.Alike alike = model.distinct.get(i);
                int[] own = new int[wanted.length];
                for (int k = 0; k < own.length; k++) {
                    own[k] = inputOf(alike, wanted[k]);
                }
                lanes.add(i, alike.count(), form, own);
                shared[i] = form.shared();
            }
        }
        return Optional.of(shared);
    }

    /** Whether a rate is fixed could then depend on a measurement, and the form with it. */
    private boolean isFixedSomewhere(DeclaredRate rate) {
        return model.options.find(Parameters.FIXED).orElse(Map.of()).keySet().stream()
                .anyMatch(key -> key.split("\\[", 2)[0].strip().equals(rate.name()));
    }

    /** Each column gets a number of its own, so that rows which may differ for some animal do so for the template. */
    private Animal template(Animal animal) {
        Map<String, Covariate> covariates = new HashMap<>(animal.covariates());
        List<String> columns = new ArrayList<>();
        measurements.forEach(variable -> columns.addAll(model.terms.columnsOf(variable)));
        for (int i = 0; i < columns.size(); i++) {
            covariates.put(columns.get(i), new Covariate.Numeric(i));
        }
        return animal.withCovariates(covariates);
    }

    private int inputOf(Specification.Alike alike, int standIn) {
        Place place = Objects.requireNonNull(places.get(standIn));
        Row row = rows(place.rate()).get(place.row());
        // The family may have asked about a variation on the animal, such as one that was never seen.
        Animal asked = row.animal();
        Animal real = alike.animal();
        Animal animal = new Animal(
                real.id(),
                asked.history(),
                asked.sex(),
                asked.lostOnCapture(),
                real.covariates(),
                asked.catalog(),
                asked.states(),
                asked.encounters(),
                real.row());
        int number = plain.rows(place.rate()).numberOf(new Row(animal, row.occasion(), row.given()));
        int input = plain.inputOfLanes(place.rate(), number);
        plain.count(place.rate(), number, atRisk.get(standIn) ? alike.count() : 0);
        return input;
    }

    @Override
    public Expression parameter(int slot) {
        return plain.parameter(slot);
    }

    @Override
    public RateRows rows(DeclaredRate rate) {
        return measuredRows.getOrDefault(rate, plain.rows(rate));
    }

    @Override
    public Expression linked(DeclaredRate rate, int row) {
        return measuredRows.containsKey(rate)
                ? Expression.of(graph, graph.input(standIn(rate, row)))
                : plain.linked(rate, row);
    }

    private int standIn(DeclaredRate rate, int row) {
        return standIns.computeIfAbsent(rate, unused -> new HashMap<>()).computeIfAbsent(row, unused -> {
            int input = inputs.reserve();
            inputs.set(input, Predictor.ZERO);
            lanes.standIn(input);
            places.put(input, new Place(rate, row));
            return input;
        });
    }

    @Override
    public void count(DeclaredRate rate, int row, int animals) {
        if (measuredRows.containsKey(rate)) {
            atRisk.set(standIn(rate, row));
        } else {
            plain.count(rate, row, animals);
        }
    }
}
