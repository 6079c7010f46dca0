package org.resight.numerics.parameter;

import java.util.random.RandomGenerator;

/** Some values that are made from some coordinates of a position, and perhaps from the values of earlier blocks. */
interface Block {
    /** How many coordinates it takes. */
    int dimension();

    /** Writes its values from the coordinates at {@code first}, and gives their log prior with the Jacobian. */
    double constrain(double[] position, int first, double[] values);

    /** The adjoint of {@link #constrain}: writes its part of the gradient, and adds to the slopes of earlier blocks. */
    void pullBack(double[] position, int first, double[] values, double[] slopes, double[] gradient);

    /** Writes its coordinates of a start. The values of earlier blocks are set. */
    void start(RandomGenerator random, double[] position, int first, double[] values);
}
