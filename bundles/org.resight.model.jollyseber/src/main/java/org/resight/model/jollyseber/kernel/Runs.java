package org.resight.model.jollyseber.kernel;

/**
 * Running products of q, so that the product over any stretch of years is a ratio of two. To stay within the range of
 * a double they start again from 1 after each epoch of so many factors; {@link Weights} puts the whole epochs back.
 */
final class Runs {
    private final Grid grid;
    private final Misses misses;
    private final int[] cells;

    final int[] parents;

    /** The number of factors in each run. */
    final int[] lengths;

    final int longest;
    final double[][] values;
    final double[][] inverses;

    /** The derivative of the log likelihood by the log of the whole run, which no epoch changes. */
    final double[][] masses;

    Runs(Graph graph, Grid grid, Misses misses) {
        this.grid = grid;
        this.misses = misses;
        parents = graph.runs.column(0);
        cells = graph.runs.column(1);
        lengths = new int[parents.length];
        int most = 1;
        for (int run = 1; run < lengths.length; run++) {
            lengths[run] = lengths[parents[run]] + 1;
            most = Math.max(most, lengths[run]);
        }
        longest = most;
        values = grid.table(parents.length);
        inverses = grid.table(parents.length);
        masses = grid.table(parents.length);
    }

    void set(int epoch) {
        values[Graph.NONE] = grid.ones;
        inverses[Graph.NONE] = grid.ones;
        for (int run = 1; run < parents.length; run++) {
            int parent = epoch < longest && lengths[parents[run]] % epoch == 0 ? Graph.NONE : parents[run];
            extend(values[parent], misses.values[cells[run]], values[run], inverses[run], grid.size);
        }
    }

    private static void extend(double[] before, double[] miss, double[] value, double[] inverse, int nodes) {
        for (int k = 0; k < nodes; k++) {
            double product = before[k] * miss[k];
            value[k] = product;
            inverse[k] = 1 / product;
        }
    }

    /** The log of a run is the log of its parent plus log q. */
    void pullBack() {
        for (int run = parents.length - 1; run > 0; run--) {
            handOn(masses[run], masses[parents[run]], misses.masses[cells[run]], grid.size);
        }
    }

    private static void handOn(double[] mass, double[] first, double[] second, int nodes) {
        for (int k = 0; k < nodes; k++) {
            double moved = mass[k];
            first[k] += moved;
            second[k] += moved;
            mass[k] = 0;
        }
    }
}
