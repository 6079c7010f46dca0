package org.resight.model.multievent.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.model.Variable;
import org.resight.model.multievent.definition.Definition;
import org.resight.model.multievent.definition.Expression;
import org.resight.model.multievent.definition.ProbabilityVector;

/** The variables that a posterior reports, each as a node of its graph. */
final class Outputs {
    /** A rate with more values than this is reported by its coefficients alone. */
    private static final int MOST_VALUES = 500;

    /** A variable with more values than this is a measurement, not a way to tell groups apart. */
    private static final int MOST_LEVELS = 40;

    /**
     * One value of a parameter or a derived variable, on its own scale.
     *
     * @param occasion -1 if it holds at every occasion
     * @param group empty if it holds for every animal
     */
    record Estimate(String name, String variable, int occasion, String group) {}

    final List<Variable> variables = new ArrayList<>();
    final List<Estimate> estimates = new ArrayList<>();

    private final List<Integer> nodes = new ArrayList<>();
    private final Rates rates;
    private final List<String> labels;

    Outputs(Definition definition, Rates rates, List<String> labels) {
        this.rates = rates;
        this.labels = labels;
        for (ProbabilityVector vector : definition.vectors()) {
            Rates.namesOf(vector).forEach(this::addParameter);
        }
        definition.derived().forEach(this::addDerived);
    }

    int[] nodes() {
        return nodes.stream().mapToInt(Integer::intValue).toArray();
    }

    private void addParameter(String name) {
        if (rates.vectorOf(name) instanceof FormulaVector vector) {
            List<Variable> all = rates.parameters.variables();
            for (int slot = 0; slot < all.size(); slot++) {
                if (all.get(slot).name().startsWith(name + ".")) {
                    variables.add(all.get(slot));
                    nodes.add(rates.inputs.value(slot));
                }
            }
            OptionalInt row = vector.constantRow();
            if (row.isEmpty()) {
                addDerived(name, new Expression.Name(name));
                return;
            }
            add(new Estimate(name, name, -1, ""), Variable.Role.PARAMETER, vector.node(name, row.getAsInt()));
        } else {
            add(new Estimate(name, name, -1, ""), Variable.Role.PARAMETER, rates.node(name, 0));
        }
    }

    private void add(Estimate estimate, Variable.Role role, int node) {
        estimates.add(estimate);
        variables.add(new Variable(estimate.variable(), role));
        nodes.add(node);
    }

    /** One value for each occasion and group that the expression's parameters tell apart. */
    private void addDerived(String name, Expression expression) {
        Set<String> names = new LinkedHashSet<>();
        expression.addNamesTo(names);
        List<BoundVector> vectors = names.stream().map(rates::vectorOf).toList();
        Set<String> used = new LinkedHashSet<>();
        vectors.forEach(vector -> used.addAll(vector.variables()));
        boolean byOccasion = used.removeIf(rates.rows::isOfOccasions);
        if (used.removeAll(Rows.OF_SEX)) {
            used.add(Rows.SEX);
        }
        Set<Integer> lags = new TreeSet<>();
        names.stream()
                .filter(each -> !rates.vectorOf(each).variables().isEmpty())
                .forEach(each -> lags.add(Rows.lag(rates.usesOf(each))));
        int lag = lags.contains(1) ? 1 : 0;
        int[] rows = IntStream.range(0, rates.rows.size())
                .filter(row -> vectors.stream().allMatch(vector -> vector.covers(row)))
                .toArray();
        if (used.stream().anyMatch(variable -> isMeasurement(variable, rows, lag))) {
            return;
        }
        Map<Estimate, Integer> found =
                new TreeMap<>(Comparator.comparing(Estimate::group).thenComparingInt(Estimate::occasion));
        for (int row : rows) {
            String group =
                    used.stream().map(variable -> level(variable, row, lag)).collect(Collectors.joining(","));
            int occasion = byOccasion ? rates.rows.occasion(row) : -1;
            found.putIfAbsent(new Estimate(name, indexed(name, occasion, group), occasion, group), row);
        }
        if (found.size() <= MOST_VALUES) {
            found.forEach((estimate, row) ->
                    add(estimate, Variable.Role.DERIVED, rates.graph.of(expression, each -> rates.node(each, row))));
        }
    }

    private boolean isMeasurement(String variable, int[] rows, int lag) {
        return variable.equals("individual")
                || Arrays.stream(rows)
                                .mapToObj(row -> rates.rows.value(variable, row, lag))
                                .distinct()
                                .count()
                        > MOST_LEVELS;
    }

    /** As in the keys of fixed values. */
    private String level(String variable, int row, int lag) {
        String value = rates.rows.value(variable, row, lag).text();
        return variable.equals(Rows.SEX) && !value.equals("unknown") ? value : variable + "=" + value;
    }

    private String indexed(String name, int occasion, String group) {
        String index = occasion < 0 ? group : labels.get(occasion) + (group.isEmpty() ? "" : "," + group);
        if (index.isEmpty()) {
            return name;
        }
        return name.endsWith("]")
                ? name.substring(0, name.length() - 1) + "," + index + "]"
                : Variable.indexed(name, index);
    }
}
