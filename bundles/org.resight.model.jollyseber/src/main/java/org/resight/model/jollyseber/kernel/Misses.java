package org.resight.model.jollyseber.kernel;

import java.util.Arrays;

/** The chance q = 1 - p of being missed, for each sighting cell and node. */
final class Misses {
    private final Grid grid;
    private final double[] fixed;
    private final double[][] scratch;

    final double[][] values;

    /** The derivative of the log likelihood by log q. */
    final double[][] masses;

    Misses(Graph graph, Grid grid) {
        this.grid = grid;
        fixed = graph.fixedMisses;
        values = grid.table(fixed.length);
        masses = grid.table(fixed.length);
        scratch = grid.table(1);
    }

    /** q = 1 / (1 + exp(logit + σu)). Gives the largest logit, or 0 if that is larger. */
    double set(double[] logits) {
        double largest = 0;
        for (int cell = 0; cell < fixed.length; cell++) {
            if (Double.isNaN(fixed[cell])) {
                largest = Math.max(largest, logits[cell]);
                miss(Math.exp(logits[cell]), grid.oddsRatios, values[cell], grid.size);
            } else {
                Arrays.fill(values[cell], fixed[cell]);
            }
        }
        return largest;
    }

    private static void miss(double odds, double[] oddsRatios, double[] misses, int nodes) {
        for (int k = 0; k < nodes; k++) {
            misses[k] = 1 / (1 + odds * oddsRatios[k]);
        }
    }

    /** d log q / d logit = q - 1. Writes each cell's slope, and adds to the slope by the effect at each node. */
    void pullBack(double[] logitSlopes, double[] effectSlopes) {
        for (int cell = 0; cell < fixed.length; cell++) {
            if (Double.isNaN(fixed[cell])) {
                slopes(values[cell], masses[cell], scratch[0], effectSlopes, grid.size);
                logitSlopes[cell] = grid.sum(scratch[0]);
            }
        }
    }

    private static void slopes(double[] misses, double[] mass, double[] slopes, double[] effectSlopes, int nodes) {
        for (int k = 0; k < nodes; k++) {
            double slope = (misses[k] - 1) * mass[k];
            slopes[k] = slope;
            effectSlopes[k] += slope;
            mass[k] = 0;
        }
    }
}
