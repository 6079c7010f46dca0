package org.resight.sampler.nuts;

/** A position with its momentum, and what the density gave there. */
final class Point {
    final double[] position;
    final double[] gradient;
    final double[] momentum;

    /** The gradient in the metric's coordinates. */
    final double[] force;

    /** The distance from the posterior's centre, in the metric's coordinates. Only an {@link Orbit} uses it. */
    final double[] offset;

    double logDensity;

    Point(int dimension) {
        position = new double[dimension];
        gradient = new double[dimension];
        momentum = new double[dimension];
        force = new double[dimension];
        offset = new double[dimension];
    }

    void set(Point other) {
        Vectors.copy(other.position, position);
        Vectors.copy(other.gradient, gradient);
        Vectors.copy(other.momentum, momentum);
        Vectors.copy(other.force, force);
        Vectors.copy(other.offset, offset);
        logDensity = other.logDensity;
    }

    /** The Hamiltonian. It is infinite where the density or its gradient is not a finite number. */
    double energy() {
        double energy = 0.5 * Vectors.dot(momentum, momentum) - logDensity;
        return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
    }
}
