package org.resight.model.jollyseber.kernel;

import java.util.random.RandomGenerator;

/**
 * The heads and tails, which are one recursion read in two directions:
 *
 * <pre>
 * H(t) = b(t)       + φ(t)   q(t-1) H(t-1)
 * χ(t) = 1 - φ(t+1) + φ(t+1) q(t+1) χ(t+1)
 * </pre>
 */
final class Links {
    private final Grid grid;
    private final Misses misses;
    private final int[] ends;
    private final int[] marks;
    private final int[] survivals;
    private final int[] cells;
    private final int[] nexts;

    /** The second summand's share of the value: the chance that the life goes on for another year, unseen. */
    private final double[][] onward;

    final double[][] values;

    /** The derivative of the log likelihood by the log of the value. */
    final double[][] masses;

    /** Each row of masses, summed. */
    final double[] totals;

    Links(Graph graph, Grid grid, Misses misses) {
        this.grid = grid;
        this.misses = misses;
        ends = graph.links.column(0);
        marks = graph.links.column(1);
        survivals = graph.links.column(2);
        cells = graph.links.column(3);
        nexts = graph.links.column(4);
        values = grid.table(ends.length);
        onward = grid.table(ends.length);
        masses = grid.table(ends.length);
        totals = new double[ends.length];
    }

    void set(double[] chances) {
        values[Graph.NONE] = grid.ones;
        for (int link = 1; link < ends.length; link++) {
            step(
                    chances[ends[link]] * chances[marks[link]],
                    chances[survivals[link]],
                    misses.values[cells[link]],
                    values[nexts[link]],
                    values[link],
                    onward[link],
                    grid.size);
        }
    }

    private static void step(
            double end, double survival, double[] miss, double[] next, double[] value, double[] share, int nodes) {
        for (int k = 0; k < nodes; k++) {
            double goesOn = survival * miss[k] * next[k];
            double whole = end + goesOn;
            value[k] = whole;
            share[k] = goesOn / (whole + Double.MIN_NORMAL);
        }
    }

    /** The mass at a link parts into the lives that end there and those that go on. */
    void pullBack(double[] counts) {
        for (int link = ends.length - 1; link > 0; link--) {
            double[] mass = masses[link];
            Runs.multiply(mass, onward[link], mass, grid.size);
            double goingOn = grid.sum(mass);
            Runs.handOn(mass, masses[nexts[link]], 1, misses.masses[cells[link]], grid.size);
            totals[nexts[link]] += goingOn;
            counts[survivals[link]] += goingOn;
            counts[ends[link]] += totals[link] - goingOn;
            counts[marks[link]] += totals[link] - goingOn;
            totals[link] = 0;
        }
    }

    /** Draws for how many years a life goes on from a link, at one node. */
    int drawYears(int first, int node, RandomGenerator random) {
        if (first == Graph.NONE) {
            return 0;
        }
        double uniform = random.nextDouble();
        double reached = 1;
        int years = 0;
        for (int link = first; link != Graph.NONE; link = nexts[link]) {
            reached *= onward[link][node];
            if (uniform >= reached) {
                break;
            }
            years++;
        }
        return years;
    }
}
