package org.resight.importer.noaa;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.formats.Limits;
import org.resight.formats.r.RValue;
import org.resight.formats.table.Cells;

/** The list {@code whale.data}: a row for each whale, and a column for each year, some after a dummy column. */
final class Matrices {
    /** The Age matrix stops counting here, and also has this age for whales not yet born or of unknown age. */
    static final int ADULT_AGE = 5;

    private static final int SEEN = 1;
    private static final int NOT_ENTERED = 1;
    private static final int ALIVE = 2;
    private static final int DEAD = 3;
    private static final int MISSING = -1;

    private final RValue data;
    private final int rows;
    private final int years;
    private final int firstYear;
    private final Matrix sightings;
    private final Matrix states;
    private final Matrix ages;
    private final Matrix proven;
    private final RValue sexes;

    private record Matrix(String name, RValue values, int dummyColumns, int least, int most, boolean gaps) {
        int at(int row, int year) {
            double value = values.number((year + dummyColumns) * values.rows() + row);
            if (Double.isNaN(value) && gaps) {
                return MISSING;
            }
            if (!(value >= least && value <= most && value == Math.rint(value))) {
                throw new BadInputException("whale.data$" + name + "[" + (row + 1) + ", " + (year + dummyColumns + 1)
                        + "]: found " + (Double.isNaN(value) ? "NA" : Cells.text(value))
                        + ", but it must be a whole number from " + least + " to " + most + ".");
            }
            return (int) value;
        }
    }

    Matrices(RValue data) {
        this.data = data;
        RValue y = item("y");
        List<String> labels = y.isMatrix() ? y.dimensionNames(1) : List.of();
        if (labels.size() < 2 || !labels.get(1).matches("\\d{4}")) {
            throw new BadInputException("whale.data$y must be a matrix whose columns are a dummy and then the years.");
        }
        rows = y.rows();
        years = y.columns() - 1;
        firstYear = Integer.parseInt(labels.get(1));
        Limits.checkSize(rows, years, 0);
        if (!labels.subList(1, labels.size())
                .equals(occasions().stream().map(Occasion::label).toList())) {
            throw new BadInputException("the columns of whale.data$y must be consecutive years.");
        }
        sightings = matrix("y", 1, SEEN, 2, false);
        states = matrix("z", 1, NOT_ENTERED, DEAD, true);
        ages = matrix("Age", 1, 0, ADULT_AGE, false);
        proven = matrix("Proven", 0, 0, 1, false);
        sexes = item("Sex");
        if (sexes.length() != rows || sexes.isText() || sexes.isList()) {
            throw new BadInputException("whale.data$Sex must have a number or NA for each of the " + rows + " rows.");
        }
    }

    private RValue item(String name) {
        return data.item(name).orElseThrow(() -> new BadInputException("whale.data lacks " + name + "."));
    }

    private Matrix matrix(String name, int dummyColumns, int least, int most, boolean gaps) {
        RValue values = item(name);
        if (!values.isMatrix()
                || values.isText()
                || values.rows() != rows
                || values.columns() != years + dummyColumns) {
            throw new BadInputException("whale.data$" + name + " must be a matrix of numbers, " + rows + " by "
                    + (years + dummyColumns) + ".");
        }
        return new Matrix(name, values, dummyColumns, least, most, gaps);
    }

    int rows() {
        return rows;
    }

    List<Occasion> occasions() {
        return Occasion.years(firstYear, years);
    }

    /** The number of rows before the augmented ones, of which nothing is known. */
    int catalogued() {
        int count = rows;
        while (count > 0 && isAugmented(count - 1)) {
            count--;
        }
        return count;
    }

    private boolean isAugmented(int row) {
        return IntStream.range(0, years).allMatch(t -> sightings.at(row, t) != SEEN && states.at(row, t) == MISSING);
    }

    Animal whale(int row) {
        List<String> events = IntStream.range(0, years)
                .mapToObj(t -> sightings.at(row, t) == SEEN ? CaptureHistory.SEEN : CaptureHistory.UNSEEN)
                .toList();
        checkOrder(row);
        KnownStates known = new KnownStates(
                year(where(states, row, NOT_ENTERED).max(), 1),
                year(where(states, row, ALIVE).min(), 0),
                year(where(states, row, ALIVE).max(), 0),
                year(where(states, row, DEAD).min(), -1),
                ageZero(row),
                year(where(proven, row, 1).min(), 0));
        return Animal.of("#" + (row + 1), new CaptureHistory(events))
                .withSex(sex(row))
                .withStates(known)
                .withRow(row + 1);
    }

    /** Known states are kept as windows, which can hold only a life in its natural order. */
    private void checkOrder(int row) {
        int reached = NOT_ENTERED;
        for (int t = 0; t < years; t++) {
            int state = states.at(row, t);
            if (state != MISSING && state < reached) {
                throw new BadInputException("whale.data$z, row " + (row + 1) + ": found state " + state + " in "
                        + (firstYear + t) + " after state " + reached
                        + ", but the order must be 1 (not entered), 2 (alive), 3 (dead).");
            }
            reached = Math.max(reached, state);
        }
    }

    private IntStream where(Matrix matrix, int row, int value) {
        return IntStream.range(0, years).filter(t -> matrix.at(row, t) == value);
    }

    private @Nullable Integer year(OptionalInt column, int shift) {
        return column.isPresent() ? Integer.valueOf(firstYear + column.getAsInt() + shift) : null;
    }

    private @Nullable Integer ageZero(int row) {
        OptionalInt young = IntStream.range(0, years)
                .filter(t -> ages.at(row, t) < ADULT_AGE)
                .findFirst();
        if (young.isEmpty()) {
            return null;
        }
        int zero = young.getAsInt() - ages.at(row, young.getAsInt());
        for (int t = young.getAsInt(); t < years; t++) {
            if (ages.at(row, t) != Math.min(t - zero, ADULT_AGE)) {
                throw new BadInputException("whale.data$Age, row " + (row + 1) + ": found " + ages.at(row, t) + " in "
                        + (firstYear + t) + ", but age must rise by one a year up to " + ADULT_AGE + ".");
            }
        }
        return firstYear + zero;
    }

    private Sex sex(int row) {
        double code = sexes.number(row);
        if (Double.isNaN(code)) {
            return Sex.UNKNOWN;
        }
        if (code != 0 && code != 1) {
            throw new BadInputException("whale.data$Sex[" + (row + 1) + "]: found " + Cells.text(code)
                    + ", but it must be 1 (female), 0 (male) or NA.");
        }
        return code == 1 ? Sex.FEMALE : Sex.MALE;
    }
}
