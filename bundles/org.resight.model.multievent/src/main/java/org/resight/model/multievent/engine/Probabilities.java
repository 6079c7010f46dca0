package org.resight.model.multievent.engine;

/** The {@link Matrices} at given values of the parameters. States and events count from 0. */
public final class Probabilities {
    private final Matrices matrices;
    private final double[] values;

    Probabilities(Matrices matrices, double[] values) {
        this.matrices = matrices;
        this.values = values;
    }

    public double initial(int state) {
        return values[matrices.initial[state]];
    }

    public double transition(int from, int to) {
        return values[matrices.transition[from][to]];
    }

    public double observation(int state, int event) {
        return values[matrices.observation[event][state]];
    }

    /** The probability of an event, given that the animal is seen. */
    public double firstSighting(int state, int event) {
        return values[matrices.firstSighting[event][state]];
    }
}
