package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The integrals over the individual effect. Each integrand is opening × closing × weight, where the opening is
 * H(f) over the run of misses before f, and the closing is χ(l) times the run of misses through l.
 */
final class Integrals {
    /** The widest range, in logs, that one run may have, and that each of several epochs may have. */
    private static final double WHOLE_RANGE = 600;

    private static final double EPOCH_RANGE = 330;

    private final Quadrature quadrature;
    private final Grid grid;
    private final Misses misses;
    private final Runs runs;
    private final Links links;
    private final Weights weights;
    private final Sides openings;
    private final Sides closings;
    private final int[] sightings;

    /** The integrand last computed, and the derivative of the log likelihood by the effect σu at each node. */
    private final double[][] work;

    /** The openings or the closings. */
    private final class Sides {
        final int[] ofIntegral;
        final int[] link;
        final int[] run;
        final double[][] values;
        final double[][] masses;
        final double[] totals;

        Sides(Tuples sides, int[] ofIntegral) {
            this.ofIntegral = ofIntegral;
            link = sides.column(0);
            run = sides.column(1);
            values = grid.table(link.length);
            masses = grid.table(link.length);
            totals = new double[link.length];
        }

        int[] runOfIntegral() {
            return Arrays.stream(ofIntegral).map(side -> run[side]).toArray();
        }

        void pullBack(double signOfRun) {
            for (int side = 0; side < link.length; side++) {
                Runs.handOn(masses[side], links.masses[link[side]], signOfRun, runs.masses[run[side]], grid.size);
                links.totals[link[side]] += totals[side];
                totals[side] = 0;
            }
        }
    }

    Integrals(Graph graph, Quadrature quadrature) {
        this.quadrature = quadrature;
        grid = new Grid(quadrature);
        misses = new Misses(graph, grid);
        runs = new Runs(graph, grid, misses);
        links = new Links(graph, grid, misses);
        openings = new Sides(graph.openings, graph.integrals.column(0));
        closings = new Sides(graph.closings, graph.integrals.column(1));
        sightings = graph.integrals.column(2);
        weights = new Weights(grid, runs, openings.runOfIntegral(), closings.runOfIntegral(), sightings);
        work = grid.table(2);
    }

    void set(double[] logits, double sd, double[] chances) {
        grid.set(sd);
        // No log q lies further below 0 than this.
        int epoch = epoch(misses.set(logits) + sd * quadrature.reach() + 0.7);
        runs.set(epoch);
        weights.set(epoch, sd);
        links.set(chances);
        for (int side = 0; side < openings.link.length; side++) {
            divide(
                    links.values[openings.link[side]],
                    runs.values[openings.run[side]],
                    openings.values[side],
                    grid.size);
        }
        for (int side = 0; side < closings.link.length; side++) {
            Runs.multiply(
                    links.values[closings.link[side]],
                    runs.values[closings.run[side]],
                    closings.values[side],
                    grid.size);
        }
    }

    /** Few lengths are used, since each needs a plan of its own. */
    private int epoch(double rangeOfOne) {
        int safe = runs.longest * rangeOfOne <= WHOLE_RANGE
                ? runs.longest
                : Integer.highestOneBit(Math.max(1, (int) (EPOCH_RANGE / rangeOfOne)));
        return Math.min(safe, quadrature.longestEpoch());
    }

    private static void divide(double[] dividend, double[] divisor, double[] quotient, int nodes) {
        for (int k = 0; k < nodes; k++) {
            quotient[k] = dividend[k] / divisor[k];
        }
    }

    /** The integral, divided by exp({@link #logScale}). It keeps the integrand for the calls that follow. */
    double value(int integral) {
        integrand(
                openings.values[openings.ofIntegral[integral]],
                closings.values[closings.ofIntegral[integral]],
                weights.row(integral),
                work[0],
                grid.size);
        return grid.sum(work[0]);
    }

    private static void integrand(double[] opening, double[] closing, double[] weight, double[] product, int nodes) {
        for (int k = 0; k < nodes; k++) {
            product[k] = opening[k] * closing[k] * weight[k];
        }
    }

    double logScale(int integral) {
        return weights.logScale(integral);
    }

    /** The adjoint of {@code animals × log(value)}, straight after {@link #value}: spreads them over the nodes. */
    void count(int integral, double animals, double value) {
        int opening = openings.ofIntegral[integral];
        int closing = closings.ofIntegral[integral];
        openings.totals[opening] += animals;
        closings.totals[closing] += animals;
        spread(
                work[0],
                animals / value,
                openings.masses[opening],
                closings.masses[closing],
                sightings[integral],
                work[1],
                grid.size);
    }

    private static void spread(
            double[] integrand,
            double scale,
            double[] opening,
            double[] closing,
            double sightings,
            double[] effectSlopes,
            int nodes) {
        for (int k = 0; k < nodes; k++) {
            double mass = scale * integrand[k];
            opening[k] += mass;
            closing[k] += mass;
            effectSlopes[k] += sightings * mass;
        }
    }

    /** The adjoint of {@link #set}. It gives the slope by the standard deviation, and leaves every mass at zero. */
    double pullBack(double[] counts, double[] logitSlopes) {
        openings.pullBack(-1);
        closings.pullBack(1);
        links.pullBack(counts);
        runs.pullBack();
        double[] effectSlopes = work[1];
        misses.pullBack(logitSlopes, effectSlopes);
        double slope = 0;
        for (int k = 0; k < grid.size; k++) {
            slope += grid.nodes[k] * effectSlopes[k];
            effectSlopes[k] = 0;
        }
        return slope;
    }

    /** Readies {@link #drawNode} for an integral. */
    void select(int integral) {
        if (grid.size > 1) {
            double[] cumulative = work[0];
            integrand(
                    openings.values[openings.ofIntegral[integral]],
                    closings.values[closings.ofIntegral[integral]],
                    weights.row(integral),
                    cumulative,
                    grid.size);
            double total = 0;
            for (int k = 0; k < grid.size; k++) {
                total += cumulative[k];
                cumulative[k] = total;
            }
        }
    }

    int drawNode(RandomGenerator random) {
        return grid.size == 1 ? 0 : Choices.draw(work[0], 0, grid.size, random);
    }

    int drawYearsBefore(int integral, int node, RandomGenerator random) {
        return links.drawYears(openings.link[openings.ofIntegral[integral]], node, random);
    }

    int drawYearsAfter(int integral, int node, RandomGenerator random) {
        return links.drawYears(closings.link[closings.ofIntegral[integral]], node, random);
    }
}
