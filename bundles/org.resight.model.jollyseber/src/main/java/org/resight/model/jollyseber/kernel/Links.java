package org.resight.model.jollyseber.kernel;

import java.util.random.RandomGenerator;

/**
 * The heads and tails. With R(t) the run of misses through t, an opening is O(t) = H(t) / R(t-1) and a closing is
 * C(t) = χ(t) R(t). The misses then cancel from both recursions, which become one, read in two directions:
 *
 * <pre>
 * O(t) = b(t) / R(t-1)       + φ(t)   O(t-1)
 * C(t) = (1 - φ(t+1)) × R(t) + φ(t+1) C(t+1)
 * </pre>
 *
 * Where an epoch ends between the two years, the second summand carries the earlier of their runs as a factor.
 */
final class Links {
    private final Grid grid;
    private final Runs runs;
    private final int[] signs;
    private final int[] ends;
    private final int[] marks;
    private final int[] survivals;
    private final int[] nexts;

    /** The miss between the two years if that is fixed, and so in no run; else 1. */
    private final double[] fixedMisses;

    private final double[] endChances;
    private final double[] onwardChances;
    private final int[] carries;
    private final double[][] scratch;
    private int epoch;

    final int[] runOf;
    final double[][] values;

    /** The derivative of the log likelihood by the value. */
    final double[][] slopes;

    /** The expected number of animals whose lives reach each link. */
    final double[] animals;

    Links(Graph graph, Grid grid, Runs runs) {
        this.grid = grid;
        this.runs = runs;
        signs = graph.ofLinks(Graph.Link::sign);
        runOf = graph.ofLinks(Graph.Link::run);
        ends = graph.ofLinks(Graph.Link::end);
        marks = graph.ofLinks(Graph.Link::mark);
        survivals = graph.ofLinks(link -> link.onward().survival());
        nexts = graph.ofLinks(link -> link.onward().next());
        int[] cells = graph.ofLinks(link -> link.onward().cell());
        fixedMisses = new double[cells.length];
        for (int link = 1; link < cells.length; link++) {
            double miss = nexts[link] == Graph.NONE ? 1 : graph.fixedMisses[cells[link]];
            fixedMisses[link] = Double.isNaN(miss) ? 1 : miss;
        }
        endChances = new double[cells.length];
        onwardChances = new double[cells.length];
        carries = new int[cells.length];
        animals = new double[cells.length];
        values = grid.table(cells.length);
        slopes = grid.table(cells.length);
        scratch = grid.table(1);
    }

    void set(double[] chances, int newEpoch) {
        if (newEpoch != epoch) {
            findCarries(newEpoch);
        }
        for (int link = 1; link < ends.length; link++) {
            endChances[link] = chances[ends[link]] * chances[marks[link]];
            onwardChances[link] = chances[survivals[link]] * fixedMisses[link];
            step(
                    endChances[link],
                    base(link),
                    onwardChances[link],
                    runs.values[carries[link]],
                    values[nexts[link]],
                    values[link],
                    grid.size);
        }
    }

    private void findCarries(int newEpoch) {
        epoch = newEpoch;
        for (int link = 1; link < ends.length; link++) {
            int earlier = Math.min(runOf[link], runOf[nexts[link]]);
            boolean restarts = runOf[link] != runOf[nexts[link]] && runs.lengths[earlier] % epoch == 0;
            carries[link] = restarts ? earlier : Graph.NONE;
        }
    }

    private double[] base(int link) {
        return signs[link] > 0 ? runs.values[runOf[link]] : runs.inverses[runOf[link]];
    }

    private static void step(
            double end, double[] base, double onward, double[] carry, double[] next, double[] value, int nodes) {
        for (int k = 0; k < nodes; k++) {
            value[k] = end * base[k] + onward * carry[k] * next[k];
        }
    }

    /** The animals at a link part into those whose lives end there, at its run, and those whose lives go on. */
    void pullBack(double[] counts) {
        for (int link = ends.length - 1; link > 0; link--) {
            double[] mass = runs.masses[runOf[link]];
            double ended = animals[link];
            if (nexts[link] == Graph.NONE) {
                end(slopes[link], signs[link] * endChances[link], base(link), mass, grid.size);
            } else {
                part(link, mass, scratch[0], grid.size);
                ended = signs[link] * grid.sum(scratch[0]);
                animals[nexts[link]] += animals[link] - ended;
                counts[survivals[link]] += animals[link] - ended;
            }
            counts[ends[link]] += ended;
            counts[marks[link]] += ended;
            animals[link] = 0;
        }
    }

    private static void end(double[] slope, double end, double[] base, double[] mass, int nodes) {
        for (int k = 0; k < nodes; k++) {
            mass[k] += end * base[k] * slope[k];
            slope[k] = 0;
        }
    }

    private void part(int link, double[] mass, double[] ending, int nodes) {
        double[] slope = slopes[link];
        double[] next = slopes[nexts[link]];
        double[] base = base(link);
        double[] carry = runs.values[carries[link]];
        double end = signs[link] * endChances[link];
        double onward = onwardChances[link];
        for (int k = 0; k < nodes; k++) {
            double whole = slope[k];
            double ended = end * base[k] * whole;
            double goingOn = onward * carry[k] * whole;
            ending[k] = ended;
            mass[k] += ended;
            next[k] += goingOn;
            slope[k] = 0;
        }
    }

    /** Shares a link's value at one node, times {@code scale}, out among the numbers of years that a life goes on. */
    void addYears(int first, int node, double scale, double[] byYears) {
        double reached = scale;
        int years = 0;
        for (int link = first; link != Graph.NONE; link = nexts[link]) {
            byYears[years++] += reached * endChances[link] * base(link)[node];
            reached *= onwardChances[link] * runs.values[carries[link]][node];
        }
    }

    /** Of the lives that reach a link with the weights {@code reached × other}, the share that ends there. */
    double shareEnding(int link, double[] reached, double[] other) {
        if (nexts[link] == Graph.NONE) {
            return 1;
        }
        double[] base = base(link);
        double[] value = values[link];
        double ending = 0;
        double all = 0;
        for (int k = 0; k < grid.size; k++) {
            double weight = reached[k] * other[k];
            ending += weight * base[k];
            all += weight * value[k];
        }
        return endChances[link] * ending / all;
    }

    /** Writes the weights of the lives that end at a link, but for a constant. */
    void endAt(int link, double[] reached, double[] ended) {
        double[] base = base(link);
        for (int k = 0; k < grid.size; k++) {
            ended[k] = reached[k] * base[k];
        }
    }

    /** Gives the next link, and turns the weights of reaching this one into those of reaching that. */
    int goOn(int link, double[] reached) {
        double[] carry = runs.values[carries[link]];
        double onward = onwardChances[link];
        for (int k = 0; k < grid.size; k++) {
            reached[k] *= onward * carry[k];
        }
        return nexts[link];
    }

    /** Draws for how many years a life goes on from a link, at one node. */
    int drawYears(int first, int node, RandomGenerator random) {
        if (nexts[first] == Graph.NONE) {
            return 0;
        }
        double target = random.nextDouble() * values[first][node];
        double reached = 1;
        int years = 0;
        for (int link = first; nexts[link] != Graph.NONE; link = nexts[link]) {
            reached *= onwardChances[link] * runs.values[carries[link]][node];
            if (target >= reached * values[nexts[link]][node]) {
                break;
            }
            years++;
        }
        return years;
    }
}
