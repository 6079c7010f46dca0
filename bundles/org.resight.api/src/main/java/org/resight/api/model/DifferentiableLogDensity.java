package org.resight.api.model;

/** A log density that also gives its exact gradient. */
@FunctionalInterface
public interface DifferentiableLogDensity extends LogDensity {
    /** The log density, with its gradient written over {@code gradient}. */
    double at(double[] position, double[] gradient);

    @Override
    default double at(double[] position) {
        return at(position, new double[position.length]);
    }
}
