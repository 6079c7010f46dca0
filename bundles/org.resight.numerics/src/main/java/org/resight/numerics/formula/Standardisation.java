package org.resight.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.resight.api.RandomStreams;
import org.resight.numerics.parameter.ParameterBuilder;

/**
 * Makes a measurement's origin and unit irrelevant. What its column shares with the other columns is taken out, as
 * centring does for the intercept, and the rest is scaled to a root mean square of 1.
 */
final class Standardisation {
    /** Origin and unit cancel on any set of rows, so a large design needs only some. */
    private static final int MOST_CELLS = 4000;

    private static final int MOST_COLUMNS = 400;
    private static final double TOLERANCE = 1e-10;

    private final double[][] columns;

    /** Orthonormal vectors, each with its coefficients on the columns. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> recipes = new ArrayList<>();

    private Standardisation(Design design, double[] weights, int firstSlot, int count) {
        int[] free = IntStream.range(0, design.cells())
                .filter(cell -> !design.isFixed(cell))
                .toArray();
        int[] cells = free.length <= MOST_CELLS
                ? free
                : RandomStreams.of(0, "standardisation", 0)
                        .ints(MOST_CELLS, 0, free.length)
                        .map(i -> free[i])
                        .toArray();
        columns = new double[count][cells.length];
        double meanWeight =
                Arrays.stream(cells).mapToDouble(cell -> weights[cell]).sum() / cells.length;
        for (int row = 0; row < cells.length; row++) {
            for (int i = design.starts[cells[row]]; i < design.starts[cells[row] + 1]; i++) {
                if (design.slots[i] - firstSlot < count) {
                    columns[design.slots[i] - firstSlot][row] =
                            design.multipliers[i] * Math.sqrt(weights[cells[row]] / meanWeight);
                }
            }
        }
    }

    /**
     * Standardises the measured columns, counted from the first slot, and gives those that the others do not span. A
     * coefficient with the user's own prior keeps its meaning: it is not scaled, and takes over no part of another.
     */
    static BitSet apply(
            Design design, Frame frame, int firstSlot, int count, BitSet measured, ParameterBuilder parameters) {
        BitSet distinct = new BitSet();
        if (measured.isEmpty() || count > MOST_COLUMNS) {
            return distinct;
        }
        double[] weights = new double[design.cells()];
        for (int row = 0; row < frame.rows(); row++) {
            weights[design.cellOf(row)] = frame.weight(row);
        }
        Standardisation all = new Standardisation(design, weights, firstSlot, count);
        Standardisation movable = new Standardisation(design, weights, firstSlot, count);
        IntStream.concat(IntStream.range(0, count).filter(column -> !measured.get(column)), measured.stream())
                .forEachOrdered(column -> {
                    boolean free = parameters.hasDefaultPrior(firstSlot + column);
                    Optional<Residual> own = all.reduce(column, true);
                    Optional<Residual> moved = movable.reduce(column, free);
                    if (measured.get(column) && own.isPresent() && moved.isPresent()) {
                        distinct.set(column);
                        parameters.standardise(
                                firstSlot + column,
                                free ? own.get().size() : 1,
                                moved.get().shifts(column, firstSlot));
                    }
                });
        return distinct;
    }

    /** What is left of a column, as a sum of columns, with its root mean square. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Residual(double[] recipe, double size) {
        SortedMap<Integer, Double> shifts(int column, int firstSlot) {
            SortedMap<Integer, Double> shifts = new TreeMap<>();
            for (int other = 0; other < recipe.length; other++) {
                if (other != column && recipe[other] != 0) {
                    shifts.put(firstSlot + other, recipe[other]);
                }
            }
            return shifts;
        }
    }

    /** Gram and Schmidt's step, twice over for accuracy. Empty if nothing is left of the column. */
    private Optional<Residual> reduce(int column, boolean joinsBasis) {
        double[] left = columns[column].clone();
        double[] recipe = new double[columns.length];
        recipe[column] = 1;
        double before = Math.sqrt(dot(left, left));
        for (int i = 0; i < 2 * basis.size(); i++) {
            double shared = dot(left, basis.get(i % basis.size()));
            add(-shared, basis.get(i % basis.size()), left);
            add(-shared, recipes.get(i % basis.size()), recipe);
        }
        double length = Math.sqrt(dot(left, left));
        if (!(length > TOLERANCE * before)) {
            return Optional.empty();
        }
        if (joinsBasis) {
            basis.add(Arrays.stream(left).map(value -> value / length).toArray());
            recipes.add(Arrays.stream(recipe).map(value -> value / length).toArray());
        }
        return Optional.of(new Residual(recipe, length / Math.sqrt(left.length)));
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    private static void add(double multiple, double[] vector, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += multiple * vector[i];
        }
    }
}
