package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The third factor of each integrand: the node's weight × exp(sightings σ u) × the product of q over the whole epochs
 * that the life spans. Within one epoch it is a row of a table of powers. Across epochs it is formed from logs and
 * scaled to a largest value of 1.
 */
final class Weights {
    /** exp(-700) is near the smallest double at full precision. */
    private static final double SMALLEST_LOG = -700;

    private final Grid grid;
    private final Runs runs;
    private final int[] befores;
    private final int[] throughs;
    private final int[] sightings;
    private final int mostSightings;
    private final @Nullable Plan[] plans;
    private Plan plan;

    /** Which rows the integrals share at one length of epoch. The powers come first. */
    private final class Plan {
        final int powers;
        final int[] rowOfIntegral = new int[sightings.length];

        /** The run that ends the last whole epoch before each run's own. */
        final int[] anchors = new int[runs.parents.length];

        final Tuples usedAnchors = new Tuples();
        final Tuples crossings = new Tuples();
        final int[] earlierAnchors;
        final double[][] anchorLogs;
        final double[][] rows;
        final double[] logScales;

        Plan(int epoch) {
            powers = Math.min(epoch, mostSightings) + 1;
            usedAnchors.indexOf(Graph.NONE);
            for (int run = 1; run < anchors.length; run++) {
                int parent = runs.parents[run];
                anchors[run] = runs.lengths[parent] % epoch == 0 ? usedAnchors.indexOf(parent) : anchors[parent];
            }
            for (int i = 0; i < sightings.length; i++) {
                int from = anchors[befores[i]];
                int to = anchors[throughs[i]];
                rowOfIntegral[i] = from == to ? sightings[i] : powers + crossings.indexOf(from, to, sightings[i]);
            }
            earlierAnchors = usedAnchors.column(0);
            anchorLogs = grid.table(usedAnchors.size());
            rows = grid.table(powers + crossings.size());
            logScales = new double[rows.length];
        }
    }

    /** Takes, for each integral, its two runs and its number of sightings. */
    Weights(Grid grid, Runs runs, int[] befores, int[] throughs, int[] sightings) {
        this.grid = grid;
        this.runs = runs;
        this.befores = befores;
        this.throughs = throughs;
        this.sightings = sightings;
        mostSightings = Arrays.stream(sightings).max().orElse(0);
        plans = new Plan[runs.longest + 1];
        plan = new Plan(runs.longest);
        plans[runs.longest] = plan;
    }

    void set(int epoch, double sd) {
        Plan known = plans[epoch];
        plan = known != null ? known : new Plan(epoch);
        plans[epoch] = plan;
        System.arraycopy(grid.weights, 0, plan.rows[0], 0, grid.size);
        for (int power = 1; power < plan.powers; power++) {
            multiply(plan.rows[power - 1], grid.oddsRatios, plan.rows[power], grid.size);
        }
        for (int anchor = 1; anchor < plan.anchorLogs.length; anchor++) {
            int run = plan.earlierAnchors[anchor];
            double[] earlier = plan.anchorLogs[plan.anchors[run]];
            for (int k = 0; k < grid.size; k++) {
                plan.anchorLogs[anchor][k] = earlier[k] + Math.log(runs.values[run][k]);
            }
        }
        for (int row = plan.powers; row < plan.rows.length; row++) {
            int[] crossing = plan.crossings.get(row - plan.powers);
            plan.logScales[row] =
                    cross(plan.anchorLogs[crossing[0]], plan.anchorLogs[crossing[1]], crossing[2] * sd, plan.rows[row]);
        }
    }

    private static void multiply(double[] left, double[] right, double[] product, int nodes) {
        for (int k = 0; k < nodes; k++) {
            product[k] = left[k] * right[k];
        }
    }

    private double cross(double[] from, double[] to, double tilt, double[] row) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < grid.size; k++) {
            row[k] = to[k] - from[k] + tilt * grid.nodes[k] + grid.logWeights[k];
            largest = row[k] > largest ? row[k] : largest;
        }
        for (int k = 0; k < grid.size; k++) {
            row[k] = row[k] - largest < SMALLEST_LOG ? 0 : Math.exp(row[k] - largest);
        }
        return largest;
    }

    double[] row(int integral) {
        return plan.rows[plan.rowOfIntegral[integral]];
    }

    /** The log of what the integral's row was divided by. */
    double logScale(int integral) {
        return plan.logScales[plan.rowOfIntegral[integral]];
    }
}
