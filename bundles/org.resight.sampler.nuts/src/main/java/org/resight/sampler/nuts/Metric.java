package org.resight.sampler.nuts;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A factor A of the inverse mass matrix A A'. Momenta live in the coordinates that A makes round, where they are
 * standard normal. A metric is immutable, so chains share it.
 */
sealed interface Metric {
    /** position += step A momentum */
    void drift(double[] position, double[] momentum, double step);

    /** force = A' gradient */
    void force(double[] gradient, double[] force);

    /** The inverse of A, times a difference of positions. */
    double[] standardized(double[] difference);

    /** A scale for each coordinate. */
    final class Diagonal implements Metric {
        private final double[] scales;

        Diagonal(double[] scales) {
            this.scales = scales;
        }

        @Override
        public void drift(double[] position, double[] momentum, double step) {
            for (int i = 0; i < scales.length; i++) {
                position[i] += step * scales[i] * momentum[i];
            }
        }

        @Override
        public void force(double[] gradient, double[] force) {
            for (int i = 0; i < scales.length; i++) {
                force[i] = scales[i] * gradient[i];
            }
        }

        @Override
        public double[] standardized(double[] difference) {
            double[] standard = new double[scales.length];
            Arrays.setAll(standard, i -> difference[i] / scales[i]);
            return standard;
        }
    }

    /** A full matrix. It is kept by rows and by columns, so that both products are loops that the JIT vectorises. */
    final class Dense implements Metric {
        private final double[][] rows;
        private final double[][] columns;
        private final double[][] inverseColumns;

        Dense(RealMatrix factor) {
            rows = factor.getData();
            columns = factor.transpose().getData();
            inverseColumns = new LUDecomposition(factor.transpose(), 0)
                    .getSolver()
                    .getInverse()
                    .getData();
        }

        @Override
        public void drift(double[] position, double[] momentum, double step) {
            for (int i = 0; i < columns.length; i++) {
                Vectors.addScaled(position, step * momentum[i], columns[i]);
            }
        }

        @Override
        public void force(double[] gradient, double[] force) {
            Arrays.fill(force, 0);
            for (int i = 0; i < rows.length; i++) {
                Vectors.addScaled(force, gradient[i], rows[i]);
            }
        }

        @Override
        public double[] standardized(double[] difference) {
            double[] standard = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                Vectors.addScaled(standard, difference[i], inverseColumns[i]);
            }
            return standard;
        }

        /** The product of this factor and one that holds in its coordinates. */
        Dense times(double[][] inner) {
            return new Dense(new Array2DRowRealMatrix(Vectors.across(columns, inner), false));
        }
    }
}
