package org.resight.model.jollyseber.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The quadrature nodes at the current standard deviation, and the owner of every table that has a column a node. */
final class Grid {
    private final Quadrature quadrature;
    private final List<double[][]> tables = new ArrayList<>();
    private int capacity;

    /** How many nodes are in use. Rows may be longer. */
    int size;

    /** The standard normal value u of each node. */
    double[] nodes = {};

    double[] weights = {};
    double[] logWeights = {};

    /** exp(σu): what the effect multiplies the odds of a sighting by. */
    double[] oddsRatios = {};

    double[] ones = {};

    Grid(Quadrature quadrature) {
        this.quadrature = quadrature;
    }

    /** A table whose rows are replaced by longer ones, of zeros, when the grid outgrows them. */
    double[][] table(int rows) {
        double[][] table = new double[rows][capacity];
        tables.add(table);
        return table;
    }

    void set(double sd) {
        int needed = quadrature.nodes(sd);
        if (needed > capacity) {
            grow(needed);
        }
        if (needed != size) {
            place(needed);
        }
        fillOddsRatios(sd, oddsRatios);
    }

    void fillOddsRatios(double sd, double[] row) {
        double ratio = Math.exp(sd * 2 * quadrature.reach() / size);
        row[0] = Math.exp(sd * nodes[0]);
        for (int k = 1; k < size; k++) {
            row[k] = row[k - 1] * ratio;
        }
    }

    private void grow(int needed) {
        capacity = needed;
        nodes = new double[capacity];
        weights = new double[capacity];
        logWeights = new double[capacity];
        oddsRatios = new double[capacity];
        ones = new double[capacity];
        Arrays.fill(ones, 1);
        for (double[][] table : tables) {
            for (int row = 0; row < table.length; row++) {
                table[row] = new double[capacity];
            }
        }
    }

    private void place(int count) {
        size = count;
        double total = 0;
        for (int k = 0; k < size; k++) {
            nodes[k] = (2 * k + 1 - size) * quadrature.reach() / size;
            weights[k] = Math.exp(-nodes[k] * nodes[k] / 2);
            total += weights[k];
        }
        double logTotal = Math.log(total);
        for (int k = 0; k < size; k++) {
            weights[k] /= total;
            logWeights[k] = -nodes[k] * nodes[k] / 2 - logTotal;
        }
    }

    /** The sum of a row, in a fixed order. Four partial sums keep the processor's adders busy. */
    double sum(double[] row) {
        if (size == 1) {
            return row[0];
        }
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int k = 0; k < size; k += 4) {
            first += row[k];
            second += row[k + 1];
            third += row[k + 2];
            fourth += row[k + 3];
        }
        return (first + second) + (third + fourth);
    }
}
