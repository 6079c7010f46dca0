package org.resight.model.multievent.engine;

import org.resight.model.multievent.graph.Tape;

/** Takes a position to the values of a tape's nodes, and slopes of those back. It is working space for one thread. */
final class Evaluation {
    final double[] nodes;
    final double[] nodeSlopes;

    private final Rates rates;
    private final Tape tape;

    private final double[] values;
    private final double[] slopes;
    private final double[] inputs;
    private final double[] inputSlopes;

    Evaluation(Rates rates, Tape tape) {
        this.rates = rates;
        this.tape = tape;

        nodes = tape.newValues();
        nodeSlopes = new double[nodes.length];

        values = new double[rates.parameters.size()];
        slopes = new double[values.length];
        inputs = new double[rates.inputs.size()];
        inputSlopes = new double[inputs.length];
    }

    /** Fills {@link #nodes}, and gives the log prior with its Jacobians. */
    double at(double[] position) {
        double logPrior = rates.parameters.constrain(position, values);
        rates.inputs.fill(values, inputs);
        tape.evaluate(inputs, nodes);
        return logPrior;
    }

    /** Writes the gradient of the log prior plus whatever has the slopes in {@link #nodeSlopes}. */
    void pullBack(double[] position, double[] gradient) {
        tape.pullBack(nodes, nodeSlopes, inputSlopes);
        rates.inputs.pullBack(inputSlopes, slopes);
        rates.parameters.pullBack(position, values, slopes, gradient);
    }
}
