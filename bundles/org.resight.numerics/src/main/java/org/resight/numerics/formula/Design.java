package org.resight.numerics.formula;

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
        Map<Predictor, Integer> cells = new LinkedHashMap<>();
        cellOfRow = new int[frame.rows()];
        for (int row = 0; row < cellOfRow.length; row++) {
            cellOfRow[row] = cells.computeIfAbsent(cell(frame, row), cell -> cells.size());
        }
        List<Predictor> predictors = List.copyOf(cells.keySet());
        probabilities = new double[predictors.size()];
        starts = new int[predictors.size() + 1];
        for (int cell = 0; cell < predictors.size(); cell++) {
            probabilities[cell] = predictors.get(cell).fixed().orElse(Double.NaN);
            starts[cell + 1] = starts[cell] + predictors.get(cell).terms();
        }
        slots = new int[starts[predictors.size()]];
        multipliers = new double[slots.length];
        for (int cell = 0; cell < predictors.size(); cell++) {
            predictors.get(cell).copyTo(slots, multipliers, starts[cell]);
        }
    }

    private Predictor cell(Frame frame, int row) {
        for (FixedProbability each : fixed) {
            if (each.covers(frame, row)) {
                return new Predictor(new int[0], new double[0], each.probability());
            }
        }
        int[] own = new int[parts.size()];
        double[] values = new double[own.length];
        int terms = 0;
        for (Part part : parts) {
            int index = part.columns().index(frame, row);
            double value = part.columns().value(frame, row);
            if (index >= 0 && value != 0) {
                own[terms] = part.slot() + index;
                values[terms++] = value;
            }
        }
        return new Predictor(Arrays.copyOf(own, terms), Arrays.copyOf(values, terms), Double.NaN);
    }

    /** The same parameters on other rows, as for a prediction. A level that the fit did not have adds nothing. */
    public Design on(Frame frame) {
        return new Design(parts, fixed, frame);
    }

    /** Any row of any frame with the same variables. Empty if it has a level that the fit did not have. */
    public Optional<Predictor> predictor(Frame frame, int row) {
        Predictor cell = cell(frame, row);
        for (Part part : parts) {
            if (cell.fixed().isEmpty() && !part.columns().knows(frame, row)) {
                return Optional.empty();
            }
        }
        return Optional.of(cell);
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
