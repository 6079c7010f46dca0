package org.resight.model.multievent.definition;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.resight.api.BadInputException;
import org.resight.api.RandomStreams;

/** Checks that each row that a user wrote is a probability vector, whatever values its parameters take. */
public final class RowCheck {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_CORNERS = 256;
    private static final int INNER_POINTS = 8;

    /** Corners lie this far inside, where a quotient of parameters is still defined. */
    private static final double MARGIN = 1e-5;

    /** The values that a parameter can take. */
    public record Range(double lower, double upper) {
        public static final Range WHOLE = new Range(0, 1);

        double at(double share) {
            return lower + share * (upper - lower);
        }
    }

    private final Definition definition;
    private final Function<String, Range> ranges;
    private final RandomGenerator random = RandomStreams.of(0, "row check", 0);

    private RowCheck(Definition definition, Function<String, Range> ranges) {
        this.definition = definition;
        this.ranges = ranges;
    }

    /** Throws {@link BadInputException} for the first row that fails. */
    public static void run(Definition definition, Function<String, Range> ranges) {
        RowCheck check = new RowCheck(definition, ranges);
        for (Step step : definition.written()) {
            for (int row = 0; row < step.rows().size(); row++) {
                check.row(step, row);
            }
        }
    }

    /** Cells are mostly linear in each parameter, so their extremes lie at the corners. */
    private void row(Step step, int row) {
        List<String> names = List.copyOf(step.namesIn(row));
        boolean every = names.size() <= Integer.numberOfTrailingZeros(MOST_CORNERS);
        int corners = every ? 1 << names.size() : MOST_CORNERS;
        for (int point = -INNER_POINTS; point < corners; point++) {
            Map<String, Double> values = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                boolean high = every ? (point >> i & 1) == 1 : random.nextBoolean();
                double share = point < 0 ? random.nextInt(1, 100) / 100.0 : high ? 1 - MARGIN : MARGIN;
                values.put(names.get(i), ranges.apply(names.get(i)).at(share));
            }
            definition.vectors().forEach(vector -> shrinkToFit(vector, values));
            check(step, row, values);
        }
    }

    private void shrinkToFit(ProbabilityVector vector, Map<String, Double> values) {
        double room = 1;
        double wanted = 0;
        for (String name : vector.cells()) {
            double least = ranges.apply(name).lower();
            room -= least;
            wanted += values.getOrDefault(name, least) - least;
        }
        if (wanted > room && room >= 0) {
            double factor = room / wanted;
            for (String name : vector.members()) {
                double least = ranges.apply(name).lower();
                values.computeIfPresent(name, (key, value) -> least + (value - least) * factor);
            }
        }
    }

    private static void check(Step step, int row, Map<String, Double> values) {
        double sum = 0;
        for (Step.Cell cell : step.cells().get(row)) {
            double value = cell.value().at(name -> values.getOrDefault(name, Double.NaN));
            sum += value;
            if (!(value >= -TOLERANCE)) {
                String fault = cell.isRest()
                        ? "the other cells sum to " + shown(1 - value) + where(values) + ", which leaves no rest."
                        : "'" + cell.text() + "' is " + shown(value) + where(values) + ", but a cell is a probability.";
                throw new BadInputException(fault).in(step.placeOf(row));
            }
        }
        if (Math.abs(sum - 1) > TOLERANCE) {
            throw new BadInputException("the cells sum to " + shown(sum) + where(values)
                            + ", but a row must sum to 1. Write 'rest' in one cell to make it so.")
                    .in(step.placeOf(row));
        }
    }

    private static String where(Map<String, Double> values) {
        List<String> parts = new ArrayList<>();
        values.forEach((name, value) -> parts.add(name + " = " + shown(value)));
        return parts.isEmpty() ? "" : " when " + String.join(", ", parts);
    }

    private static String shown(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : "undefined";
    }
}
