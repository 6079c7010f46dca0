package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The integrals over an individual effect that changes: Σ w × opening × emission × closing, in one year of a life. */
final class ChangingIntegrals implements Integrals {
    private static final double LOG_SMALL = Math.log(Renewals.SMALL);

    private final Grid grid;
    private final Emissions emissions;
    private final Renewals links;
    private final int[] openings;
    private final int[] closings;
    private final int[] rows;
    /** The running totals of the selected integrand, and working space. */
    private final double[][] work;

    private int lastNode;

    ChangingIntegrals(Graph graph, Quadrature quadrature) {
        grid = new Grid(quadrature);
        emissions = new Emissions(graph, grid);
        links = new Renewals(graph, grid, emissions);
        openings = graph.integrals.column(0);
        closings = graph.integrals.column(1);
        rows = graph.integrals.column(2);
        work = grid.table(2);
    }

    @Override
    public void set(double[] logits, double[] sds, double[] chances) {
        double squares = 0;
        double largest = 0;
        for (double sd : sds) {
            squares += sd * sd / sds.length;
            largest = Math.max(largest, sd * sd);
        }
        // A life's integrand narrows with all its years together, and one year's logistic edge with that year alone.
        grid.set(Math.sqrt(Math.max(squares, largest / 6)));
        emissions.set(logits, sds);
        links.set(chances);
    }

    private double weight(int integral, int node) {
        return grid.weights[node] * emissions.values[rows[integral]][node];
    }

    @Override
    public double value(int integral) {
        return links.joined(openings[integral], emissions.values[rows[integral]], closings[integral]);
    }

    @Override
    public double logScale(int integral) {
        return LOG_SMALL * (links.rescalings[openings[integral]] + links.rescalings[closings[integral]]);
    }

    @Override
    public void count(int integral, double animals, double value) {
        int opening = openings[integral];
        int closing = closings[integral];
        links.part(animals / value, opening, rows[integral], closing);
        links.animals[opening] += animals;
        links.animals[closing] += animals;
    }

    @Override
    public void pullBack(double[] counts, double[] logitSlopes, double[] sdSlopes) {
        links.pullBack(counts);
        emissions.pullBack(logitSlopes, sdSlopes);
    }

    @Override
    public void years(int integral, double[] before, double[] after) {
        shareOut(integral, openings[integral], closings[integral], before);
        shareOut(integral, closings[integral], openings[integral], after);
    }

    private void shareOut(int integral, int side, int other, double[] byYears) {
        double total = value(integral);
        double[] reached = work[1];
        for (int k = 0; k < grid.size; k++) {
            reached[k] = weight(integral, k) * links.value(other, k) / total;
        }
        Arrays.fill(byYears, 0);
        int years = 0;
        for (int link = side; link != Graph.NONE; link = links.nexts[link]) {
            double sum = grid.sum(reached);
            byYears[years++] = links.endings[link] * sum;
            for (int k = 0; k < grid.size; k++) {
                reached[k] = links.emission(link)[k]
                        * (links.gains[link] * reached[k] + links.renewals[link] * sum * grid.weights[k]);
            }
        }
    }

    @Override
    public void select(int integral) {
        double total = 0;
        for (int k = 0; k < grid.size; k++) {
            total += weight(integral, k) * links.value(openings[integral], k) * links.value(closings[integral], k);
            work[0][k] = total;
        }
    }

    @Override
    public int drawNode(RandomGenerator random) {
        return Choices.draw(work[0], 0, grid.size, random);
    }

    @Override
    public int drawYearsBefore(int integral, int node, RandomGenerator random) {
        return drawYears(openings[integral], node, random);
    }

    @Override
    public int drawYearsAfter(int integral, int node, RandomGenerator random) {
        return drawYears(closings[integral], node, random);
    }

    private int drawYears(int first, int node, RandomGenerator random) {
        lastNode = node;
        int years = 0;
        for (int link = first; links.nexts[link] != Graph.NONE; link = links.nexts[link]) {
            double target = random.nextDouble() * links.value(link, lastNode);
            if (target < links.endings[link]) {
                break;
            }
            if (target < links.levels[link]) {
                double total = 0;
                for (int k = 0; k < grid.size; k++) {
                    total += grid.weights[k] * links.carried[link][k];
                    work[1][k] = total;
                }
                lastNode = Choices.draw(work[1], 0, grid.size, random);
            }
            years++;
        }
        return years;
    }

    @Override
    public double lastDeviate() {
        return grid.nodes[lastNode];
    }
}
