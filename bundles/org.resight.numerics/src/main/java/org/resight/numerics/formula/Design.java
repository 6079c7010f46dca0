package org.resight.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.resight.numerics.parameter.Logit;
import org.resight.numerics.parameter.Parameters;

/**
 * A rate's design matrix. Rows that must have the same probability share a cell, so a model computes each only once.
 * Values and slopes are indexed by the slots of {@link Parameters}. Any thread may use it.
 */
public final class Design {
    /** The columns of one term, whose parameters lie in consecutive slots. */
    record Part(Columns columns, int slot) {}

    private record Entry(int slot, double value) {}

    private record Cell(List<Entry> entries, double fixed) {}

    private final List<Part> parts;
    private final List<FixedProbability> fixed;
    private final int[] cellOfRow;
    private final double[] probabilities;
    final int[] starts;
    final int[] slots;
    final double[] multipliers;

    Design(List<Part> parts, List<FixedProbability> fixed, Frame frame) {
        this.parts = parts;
        this.fixed = fixed;
        Map<Cell, Integer> cells = new LinkedHashMap<>();
        cellOfRow = new int[frame.rows()];
        for (int row = 0; row < cellOfRow.length; row++) {
            cellOfRow[row] = cells.computeIfAbsent(cell(frame, row), cell -> cells.size());
        }
        probabilities = cells.keySet().stream().mapToDouble(Cell::fixed).toArray();
        List<Entry> entries = new ArrayList<>();
        starts = new int[cells.size() + 1];
        cells.forEach((cell, index) -> {
            entries.addAll(cell.entries());
            starts[index + 1] = entries.size();
        });
        slots = entries.stream().mapToInt(Entry::slot).toArray();
        multipliers = entries.stream().mapToDouble(Entry::value).toArray();
    }

    private Cell cell(Frame frame, int row) {
        for (FixedProbability each : fixed) {
            if (each.covers(frame, row)) {
                return new Cell(List.of(), each.probability());
            }
        }
        List<Entry> entries = new ArrayList<>(parts.size());
        for (Part part : parts) {
            int index = part.columns().index(frame, row);
            double value = part.columns().value(frame, row);
            if (index >= 0 && value != 0) {
                entries.add(new Entry(part.slot() + index, value));
            }
        }
        return new Cell(entries, Double.NaN);
    }

    /** The same parameters on other rows, as for a prediction. A level that the fit did not have adds nothing. */
    public Design on(Frame frame) {
        return new Design(parts, fixed, frame);
    }

    /** Any row of any frame with the same variables. Empty if it has a level that the fit did not have. */
    public Optional<Predictor> predictor(Frame frame, int row) {
        Cell cell = cell(frame, row);
        for (Part part : parts) {
            if (Double.isNaN(cell.fixed()) && !part.columns().knows(frame, row)) {
                return Optional.empty();
            }
        }
        int[] own = new int[cell.entries().size()];
        double[] values = new double[own.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = cell.entries().get(i).slot();
            values[i] = cell.entries().get(i).value();
        }
        return Optional.of(new Predictor(own, values, cell.fixed()));
    }

    public Predictor predictor(int cell) {
        return new Predictor(
                Arrays.copyOfRange(slots, starts[cell], starts[cell + 1]),
                Arrays.copyOfRange(multipliers, starts[cell], starts[cell + 1]),
                probabilities[cell]);
    }

    public int cells() {
        return probabilities.length;
    }

    public int cellOf(int row) {
        return cellOfRow[row];
    }

    /** True if the user fixed the cell's probability. Its logit may then be infinite. */
    public boolean isFixed(int cell) {
        return !Double.isNaN(probabilities[cell]);
    }

    public double logit(int cell, double[] values) {
        if (isFixed(cell)) {
            return Logit.of(probabilities[cell]);
        }
        double logit = 0;
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            logit += multipliers[i] * values[slots[i]];
        }
        return logit;
    }

    public double probability(int cell, double[] values) {
        return isFixed(cell) ? probabilities[cell] : Logit.inverse(logit(cell, values));
    }

    /** Gives the multiplier and the slot of each parameter in the cell's logit. A fixed cell has none. */
    public void forEachParameter(int cell, ObjIntConsumer<Double> action) {
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            action.accept(multipliers[i], slots[i]);
        }
    }

    /** The adjoint of {@link #logit}: passes a derivative by the cell's logit on to the slopes of its parameters. */
    public void addSlope(int cell, double slope, double[] slopes) {
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            slopes[slots[i]] += multipliers[i] * slope;
        }
    }
}
