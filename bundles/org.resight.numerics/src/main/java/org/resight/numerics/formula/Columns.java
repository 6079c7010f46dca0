package org.resight.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.data.Covariate;

/** The columns of the design matrix that one term gives: one for each combination of its factors' levels. */
final class Columns {
    private final Term term;
    private final List<Atom> factors;
    private final List<Atom> numbers;
    private final Set<List<String>> known = new HashSet<>();
    private final Map<List<String>, Integer> indices = new LinkedHashMap<>();

    Columns(Term term, Predicate<Atom> isFactor) {
        this.term = term;
        factors = term.atoms().stream().filter(isFactor).toList();
        numbers = term.atoms().stream().filter(isFactor.negate()).toList();
    }

    /** True if its values are a measurement's, or with {@code builtIn} any number's, such as trend's. */
    boolean isMeasured(Frame frame, boolean builtIn) {
        return numbers.stream()
                .anyMatch(atom ->
                        List.of("", "^").contains(atom.operation()) && (builtIn || frame.isMeasured(atom.variable())));
    }

    /** False if the row has a level that the fit did not have. */
    boolean knows(Frame frame, int row) {
        return factors.isEmpty() || known.contains(texts(levels(frame, row))) || value(frame, row) == 0;
    }

    Term term() {
        return term;
    }

    boolean hasOnlyFactors() {
        return numbers.isEmpty();
    }

    /**
     * Makes a column for each combination that occurs in these rows. As in R, a factor loses its first level where
     * earlier terms already give the rest of this term.
     */
    void find(Frame frame, int[] rows, List<Columns> earlier) {
        numbers.stream().filter(atom -> !atom.level().isEmpty()).forEach(atom -> requireLevel(atom, frame, rows));
        Set<List<Covariate>> found = new HashSet<>();
        for (int row : rows) {
            if (factors.isEmpty() || value(frame, row) != 0) {
                found.add(levels(frame, row));
            }
        }
        found.forEach(levels -> known.add(texts(levels)));
        Comparator<List<Covariate>> order = Comparator.comparingInt(List::size);
        List<List<Covariate>> kept = new ArrayList<>(found);
        for (int i = 0; i < factors.size(); i++) {
            int place = i;
            Atom factor = factors.get(i);
            Comparator<Covariate> byLevel = frame.order(factor.variable());
            order = order.thenComparing(levels -> levels.get(place), byLevel);
            if (earlier.stream().anyMatch(other -> other.gives(term, factor))) {
                found.stream()
                        .map(levels -> levels.get(place))
                        .min(byLevel)
                        .ifPresent(first ->
                                kept.removeIf(levels -> levels.get(place).equals(first)));
            }
        }
        kept.sort(order);
        kept.forEach(levels -> indices.putIfAbsent(texts(levels), indices.size()));
    }

    private static void requireLevel(Atom atom, Frame frame, int[] rows) {
        List<String> levels = Arrays.stream(rows)
                .mapToObj(frame.column(atom.variable()))
                .map(Covariate::text)
                .distinct()
                .sorted()
                .toList();
        if (!levels.isEmpty() && !levels.contains(atom.level())) {
            throw new BadInputException(atom.label() + " is never true, since " + atom.variable() + " is only ever "
                    + Words.some(levels, 8) + ".");
        }
    }

    /** Makes a column for each of these levels of the term's one factor. */
    void use(List<String> levels) {
        levels.forEach(level -> indices.put(List.of(level), indices.size()));
        known.addAll(indices.keySet());
    }

    /** True if these columns span {@code whole} without {@code dropped}. */
    private boolean gives(Term whole, Atom dropped) {
        List<Atom> rest =
                whole.atoms().stream().filter(atom -> !atom.equals(dropped)).toList();
        return term.atoms().containsAll(rest) && rest.containsAll(numbers);
    }

    /** Each column's levels, joined by commas; empty for a term without factors. */
    List<String> labels() {
        return indices.keySet().stream().map(levels -> String.join(",", levels)).toList();
    }

    /** The one column that can be other than 0 in a row, or -1. */
    int index(Frame frame, int row) {
        return indices.getOrDefault(texts(levels(frame, row)), -1);
    }

    double value(Frame frame, int row) {
        double product = 1;
        for (Atom atom : numbers) {
            if (atom.operation().equals(Atom.AFTER)) {
                product *= atom.apply(frame.time(row));
            } else if (!atom.level().isEmpty()) {
                product *= frame.column(atom.variable()).apply(row).text().equals(atom.level()) ? 1 : 0;
            } else if (frame.column(atom.variable()).apply(row) instanceof Covariate.Numeric number) {
                product *= atom.apply(number.value());
            } else {
                throw new BadInputException(atom.label() + " needs numbers, but " + atom.variable() + " is a factor.");
            }
        }
        if (!Double.isFinite(product)) {
            throw new BadInputException(term.label() + " is not a finite number for every value in the data.");
        }
        return product;
    }

    private List<Covariate> levels(Frame frame, int row) {
        List<Covariate> levels = new ArrayList<>(factors.size());
        for (Atom factor : factors) {
            levels.add(frame.column(factor.variable()).apply(row));
        }
        return levels;
    }

    private static List<String> texts(List<Covariate> levels) {
        List<String> texts = new ArrayList<>(levels.size());
        for (Covariate level : levels) {
            texts.add(level.text());
        }
        return texts;
    }
}
