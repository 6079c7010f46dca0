package org.resight.model.multievent.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.resight.model.multievent.graph.Graph;
import org.resight.numerics.formula.Design;

/** The inputs of a posterior's graph: the values of parameters, and the logits that formulas make of them. */
final class Inputs {
    private final Graph graph;
    private final List<Source> sources = new ArrayList<>();
    private final Map<Source, Integer> nodes = new HashMap<>();

    /** A cell of a design, or without one a slot of the parameters. */
    private record Source(@Nullable Design design, int index) {}

    Inputs(Graph graph) {
        this.graph = graph;
    }

    int value(int slot) {
        return node(new Source(null, slot));
    }

    int logit(Design design, int cell) {
        return node(new Source(design, cell));
    }

    private int node(Source source) {
        return nodes.computeIfAbsent(source, key -> {
            sources.add(key);
            return graph.input(sources.size() - 1);
        });
    }

    int size() {
        return sources.size();
    }

    void fill(double[] values, double[] inputs) {
        for (int i = 0; i < inputs.length; i++) {
            Source source = sources.get(i);
            Design design = source.design();
            inputs[i] = design == null ? values[source.index()] : design.logit(source.index(), values);
        }
    }

    /** The adjoint of {@link #fill}. */
    void pullBack(double[] inputSlopes, double[] slopes) {
        for (int i = 0; i < inputSlopes.length; i++) {
            Source source = sources.get(i);
            Design design = source.design();
            if (design == null) {
                slopes[source.index()] += inputSlopes[i];
            } else {
                design.addSlope(source.index(), inputSlopes[i], slopes);
            }
        }
    }
}
