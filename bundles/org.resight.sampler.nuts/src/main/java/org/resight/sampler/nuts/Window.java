package org.resight.sampler.nuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Draws and their gradients from a stretch of warm-up, and the metric that they suggest.
 *
 * <p>The metric minimises the Fisher divergence of the rescaled posterior from a standard normal (Seyboldt, Carlson and
 * Carpenter): it is the geometric mean of the draws' covariance and the inverse of the gradients'. For a normal
 * posterior that is exact however poorly the draws cover it, so short windows do.
 */
final class Window {
    private static final double RIDGE = 0.1;

    private final List<double[]> positions = new ArrayList<>();
    private final List<double[]> gradients = new ArrayList<>();

    /** The windows that a pooled one was made of. */
    private final List<Window> parts = new ArrayList<>();

    void add(Point point) {
        positions.add(point.position.clone());
        gradients.add(point.gradient.clone());
    }

    int size() {
        return positions.size();
    }

    /** The windows of several chains as one. Each is centred first, so chains that lie apart do not widen it. */
    static Window pooled(List<Window> windows) {
        Window pooled = new Window();
        pooled.parts.addAll(windows);
        for (Window window : windows) {
            pooled.positions.addAll(centred(window.positions));
            pooled.gradients.addAll(centred(window.gradients));
        }
        return pooled;
    }

    private static List<double[]> centred(List<double[]> rows) {
        List<double[]> centred = new ArrayList<>();
        double[] mean = new double[rows.get(0).length];
        for (double[] row : rows) {
            // Measured from the first row, a chain that has not moved gives exact zeros.
            double[] moved = row.clone();
            Vectors.addScaled(moved, -1, rows.get(0));
            Vectors.addScaled(mean, 1.0 / rows.size(), moved);
            centred.add(moved);
        }
        for (double[] row : centred) {
            Vectors.addScaled(row, -1, mean);
        }
        return centred;
    }

    /**
     * A position in the coordinates in which the posterior of a pooled window is about standard normal. The mean of
     * the gradients corrects that of the draws, which for a normal posterior gives its centre exactly.
     */
    double[] offsetOf(double[] position, Metric metric) {
        double[] difference = position.clone();
        double[] meanGradient = new double[position.length];
        for (Window part : parts) {
            part.positions.forEach(row -> Vectors.addScaled(difference, -1.0 / size(), row));
            part.gradients.forEach(row -> Vectors.addScaled(meanGradient, 1.0 / size(), row));
        }
        double[] offset = metric.standardized(difference);
        double[] correction = new double[position.length];
        metric.force(meanGradient, correction);
        Vectors.addScaled(offset, -1, correction);
        return offset;
    }

    /** The largest correlation of a coordinate with its next draw, in a pooled window. NaN if one has not moved. */
    double persistence() {
        double[] squares = sumsOfSquares(positions);
        double[] products = new double[squares.length];
        for (int draw = 1; draw < size(); draw++) {
            double[] before = positions.get(draw - 1);
            double[] after = positions.get(draw);
            for (int i = 0; i < products.length; i++) {
                products[i] += before[i] * after[i];
            }
        }
        return IntStream.range(0, products.length)
                .mapToDouble(i -> products[i] / squares[i])
                .max()
                .orElse(Double.NaN);
    }

    /** The scales of a pooled window; empty if the draws have not moved. */
    Optional<Metric> diagonal() {
        return scales().map(Metric.Diagonal::new);
    }

    /**
     * The full metric of a pooled window, learnt in the coordinates of the one that it was drawn with. So the ridge draws
     * it towards that one, and does not undo a strong correlation that was known already.
     */
    Optional<Metric> dense(Metric used) {
        if (!(used instanceof Metric.Dense known)) {
            return scales().map(scales ->
                    factor(scales).<Metric>map(Metric.Dense::new).orElseGet(() -> new Metric.Diagonal(scales)));
        }
        Window round = new Window();
        positions.forEach(row -> round.positions.add(known.standardized(row)));
        for (double[] gradient : gradients) {
            double[] force = new double[gradient.length];
            known.force(gradient, force);
            round.gradients.add(force);
        }
        return round.scales().flatMap(round::factor).map(inner -> known.times(inner.getData()));
    }

