package org.resight.model.jollyseber.kernel;

import java.util.random.RandomGenerator;

/**
 * Draws the lives of many animals of one integral at once. At each link a binomial number of those that reach it end
 * there, with the individual effect summed out. So the work hardly grows with their number.
 */
public final class Crowds {
    /** Receives how many animals went on for so many occasions. */
    public interface Years {
        void add(int years, int animals);
    }

    private final Grid grid;
    private final Links links;
    /** At each node, the weight of reaching a link of the opening, and of the closing. */
    private final double[][] reached;

    Crowds(Grid grid, Links links) {
        this.grid = grid;
        this.links = links;
        reached = grid.table(2);
    }

    void draw(
            int opening, int closing, double[] weight, int animals, RandomGenerator random, Years before, Years after) {
        System.arraycopy(weight, 0, reached[0], 0, grid.size);
        int left = animals;
        for (int link = opening, years = 0; left > 0; years++) {
            int entered = Choices.binomial(left, links.shareEnding(link, reached[0], links.values[closing]), random);
            if (entered > 0) {
                before.add(years, entered);
                links.endAt(link, reached[0], reached[1]);
                drawAfter(closing, entered, random, after);
            }
            left -= entered;
            link = left > 0 ? links.goOn(link, reached[0]) : Graph.NONE;
        }
    }

    private void drawAfter(int closing, int animals, RandomGenerator random, Years after) {
        int left = animals;
        for (int link = closing, years = 0; left > 0; years++) {
            int died = Choices.binomial(left, links.shareEnding(link, reached[1], grid.ones), random);
            if (died > 0) {
                after.add(years, died);
            }
            left -= died;
            link = left > 0 ? links.goOn(link, reached[1]) : Graph.NONE;
        }
    }
}
