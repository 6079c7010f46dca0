package org.resight.modelling.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.numerics.formula.Design;
import org.resight.numerics.formula.Frame;
import org.resight.numerics.formula.Predictor;
import org.resight.numerics.formula.Rate;

/**
 * The distinct rows in which one rate is asked for. Ask for all that the likelihood needs, and then {@link #bind} the
 * formula to them: it gets a coefficient for each level that occurs there. Use an instance on one thread.
 */
public final class RateRows {
    private final Rate rate;
    private final String path;
    private final Terms terms;
    private final Timing timing;
    private final Map<String, List<String>> levels;
    private final List<String> ofAnimals;
    private final boolean byOccasion;
    private final List<Row> rows = new ArrayList<>();
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final Frame all;
    private final boolean followsHistory;
    /** By occasion, the numbers found for animals with the covariates, sex and states of {@link #kind}; -1 if none was. */
    private final int[] ofKind;

    private @Nullable Animal kind;
    private @Nullable Design design;

    /**
     * Starts with no rows.
     *
     * @param path where the formula stands in the assessment file
     * @param levels the variables that the rows will be given, such as {@code state}, with their levels in order
     */
    public RateRows(Rate rate, String path, Terms terms, Timing timing, Map<String, List<String>> levels) {
        this.rate = rate;
        this.path = path;
        this.terms = terms;
        this.timing = timing;
        this.levels = levels;
        ofAnimals = rate.variables().stream()
                .filter(name -> !terms.isOfOccasions(name))
                .toList();
        byOccasion = ofAnimals.size() < rate.variables().size();
        all = terms.frame(0, rows::get, timing, levels);
        followsHistory = terms.uses(ofAnimals, Terms.OF_HISTORY);
        ofKind = new int[terms.timeline().occasions(timing).size()];
        Arrays.fill(ofKind, -1);
    }

    /** The same rate with the same coefficients and no rows, for another thread. */
    public RateRows fork() {
        RateRows fork = new RateRows(rate, path, terms, timing, levels);
        fork.design = design;
        return fork;
    }

    public Rate rate() {
        return rate;
    }

    public Timing timing() {
        return timing;
    }

    /** True if the rate depends on when an animal was seen. */
    public boolean followsHistory() {
        return followsHistory;
    }

    /** The number of the first row that agreed with this one in every variable that the rate depends on. */
    public int numberOf(Row row) {
        if (!isOfKind(row)) {
            return search(row);
        }
        if (ofKind[row.occasion()] < 0) {
            ofKind[row.occasion()] = search(row);
        }
        return ofKind[row.occasion()];
    }

    /** Callers ask about one animal many times in turn. True if {@link #ofKind} serves for this row. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isOfKind(Row row) {
        if (followsHistory || row.occasion() >= ofKind.length || !row.given().isEmpty()) {
            return ofAnimals.isEmpty() && row.occasion() < ofKind.length;
        }
        Animal animal = row.animal();
        if (!ofAnimals.isEmpty()
                && (kind == null
                        || kind.covariates() != animal.covariates()
                        || kind.sex() != animal.sex()
                        || kind.states() != animal.states())) {
            kind = animal;
            Arrays.fill(ofKind, -1);
        }
        return true;
    }

    private int search(Row row) {
        List<Object> key = new ArrayList<>(ofAnimals.size() + 1);
        key.add(byOccasion ? row.occasion() : 0);
        try {
            for (String variable : ofAnimals) {
                key.add(terms.value(variable, row, timing));
            }
        } catch (BadInputException e) {
            throw e.in(path);
        }
        Integer number = numbers.putIfAbsent(key, rows.size());
        if (number != null) {
            return number;
        }
        rows.add(row);
        return rows.size() - 1;
    }

    public int size() {
        return rows.size();
    }

    public Row get(int number) {
        return rows.get(number);
    }

    /** The value that the user fixed the rate at in a row. */
    public OptionalDouble fixedAt(int number) {
        return rate.fixedAt(all, number);
    }

    /** A frame of some of the rows, to be bound. */
    public Frame frame(int[] some) {
        return terms.frame(some.length, i -> rows.get(some[i]), timing, levels);
    }

    /** Adds the formula's parameters, as {@link Rate#design} does. */
    public Design bind(Frame frame, double guess, Findings findings) {
        design = rate.design(frame, guess, findings);
        return design;
    }

    /** Empty if the rate was not bound, or was bound to no row with this one's levels. */
    public Optional<Predictor> predictor(int number) {
        return design == null ? Optional.empty() : design.predictor(all, number);
    }
}
