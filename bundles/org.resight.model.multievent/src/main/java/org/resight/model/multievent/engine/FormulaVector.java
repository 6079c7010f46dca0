package org.resight.model.multievent.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.Findings;
import org.resight.model.multievent.definition.ProbabilityVector;
import org.resight.model.multievent.graph.Graph;
import org.resight.numerics.formula.Design;
import org.resight.numerics.formula.Frame;
import org.resight.numerics.formula.Rate;
import org.resight.numerics.parameter.ParameterBuilder;

/**
 * Probabilities that follow formulas. One alone has the logit link. Several have the multinomial link: each formula
 * gives the log of its share over the rest, and they divide between them whatever fixed shares leave.
 */
final class FormulaVector implements BoundVector {
    private final ProbabilityVector vector;
    private final Choices choices;
    private final Graph graph;
    private final Inputs inputs;
    private final List<String> members;
    private final List<Rate> rates = new ArrayList<>();
    private final List<Design> designs = new ArrayList<>();
    private final Map<List<Integer>, int[]> nodes = new HashMap<>();
    private int[] covered = {};

    FormulaVector(ProbabilityVector vector, Choices choices, ParameterBuilder builder, Graph graph, Inputs inputs) {
        this.vector = vector;
        this.choices = choices;
        this.graph = graph;
        this.inputs = inputs;
        members = vector.members();
        for (String name : members) {
            if (!vector.isSingle()
                    && (choices.prior(name).isPresent()
                            || choices.prior(vector.key()).isPresent())) {
                throw choices.invalidPrior(
                        choices.prior(name).isPresent() ? name : vector.key(),
                        "this row follows formulas, so its priors are those of their coefficients, such as " + name
                                + ".intercept.");
            }
            rates.add(new Rate(name, choices.formula(name), choices.pathOf(name), builder));
        }
    }

    /** Adds the formulas' parameters for the rows that these uses need. */
    void bind(Rows rows, Set<Use> uses, Findings findings) {
        covered = IntStream.range(0, rows.size())
                .filter(row -> rows.animalsAt(row, uses) > 0)
                .toArray();
        Frame frame = rows.frame(covered, uses);
        for (int i = 0; i < rates.size(); i++) {
            designs.add(
                    rates.get(i).design(frame, choices.guess(members.get(i), vector.isSingle() ? 0.5 : 0.3), findings));
        }
    }

    @Override
    public boolean covers(int row) {
        return Arrays.binarySearch(covered, row) >= 0;
    }

    @Override
    public int node(String name, int row) {
        int place = Arrays.binarySearch(covered, row);
        if (vector.isSingle()) {
            Design design = designs.get(0);
            int cell = design.cellOf(place);
            return design.isFixed(cell)
                    ? graph.constant(fixed(design, cell))
                    : graph.inverseLogit(inputs.logit(design, cell));
        }
        List<Integer> cells =
                designs.stream().map(design -> design.cellOf(place)).toList();
        return nodes.computeIfAbsent(cells, this::shares)[
                name.equals(vector.rest()) ? members.size() : members.indexOf(name)];
    }

    private static double fixed(Design design, int cell) {
        return design.probability(cell, new double[0]);
    }

    /** share = room × exp(logit) / (1 + Σ exp(logit)), and last the rest. */
    private int[] shares(List<Integer> cells) {
        int[] shares = new int[members.size() + 1];
        double taken = 0;
        int total = Graph.ONE;
        for (int i = 0; i < members.size(); i++) {
            int repeats = vector.repeats(members.get(i));
            if (designs.get(i).isFixed(cells.get(i))) {
                taken += repeats * fixed(designs.get(i), cells.get(i));
            } else {
                shares[i] = graph.exp(inputs.logit(designs.get(i), cells.get(i)));
                total = graph.sum(total, graph.product(graph.constant(repeats), shares[i]));
            }
        }
        if (taken > 1 + 1e-9) {
            throw choices.invalidFixed(
                    vector.key(), "the fixed shares sum to " + (float) taken + ", but all must sum to 1.");
        }
        int rest = graph.quotient(graph.constant(taken > 1 - 1e-9 ? 0 : 1 - taken), total);
        for (int i = 0; i < members.size(); i++) {
            Design design = designs.get(i);
            shares[i] = design.isFixed(cells.get(i))
                    ? graph.constant(fixed(design, cells.get(i)))
                    : graph.product(shares[i], rest);
        }
        shares[members.size()] = rest;
        return shares;
    }

    /** For one probability with the formula ~ 1, a row in which it is not fixed. */
    OptionalInt constantRow() {
        if (!vector.isSingle() || !choices.formula(vector.key()).isConstant()) {
            return OptionalInt.empty();
        }
        Design design = designs.get(0);
        return IntStream.range(0, covered.length)
                .filter(i -> !design.isFixed(design.cellOf(i)))
                .map(i -> covered[i])
                .findFirst();
    }

    @Override
    public Set<String> variables() {
        Set<String> variables = new LinkedHashSet<>();
        rates.forEach(rate -> variables.addAll(rate.variables()));
        return variables;
    }
}
