package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The links of lives whose individual effect is kept from one year to the next with the chance ρ, and else drawn anew.
 * That chain is reversible, so openings and closings follow one recursion over the nodes. With e the emission of the
 * next link's year and w the weights:
 *
 * <pre>
 * x = e × v(next)
 * v = end + onward × (ρ x + (1 - ρ) Σ w x)
 * </pre>
 *
 * Only x is stored, with v = level + gain × x, so that each link takes one pass over the nodes.
 */
final class Renewals {
    /** A link whose mean is below this is divided by it, so that long histories do not underflow. */
    static final double SMALL = 1e-100;

    private final Grid grid;
    private final Emissions emissions;
    private final int[] ends;
    private final int[] marks;
    private final int[] survivals;
    private final int[] keeps;
    private final int[] rows;

    final int[] nexts;
    final double[][] carried;
    final double[] endings;
    /** What the whole of the next link is multiplied by, where the effect is drawn anew. */
    final double[] renewals;

    final double[] levels;
    final double[] gains;
    /** How often a link's value has been divided by {@link #SMALL}. */
    final int[] rescalings;

    /** Rows for the derivative of the log likelihood by v. A link that only one other leads to takes that one's over. */
    private final double[][] slopes;

    private final int[] slopeRows;

    /** The sum of that derivative over the nodes, and the animals that reach the link. */
    private final double[] slopeSums;

    final double[] animals;

    Renewals(Graph graph, Grid grid, Emissions emissions) {
        this.grid = grid;
        this.emissions = emissions;
        ends = graph.ofLinks(Graph.Link::end);
        marks = graph.ofLinks(Graph.Link::mark);
        survivals = graph.ofLinks(link -> link.onward().survival());
        keeps = graph.ofLinks(link -> link.onward().keep());
        rows = graph.ofLinks(link -> link.onward().cell());
        nexts = graph.ofLinks(link -> link.onward().next());
        carried = grid.table(ends.length);
        slopeRows = slopeRows(graph, nexts);
        slopes = grid.table(Arrays.stream(slopeRows).max().orElse(0) + 1);
        endings = new double[ends.length];
        renewals = new double[ends.length];
        levels = new double[ends.length];
        gains = new double[ends.length];
        rescalings = new int[ends.length];
        slopeSums = new double[ends.length];
        animals = new double[ends.length];
    }

    private static int[] slopeRows(Graph graph, int[] nexts) {
        int[] users = new int[nexts.length];
        Arrays.stream(nexts).forEach(next -> users[next]++);
        Stream.of(graph.integrals.column(0), graph.integrals.column(1))
                .flatMapToInt(Arrays::stream)
                .forEach(side -> users[side] += 2);
        int[] rows = new int[nexts.length];
        int used = 0;
        for (int link = nexts.length - 1; link > 0; link--) {
            rows[link] = rows[link] == 0 ? ++used : rows[link];
            if (users[nexts[link]] == 1) {
                rows[nexts[link]] = rows[link];
            }
        }
        return rows;
    }

    private double[] slope(int link) {
        return slopes[slopeRows[link]];
    }

    void set(double[] chances) {
        for (int link = 1; link < ends.length; link++) {
            int next = nexts[link];
            endings[link] = chances[ends[link]] * chances[marks[link]];
            levels[link] = endings[link];
            if (next != Graph.NONE) {
                double mean =
                        carry(emissions.values[rows[link]], levels[next], gains[next], carried[next], carried[link]);
                double onward = chances[survivals[link]];
                rescalings[link] = rescalings[next];
                // Only years known alive multiply on without end, and no ending follows those.
                if (mean < SMALL && ends[link] == Chances.ZERO && survivals[link] == Chances.ONE) {
                    onward /= SMALL;
                    rescalings[link]++;
                }
                gains[link] = onward * chances[keeps[link]];
                renewals[link] = onward * chances[keeps[link] + 1];
                levels[link] += renewals[link] * mean;
            }
        }
    }

    private double carry(double[] emission, double level, double gain, double[] from, double[] to) {
        double[] weights = grid.weights;
        int nodes = grid.size;
        double even = 0;
        double odd = 0;
        // A sum cannot be vectorised in a fixed order, so one scalar loop beats a vector loop followed by one.
        for (int k = 0; k < nodes - 1; k += 2) {
            double first = emission[k] * (level + gain * from[k]);
            double second = emission[k + 1] * (level + gain * from[k + 1]);
            to[k] = first;
            to[k + 1] = second;
            even += weights[k] * first;
            odd += weights[k + 1] * second;
        }
        return even + odd;
    }

