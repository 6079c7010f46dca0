package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The integrals over an individual effect that lasts for life. Each integrand is an opening × a closing × a row of {@link Weights}. */
final class LifelongIntegrals implements Integrals {
    /** The widest range, in logs, that one run may have, and that each of several epochs may have. */
    private static final double WHOLE_RANGE = 600;

    private static final double EPOCH_RANGE = 330;

    private final Quadrature quadrature;
    private final Grid grid;
    private final Misses misses;
    private final Runs runs;
    private final Links links;
    private final Weights weights;
    private final Fours fours;
    private final Crowds crowds;
    private final int[] openings;
    private final int[] closings;
    private final int[] sightings;

    /** The running totals of the selected integrand, and the derivative of the log likelihood by the effect σu at each node. */
    private final double[][] work;

    private int lastNode;

    LifelongIntegrals(Graph graph, Quadrature quadrature) {
        this.quadrature = quadrature;
        grid = new Grid(quadrature);
        misses = new Misses(graph, grid);
        runs = new Runs(graph, grid, misses);
        links = new Links(graph, grid, runs);
        openings = graph.integrals.column(0);
        closings = graph.integrals.column(1);
        sightings = graph.integrals.column(2);
        weights = new Weights(grid, runs, runsOf(openings), runsOf(closings), sightings);
        fours = new Fours(graph, grid, links, weights, quadrature.reach() == 0);
        crowds = new Crowds(grid, links);
        work = grid.table(2);
    }

    private int[] runsOf(int[] sides) {
        return Arrays.stream(sides).map(link -> links.runOf[link]).toArray();
    }

    @Override
    public void set(double[] logits, double[] sds, double[] chances) {
        double sd = sds[0];
        grid.set(sd);
        // No log q lies further below 0 than this.
        int epoch = epoch(misses.set(logits) + sd * quadrature.reach() + 0.7);
        runs.set(epoch);
        weights.set(epoch, sd);
        links.set(chances, epoch);
        fours.set();
    }

    /** Few lengths are used, since each needs a plan of its own. */
    private int epoch(double rangeOfOne) {
        int safe = runs.longest * rangeOfOne <= WHOLE_RANGE
                ? runs.longest
                : Integer.highestOneBit(Math.max(1, (int) (EPOCH_RANGE / rangeOfOne)));
        return Math.min(safe, quadrature.longestEpoch());
    }

    @Override
    public double value(int integral) {
        if (fours.holds[integral]) {
            return fours.values[integral];
        }
        double[] opening = links.values[openings[integral]];
        double[] closing = links.values[closings[integral]];
        double[] weight = weights.row(integral);
        int nodes = grid.size;
        if (nodes == 1) {
            return opening[0] * closing[0] * weight[0];
        }
        // A sum cannot be vectorised in a fixed order, so two scalar sums beat a vector loop followed by one.
        double even = 0;
        double odd = 0;
        for (int k = 0; k < nodes - 1; k += 2) {
            even += opening[k] * closing[k] * weight[k];
            odd += opening[k + 1] * closing[k + 1] * weight[k + 1];
        }
        return even + odd;
    }

    @Override
    public double logScale(int integral) {
        return weights.logScale(integral);
    }

    @Override
    public void count(int integral, double animals, double value) {
        links.animals[openings[integral]] += animals;
        links.animals[closings[integral]] += animals;
        if (fours.holds[integral]) {
            fours.scales[integral] = animals / value;
            return;
        }
        double[] opening = links.values[openings[integral]];
        double[] closing = links.values[closings[integral]];
        double[] openingSlope = links.slopes[openings[integral]];
        double[] closingSlope = links.slopes[closings[integral]];
        double[] weight = weights.row(integral);
        double[] effectSlopes = work[1];
        double scale = animals / value;
        double seen = sightings[integral];
        int nodes = grid.size;
        for (int k = 0; k < nodes; k++) {
            double before = opening[k];
            double byOpening = weight[k] * closing[k] * scale;
            double byClosing = weight[k] * before * scale;
            openingSlope[k] += byOpening;
            closingSlope[k] += byClosing;
            effectSlopes[k] += seen * before * byOpening;
        }
    }

    @Override
    public void pullBack(double[] counts, double[] logitSlopes, double[] sdSlopes) {
        double[] effectSlopes = work[1];
        fours.pullBack(effectSlopes);
        links.pullBack(counts);
        runs.pullBack();
        misses.pullBack(logitSlopes, effectSlopes);
        double slope = 0;
        for (int k = 0; k < grid.size; k++) {
            slope += grid.nodes[k] * effectSlopes[k];
            effectSlopes[k] = 0;
        }
        sdSlopes[0] = slope;
    }

    @Override
    public void select(int integral) {
        double[] opening = links.values[openings[integral]];
        double[] closing = links.values[closings[integral]];
        double[] weight = weights.row(integral);
        double[] cumulative = work[0];
        double total = 0;
        for (int k = 0; k < grid.size; k++) {
            total += opening[k] * closing[k] * weight[k];
            cumulative[k] = total;
        }
    }

    @Override
    public void years(int integral, double[] before, double[] after) {
        Arrays.fill(before, 0);
        Arrays.fill(after, 0);
        double[] opening = links.values[openings[integral]];
        double[] closing = links.values[closings[integral]];
        double[] weight = weights.row(integral);
        double total = value(integral);
        for (int k = 0; k < grid.size; k++) {
            links.addYears(openings[integral], k, closing[k] * weight[k] / total, before);
            links.addYears(closings[integral], k, opening[k] * weight[k] / total, after);
        }
    }

    @Override
    public int drawNode(RandomGenerator random) {
        return grid.size == 1 ? 0 : Choices.draw(work[0], 0, grid.size, random);
    }

    @Override
    public int drawYearsBefore(int integral, int node, RandomGenerator random) {
        return links.drawYears(openings[integral], node, random);
    }

    @Override
    public int drawYearsAfter(int integral, int node, RandomGenerator random) {
        lastNode = node;
        return links.drawYears(closings[integral], node, random);
    }

    void drawCrowd(int integral, int animals, RandomGenerator random, Crowds.Years before, Crowds.Years after) {
        crowds.draw(openings[integral], closings[integral], weights.row(integral), animals, random, before, after);
    }

    @Override
    public double lastDeviate() {
        return grid.nodes[lastNode];
    }
}
