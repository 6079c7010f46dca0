package org.resight.api.model;

/** The log of a posterior density, up to a constant. An instance may keep working space: use it on one thread. */
@FunctionalInterface
public interface LogDensity {
    /** At an unconstrained position, Jacobians included. Negative infinity where the density is zero. */
    double at(double[] position);
}
