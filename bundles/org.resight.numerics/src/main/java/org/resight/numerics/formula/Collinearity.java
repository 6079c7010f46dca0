package org.resight.numerics.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the columns of a design that earlier columns already give. */
final class Collinearity {
    /** The check is cubic in the columns. Beyond this many, only the sampler's diagnostics show the fault. */
    private static final int MOST_COLUMNS = 800;

    private static final double TOLERANCE = 1e-11;

    private Collinearity() {}

    /** Eliminates X'X in the order of the columns, which library decompositions do not keep for a singular matrix. */
    static List<String> aliased(Design design, int firstSlot, List<String> names) {
        int count = names.size();
        if (count > MOST_COLUMNS) {
            return List.of();
        }
        double[][] gram = new double[count][count];
        for (int cell = 0; cell < design.cells(); cell++) {
            for (int i = design.starts[cell]; i < design.starts[cell + 1]; i++) {
                for (int j = i; j < design.starts[cell + 1] && design.slots[j] - firstSlot < count; j++) {
                    gram[design.slots[i] - firstSlot][design.slots[j] - firstSlot] +=
                            design.multipliers[i] * design.multipliers[j];
                }
            }
        }
        double[] sizes = IntStream.range(0, count).mapToDouble(i -> gram[i][i]).toArray();
        List<String> aliased = new ArrayList<>();
        for (int pivot = 0; pivot < count; pivot++) {
            if (gram[pivot][pivot] <= TOLERANCE * sizes[pivot]) {
                aliased.add(names.get(pivot));
                continue;
            }
            for (int i = pivot + 1; i < count; i++) {
                double multiple = gram[pivot][i] / gram[pivot][pivot];
                for (int j = i; j < count; j++) {
                    gram[i][j] -= multiple * gram[pivot][j];
                }
            }
        }
        return aliased;
    }
}
