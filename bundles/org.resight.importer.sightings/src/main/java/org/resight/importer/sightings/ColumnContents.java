package org.resight.importer.sightings;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Words;
import org.resight.api.data.Sex;
import org.resight.api.plugin.Options;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Dates;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** What the columns of a table could be, going by the cells of its first rows. */
final class ColumnContents {

    private static final Pattern OF_SIGHTING = Pattern.compile(".*(?:date|capture|caught|sight|seen|encounter).*");

    private static final Pattern MEASUREMENT =
            Pattern.compile("(?i)length|weight|mass|width|svl|conc|temp|[_. (](?:[mc]m|[mk]?g|pp[bm])\\)?$");

    private ColumnContents() {}

    /** The option that would read a table by what its columns hold; empty if nothing suggests sightings. */
    static Optional<String> advice(DataTable table, Options options) {
        List<String> names = table.header().names();
        OptionalInt date = IntStream.range(0, names.size())
                .filter(j -> !names.get(j).isEmpty() && holdsDates(table, j, options))
                .findFirst();
        int known = table.header().find(ColumnGuess.of(table.header()).id());
        List<Integer> ids = known >= 0
                ? List.of(known)
                : IntStream.range(0, names.size())
                        .filter(j -> !names.get(j).isEmpty() && couldBeId(table, j) && !holdsDates(table, j, options))
                        .boxed()
                        // Observers and places repeat too, but there are fewer of them than of animals.
                        .sorted(Comparator.comparingLong((Integer j) -> -distinct(table, j)))
                        .limit(4)
                        .toList();
        if (date.isEmpty()) {
            return known >= 0 && repeats(table, known) ? occasionAdvice(table, known) : Optional.empty();
        }
        if (ids.isEmpty()) {
            return Optional.of("none seems to name the animals. The column "
                    + table.header().label(date.getAsInt())
                    + " holds dates, so each row may be a sighting, but an estimate needs to know which rows are of one"
                    + " animal. Add a column 'id' with its mark, the same each time that it was seen. If the table has one,"
                    + " name it with the option columns: {id: NAME, date: " + Cells.asOption(names.get(date.getAsInt()))
                    + "}.");
        }
        return Optional.of(
                "no header says which hold the animal and the date. If each row is a sighting, set the option columns: {id: "
                        + Cells.asOption(names.get(ids.get(0))) + ", date: "
                        + Cells.asOption(names.get(date.getAsInt()))
                        + "}, or name another column for the id. In the first "
                        + table.head().size() + " rows, "
                        + ids.stream()
                                .map(j -> table.header().label(j) + " would count "
                                        + Words.count(distinct(table, j), "animal"))
                                .collect(Collectors.joining("; "))
                        + ". A table of histories needs a column for each occasion (headed 1990, y1990, t1 or the like, or listed under the option 'occasions'), or one column 'ch'.");
    }

    /** For a table whose ids repeat and that has no dates: the columns that could number its occasions. */
    private static Optional<String> occasionAdvice(DataTable table, int id) {
        Header header = table.header();
        List<String> choices = IntStream.range(0, header.size())
                .filter(j -> j != id
                        && !header.names().get(j).isEmpty()
                        && distinct(table, j) > 2
                        && holds(table, j, cell -> Cells.whole(cell).isPresent()))
                .limit(4)
                .mapToObj(j -> "occasions: " + Cells.asOption(header.names().get(j)) + " would count "
                        + Words.count(distinct(table, j), "occasion"))
                .toList();
        return choices.isEmpty()
                ? Optional.empty()
                : Optional.of("none is known to hold a date or an occasion. The ids in " + header.label(id)
                        + " repeat, so each row may be a sighting. If so, an option names the column that numbers the"
                        + " occasions. In the first " + table.head().size() + " rows, " + String.join("; ", choices)
                        + ". A table of histories needs a column for each occasion (headed 1990, y1990, t1 or the like), or"
                        + " one column 'ch'.");
    }

    /** The columns that hold dates, apart from those of birth and death. */
    static List<String> dateColumns(DataTable table, Options options) {
        Header header = table.header();
        return IntStream.range(0, header.size())
                .filter(j -> !header.names().get(j).isEmpty()
                        && AnimalColumns.YEARS.stream().noneMatch(role -> header.find(role) == j)
                        && holds(
                                table,
                                j,
                                cell -> Dates.isDay(cell, options)
                                        || (Dates.couldCountDays(cell)
                                                && OF_SIGHTING
                                                        .matcher(Header.key(
                                                                header.names().get(j)))
                                                        .matches())))
                .mapToObj(header.names()::get)
                .toList();
    }

    static boolean holdsDates(DataTable table, int column, Options options) {
        return holds(table, column, cell -> Dates.isDay(cell, options));
    }

    private static boolean holds(DataTable table, int column, Predicate<String> test) {
        List<String> cells = table.head().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.isMissing(cell))
                .limit(20)
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(test);
    }

    static boolean couldBeId(DataTable table, int column) {
        return repeats(table, column)
                && 10 * distinct(table, column) >= table.head().size()
                && distinct(table, column) > 1
                && !MEASUREMENT.matcher(table.header().names().get(column)).find()
                && keepsItsSex(table, column)
                && table.head().stream().noneMatch(row -> row.cell(column).matches("-?\\d+[.,]\\d{1,9}"));
    }

    /** Rows of one animal agree on its sex, bar slips. Rows that only share a number differ about half the time. */
    private static boolean keepsItsSex(DataTable table, int column) {
        int sexes = table.header().find(AnimalColumns.SEX);
        Map<String, Sex> last = new HashMap<>();
        int pairs = 0;
        int changes = 0;
        for (Row row : table.head()) {
            Sex sex = Cells.sex(row.cell(sexes)).orElse(Sex.UNKNOWN);
            Sex before =
                    sex == Sex.UNKNOWN || Cells.isMissing(row.cell(column)) ? null : last.put(row.cell(column), sex);
            pairs += before == null ? 0 : 1;
            changes += before == null || before == sex ? 0 : 1;
        }
        return changes < 3 || 5 * changes < pairs;
    }

    static boolean isMostlyBlank(DataTable table, int column) {
        return 2
                        * table.head().stream()
                                .filter(row -> Cells.isMissing(row.cell(column)))
                                .count()
                > table.head().size();
    }

    static boolean repeats(DataTable table, int column) {
        return distinct(table, column)
                < table.head().stream()
                        .filter(row -> !Cells.isMissing(row.cell(column)))
                        .count();
    }

    private static long distinct(DataTable table, int column) {
        return table.head().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.isMissing(cell))
                .distinct()
                .count();
    }
}