    private Optional<double[]> scales() {
        double[] spread = sumsOfSquares(positions);
        double[] steepness = sumsOfSquares(gradients);
        double[] scales = new double[spread.length];
        for (int i = 0; i < scales.length; i++) {
            // Where the log density is a straight line, its gradient says nothing of the scale.
            double variance = steepness[i] > 0 ? Math.sqrt(spread[i] / steepness[i]) : spread[i] / size();
            // Nor does a gradient that hardly changes warrant steps far beyond all that the draws have covered.
            scales[i] = Math.sqrt(Math.min(variance, 100 * spread[i]));
            if (!(scales[i] > 0 && Double.isFinite(scales[i]))) {
                return Optional.empty();
            }
        }
        return Optional.of(scales);
    }

    /** With X and G = L L' the two covariances, A = L'^-1 (L' X L)^(1/4) solves (A A') G (A A') = X. */
    private Optional<RealMatrix> factor(double[] scales) {
        double[] inverses = Arrays.stream(scales).map(scale -> 1 / scale).toArray();
        try {
            double[][] lower = new CholeskyDecomposition(covariance(gradients, scales))
                    .getL()
                    .getData();
            double[][] product = Vectors.across(
                    Vectors.across(covariance(positions, inverses).getData(), lower), lower);
            RealMatrix square = new Array2DRowRealMatrix(product, false);
            EigenDecomposition eigen =
                    new EigenDecomposition(square.add(square.transpose()).scalarMultiply(0.5));
            RealMatrix factor = new Array2DRowRealMatrix(scales.length, scales.length);
            for (int i = 0; i < scales.length; i++) {
                double eigenvalue = eigen.getRealEigenvalue(i);
                if (!(eigenvalue > 0)) {
                    return Optional.empty();
                }
                double[] column = eigen.getEigenvector(i).toArray();
                solveTransposed(lower, column);
                double length = Math.sqrt(Math.sqrt(eigenvalue));
                for (int row = 0; row < column.length; row++) {
                    factor.setEntry(row, i, length * column[row] * scales[row]);
                }
            }
            return Optional.of(factor);
        } catch (MathIllegalArgumentException | MathIllegalStateException | MathArithmeticException e) {
            // Draws from far out in the tails can be too ill-conditioned to factor. The next window tries again.
            return Optional.empty();
        }
    }

    /** Replaces b by the x of L' x = b, with the loop of {@link Vectors#across} and for its reason. */
    private static void solveTransposed(double[][] lower, double[] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            double x = b[i] / lower[i][i];
            Vectors.addScaled(b, -x, lower[i]);
            b[i] = x;
        }
    }

    private static double[] sumsOfSquares(List<double[]> rows) {
        double[] sums = new double[rows.get(0).length];
        for (double[] row : rows) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += row[i] * row[i];
            }
        }
        return sums;
    }

    /** The covariance of the rescaled rows, with a ridge that fades fast as the draws come to outnumber the dimensions. */
    private static RealMatrix covariance(List<double[]> rows, double[] scales) {
        int dimension = scales.length;
        double[][] sums = new double[dimension][dimension];
        for (double[] row : rows) {
            for (int i = 0; i < dimension; i++) {
                Vectors.addScaled(sums[i], row[i], row);
            }
        }
        double crowding = Math.min(1, (double) dimension / rows.size());
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                sums[i][j] *= scales[i] * scales[j] / rows.size();
            }
            sums[i][i] += RIDGE * StrictMath.pow(crowding, 6);
        }
        return new Array2DRowRealMatrix(sums, false);
    }
}
