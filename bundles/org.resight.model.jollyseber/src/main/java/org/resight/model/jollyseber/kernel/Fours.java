package org.resight.model.jollyseber.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Integrals that differ only in their number of sightings, taken four at a time. In large data most are so, and one loop
 * for four of them reads and writes the opening and the closing only once.
 */
final class Fours {
    private static final int FOUR = 4;

    private final Grid grid;
    private final Links links;
    private final Weights weights;
    private final int[] openings;
    private final int[] closings;
    private final int[] sightings;
    /** The integrals, each four in a row. */
    private final int[] members;

    /** These three are by integral. A scale is the derivative of the log likelihood by the value. */
    final boolean[] holds;

    final double[] values;
    final double[] scales;

    /** Where the grid is one {@code point} there is no loop to share, and it takes none. */
    Fours(Graph graph, Grid grid, Links links, Weights weights, boolean point) {
        this.grid = grid;
        this.links = links;
        this.weights = weights;
        openings = graph.integrals.column(0);
        closings = graph.integrals.column(1);
        sightings = graph.integrals.column(2);
        holds = new boolean[openings.length];
        values = new double[openings.length];
        scales = new double[openings.length];
        Map<List<Integer>, List<Integer>> waiting = new HashMap<>();
        List<Integer> taken = new ArrayList<>();
        for (int integral = 0; !point && integral < openings.length; integral++) {
            List<Integer> alike =
                    waiting.computeIfAbsent(List.of(openings[integral], closings[integral]), key -> new ArrayList<>());
            alike.add(integral);
            if (alike.size() == FOUR) {
                taken.addAll(alike);
                alike.clear();
            }
        }
        members = taken.stream().mapToInt(Integer::intValue).toArray();
        taken.forEach(integral -> holds[integral] = true);
    }

    void set() {
        for (int at = 0; at < members.length; at += FOUR) {
            set(members[at], members[at + 1], members[at + 2], members[at + 3]);
        }
    }

    private void set(int a, int b, int c, int d) {
        double[] opening = links.values[openings[a]];
        double[] closing = links.values[closings[a]];
        double[] rowA = weights.row(a);
        double[] rowB = weights.row(b);
        double[] rowC = weights.row(c);
        double[] rowD = weights.row(d);
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        int nodes = grid.size;
        for (int k = 0; k < nodes; k++) {
            double sides = opening[k] * closing[k];
            sumA += sides * rowA[k];
            sumB += sides * rowB[k];
            sumC += sides * rowC[k];
            sumD += sides * rowD[k];
        }
        values[a] = sumA;
        values[b] = sumB;
        values[c] = sumC;
        values[d] = sumD;
    }

    /** The adjoint of {@link #set}. It leaves the scales at zero. */
    void pullBack(double[] effectSlopes) {
        for (int at = 0; at < members.length; at += FOUR) {
            pullBack(members[at], members[at + 1], members[at + 2], members[at + 3], effectSlopes);
        }
        Arrays.fill(scales, 0);
    }

    private void pullBack(int a, int b, int c, int d, double[] effectSlopes) {
        double[] opening = links.values[openings[a]];
        double[] closing = links.values[closings[a]];
        double[] openingSlope = links.slopes[openings[a]];
        double[] closingSlope = links.slopes[closings[a]];
        double[] rowA = weights.row(a);
        double[] rowB = weights.row(b);
        double[] rowC = weights.row(c);
        double[] rowD = weights.row(d);
        double scaleA = scales[a];
        double scaleB = scales[b];
        double scaleC = scales[c];
        double scaleD = scales[d];
        double seenA = scaleA * sightings[a];
        double seenB = scaleB * sightings[b];
        double seenC = scaleC * sightings[c];
        double seenD = scaleD * sightings[d];
        int nodes = grid.size;
        for (int k = 0; k < nodes; k++) {
            double before = opening[k];
            double after = closing[k];
            double weight = (scaleA * rowA[k] + scaleB * rowB[k]) + (scaleC * rowC[k] + scaleD * rowD[k]);
            double seen = (seenA * rowA[k] + seenB * rowB[k]) + (seenC * rowC[k] + seenD * rowD[k]);
            openingSlope[k] += weight * after;
            closingSlope[k] += weight * before;
            effectSlopes[k] += seen * after * before;
        }
    }
}
