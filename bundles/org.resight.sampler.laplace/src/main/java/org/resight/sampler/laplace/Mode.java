package org.resight.sampler.laplace;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.resight.api.Progress;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Target;

/**
 * A peak of a log density.
 *
 * @param precisionRoot the upper Cholesky factor of minus the Hessian there
 */
record Mode(RealVector position, double height, RealMatrix precisionRoot) {
    private static final int MOST_STEPS = 500;
    private static final double STEP = 1e-4;
    private static final double GAIN_LEFT = 1e-6;
    private static final double LARGEST_DAMPING = 1e12;

    /**
     * Climbs by Newton's method, damped as Levenberg's is. The Hessian is needed in the end anyway, and unlike a line
     * search this copes with places where the density is zero.
     */
    static Optional<Mode> find(Target target, RandomGenerator random, Progress progress) {
        LogDensity density = target.density();
        RealVector position = new ArrayRealVector(target.start(random));
        double height = density.at(position.toArray());
        double damping = 1;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(height) && damping < LARGEST_DAMPING; step++) {
            progress.checkCancelled();
            RealVector slope = gradient(density, position);
            RealMatrix precision = precision(density, position);
            Optional<CholeskyDecomposition> exact = factor(precision, 0);
            if (exact.isPresent() && exact.get().getSolver().solve(slope).dotProduct(slope) < GAIN_LEFT) {
                progress.advance(1);
                return Optional.of(new Mode(position, height, exact.get().getLT()));
            }
            for (; damping < LARGEST_DAMPING; damping *= 4) {
                Optional<RealVector> next = factor(precision, damping)
                        .map(damped -> damped.getSolver().solve(slope))
                        .map(position::add);
                double there = next.map(point -> density.at(point.toArray())).orElse(Double.NaN);
                if (there > height) {
                    position = next.orElseThrow();
                    height = there;
                    damping = Math.max(1e-9, damping / 4);
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<CholeskyDecomposition> factor(RealMatrix precision, double damping) {
        try {
            RealMatrix damped = precision.add(MatrixUtils.createRealIdentityMatrix(precision.getRowDimension())
                    .scalarMultiply(damping));
            return Double.isFinite(damped.getNorm())
                    ? Optional.of(new CholeskyDecomposition(damped))
                    : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    private static RealVector gradient(LogDensity density, RealVector position) {
        double[] slope = new double[position.getDimension()];
        if (density instanceof DifferentiableLogDensity differentiable) {
            differentiable.at(position.toArray(), slope);
        } else {
            Arrays.setAll(
                    slope,
                    i -> (density.at(moved(position, i, STEP).toArray())
                                    - density.at(moved(position, i, -STEP).toArray()))
                            / (2 * STEP));
        }
        return new ArrayRealVector(slope, false);
    }

    private static RealMatrix precision(LogDensity density, RealVector position) {
        int dimension = position.getDimension();
        RealMatrix change = MatrixUtils.createRealMatrix(dimension, dimension);
        for (int i = 0; i < dimension; i++) {
            change.setRowVector(
                    i,
                    gradient(density, moved(position, i, -STEP)).subtract(gradient(density, moved(position, i, STEP))));
        }
        return change.add(change.transpose()).scalarMultiply(1 / (4 * STEP));
    }

    private static RealVector moved(RealVector position, int coordinate, double by) {
        RealVector moved = position.copy();
        moved.addToEntry(coordinate, by);
        return moved;
    }
}
