package org.resight.numerics.formula;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.resight.numerics.parameter.ParameterBuilder;

/** Finds how far random effects stand in for coefficients, by regressing each effect's column on theirs. */
final class Confounding {
    /** About that of the default priors. It keeps coefficients in place of which the data say little. */
    private static final double PRIOR_PRECISION = 0.12;

    private static final int MOST_COEFFICIENTS = 30;
    private static final int MOST_EFFECTS = 400;

    private Confounding() {}

    /** {@code slots} are those of the coefficients, in order. */
    static void compensate(Design design, Frame frame, int[] slots, Design.Part effects, ParameterBuilder parameters) {
        int count = effects.columns().labels().size();
        if (slots.length == 0 || slots.length > MOST_COEFFICIENTS || count > MOST_EFFECTS) {
            return;
        }
        double[] weights = new double[design.cells()];
        for (int row = 0; row < frame.rows(); row++) {
            weights[design.cellOf(row)] += frame.information(row);
        }
        double[][] own = new double[slots.length][slots.length];
        double[][] shared = new double[slots.length][count];
        IntStream.range(0, slots.length).forEach(j -> own[j][j] = PRIOR_PRECISION);
        for (int cell = 0; cell < weights.length; cell++) {
            for (int a = design.starts[cell]; a < design.starts[cell + 1]; a++) {
                int row = Arrays.binarySearch(slots, design.slots[a]);
                for (int b = design.starts[cell]; row >= 0 && b < design.starts[cell + 1]; b++) {
                    double product = weights[cell] * design.multipliers[a] * design.multipliers[b];
                    int column = Arrays.binarySearch(slots, design.slots[b]);
                    int effect = design.slots[b] - effects.slot();
                    if (column >= 0) {
                        own[row][column] += product;
                    } else if (effect >= 0 && effect < count) {
                        shared[row][effect] += product;
                    }
                }
            }
        }
        parameters.compensate(
                effects.slot(),
                slots,
                new LUDecomposition(new Array2DRowRealMatrix(own, false), 0)
                        .getSolver()
                        .solve(new Array2DRowRealMatrix(shared, false))
                        .getData());
    }
}