    double value(int link, int node) {
        return levels[link] + gains[link] * carried[link][node];
    }

    /** Σ w × opening × emission × closing. */
    double joined(int opening, double[] emission, int closing) {
        double[] weights = grid.weights;
        double[] before = carried[opening];
        double[] after = carried[closing];
        double beforeLevel = levels[opening];
        double beforeGain = gains[opening];
        double afterLevel = levels[closing];
        double afterGain = gains[closing];
        int nodes = grid.size;
        double sum = 0;
        for (int k = 0; k < nodes; k++) {
            sum += weights[k]
                    * emission[k]
                    * (beforeLevel + beforeGain * before[k])
                    * (afterLevel + afterGain * after[k]);
        }
        return sum;
    }

    /** The adjoint of {@code scale ×} {@link #joined}. */
    void part(double scale, int opening, int row, int closing) {
        double[] weights = grid.weights;
        double[] emission = emissions.values[row];
        double[] mass = emissions.masses[row];
        double[] before = carried[opening];
        double[] after = carried[closing];
        double[] beforeSlope = slope(opening);
        double[] afterSlope = slope(closing);
        double beforeLevel = levels[opening];
        double beforeGain = gains[opening];
        double afterLevel = levels[closing];
        double afterGain = gains[closing];
        int nodes = grid.size;
        double beforeSum = 0;
        double afterSum = 0;
        for (int k = 0; k < nodes; k++) {
            double weight = scale * weights[k] * emission[k];
            double ending = afterLevel + afterGain * after[k];
            double byBefore = weight * ending;
            double byAfter = weight * (beforeLevel + beforeGain * before[k]);
            mass[k] += byAfter * ending;
            beforeSlope[k] += byBefore;
            afterSlope[k] += byAfter;
            beforeSum += byBefore;
            afterSum += byAfter;
        }
        slopeSums[opening] += beforeSum;
        slopeSums[closing] += afterSum;
    }

    double[] emission(int link) {
        return emissions.values[rows[link]];
    }

    /** The animals at a link part into those whose lives end there, those that keep their effect and those that do not. */
    void pullBack(double[] counts) {
        for (int link = ends.length - 1; link > 0; link--) {
            int next = nexts[link];
            double ended = endings[link] * slopeSums[link];
            if (next == Graph.NONE) {
                Arrays.fill(slope(link), 0);
            } else {
                double renewed = (levels[link] - endings[link]) * slopeSums[link];
                double onward = animals[link] - ended;
                slopeSums[next] += pass(link, gains[link], renewals[link] * slopeSums[link]);
                if (slopeRows[next] != slopeRows[link]) {
                    move(slope(link), slope(next), grid.size);
                }
                animals[next] += onward;
                counts[survivals[link]] += onward;
                counts[keeps[link]] += onward - renewed;
                counts[keeps[link] + 1] += renewed;
            }
            if (ended != 0) {
                counts[ends[link]] += ended;
                counts[marks[link]] += ended;
            }
            animals[link] = 0;
            slopeSums[link] = 0;
        }
    }

    /** Turns a link's slopes into its part of the next one's, and gives their sum. */
    private double pass(int link, double gain, double renewal) {
        double[] slope = slope(link);
        double[] own = carried[link];
        double[] emission = emissions.values[rows[link]];
        double[] mass = emissions.masses[rows[link]];
        double[] weights = grid.weights;
        int nodes = grid.size;
        double even = 0;
        double odd = 0;
        for (int k = 0; k < nodes - 1; k += 2) {
            double first = gain * slope[k] + renewal * weights[k];
            double second = gain * slope[k + 1] + renewal * weights[k + 1];
            mass[k] += first * own[k];
            mass[k + 1] += second * own[k + 1];
            first *= emission[k];
            second *= emission[k + 1];
            slope[k] = first;
            slope[k + 1] = second;
            even += first;
            odd += second;
        }
        return even + odd;
    }

    private static void move(double[] from, double[] to, int nodes) {
        for (int k = 0; k < nodes; k++) {
            to[k] += from[k];
            from[k] = 0;
        }
    }
}
