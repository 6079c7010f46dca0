package org.resight.sampler.metropolis;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.resight.api.BadInputException;
import org.resight.api.Progress;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Target;

/** One chain. A proposal is position + scale × root × a standard normal vector. */
final class Walk {
    private static final int TRIES = 100;
    private static final double BEST_RATE_IN_ONE_DIMENSION = 0.44;
    private static final double BEST_RATE_IN_MANY = 0.234;
    private static final double BEST_SCALE = 2.38;

    private final LogDensity density;
    private final int dimension;
    private final int sweeps;
    private final RandomGenerator random;
    private final Progress progress;
    private final double[] noise;
    private double[] position;
    private double[] proposal;
    private double logDensity = Double.NaN;
    /** The lower Cholesky factor of the posterior's covariance, as far as it is known. */
    private double[][] root;

    private double scale = 1;
    private long tunings;

    Walk(Target target, int sweeps, RandomGenerator random, Progress progress) {
        this.density = target.density();
        this.dimension = target.dimension();
        this.sweeps = sweeps;
        this.random = random;
        this.progress = progress;
        noise = new double[dimension];
        proposal = new double[dimension];
        position = new double[dimension];
        root = new double[dimension][dimension];
        for (int attempt = 0; attempt < TRIES && !Double.isFinite(logDensity); attempt++) {
            position = target.start(random).clone();
            logDensity = density.at(position);
        }
        if (!Double.isFinite(logDensity)) {
            throw new BadInputException("the sampler found nowhere to start: the log density was " + logDensity
                    + " at the last of " + TRIES + " points tried, and finite at none.");
        }
    }

    double[] position() {
        return position.clone();
    }

    double logDensity() {
        return logDensity;
    }

    /** Moves one coordinate at a time, which finds the bulk and each coordinate's scale however much those differ. */
    void approach(int iterations) {
        double[] widths = new double[dimension];
        Arrays.fill(widths, 1);
        for (int iteration = 0; iteration < iterations; iteration++) {
            for (int step = 0; step < sweeps * dimension; step++) {
                int i = step % dimension;
                System.arraycopy(position, 0, proposal, 0, dimension);
                proposal[i] += widths[i] * random.nextGaussian();
                widths[i] *= Math.exp((consider() - BEST_RATE_IN_ONE_DIMENSION) / Math.sqrt(1.0 + iteration));
            }
            tick();
        }
        for (int i = 0; i < dimension; i++) {
            root[i][i] = widths[i] / BEST_SCALE;
        }
        resetScale();
    }

    /** Walks on, and takes the covariance of what it saw for the next proposal. */
    void learn(int iterations) {
        double[][] seen = new double[iterations][];
        for (int i = 0; i < iterations; i++) {
            iterate(true);
            seen[i] = position();
        }
        if (dimension == 0) {
            return;
        }
        RealMatrix covariance = new Covariance(seen).getCovarianceMatrix();
        // A little of the old variances keeps the matrix of full rank when the window is short.
        double weight = 5.0 / (5 + iterations);
        for (int i = 0; i < dimension; i++) {
            covariance.addToEntry(
                    i,
                    i,
                    weight * Arrays.stream(root[i]).map(entry -> entry * entry).sum());
        }
        root = new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData();
        resetScale();
    }

    /** Gives the mean acceptance probability. A tuning iteration changes the scale, so it must not be kept. */
    double iterate(boolean tuning) {
        double best = BEST_RATE_IN_MANY + (BEST_RATE_IN_ONE_DIMENSION - BEST_RATE_IN_MANY) / dimension;
        double sum = 0;
        for (int step = 0; step < sweeps * dimension; step++) {
            for (int i = 0; i < dimension; i++) {
                noise[i] = random.nextGaussian();
                double move = 0;
                for (int j = 0; j <= i; j++) {
                    move += root[i][j] * noise[j];
                }
                proposal[i] = position[i] + scale * move;
            }
            double chance = consider();
            sum += chance;
            if (tuning) {
                scale *= Math.exp((chance - best) / Math.pow(10.0 + tunings++, 0.7));
            }
        }
        tick();
        return sum / Math.max(1, sweeps * dimension);
    }

    /** Accepts or rejects the proposal, and gives its acceptance probability. */
    private double consider() {
        double proposed = density.at(proposal);
        double chance = Double.isFinite(proposed) ? Math.min(1, Math.exp(proposed - logDensity)) : 0;
        if (random.nextDouble() < chance) {
            double[] old = position;
            position = proposal;
            proposal = old;
            logDensity = proposed;
        }
        return chance;
    }

    private void resetScale() {
        scale = BEST_SCALE / Math.sqrt(dimension);
        tunings = 0;
    }

    private void tick() {
        progress.checkCancelled();
        progress.advance(1);
    }
}
