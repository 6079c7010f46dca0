package org.resight.importer.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;
import org.resight.formats.table.TableOptions;

/** Tells a table with a column for each animal from the usual one with a row for each. */
final class Orientation {
    private static final Set<String> TIMES =
            Set.of("year", "date", "occasion", "survey", "surveydate", "session", "season", "month", "visit");
    private static final int LEAST_ANIMALS = 8;

    private Orientation() {}

    private static boolean mostlyEvents(List<Row> rows, int width) {
        long others = rows.stream()
                .flatMap(row -> IntStream.range(1, width).mapToObj(row::cell))
                .filter(cell -> cell.length() > 2
                        && !Cells.isMissing(cell)
                        && Cells.flag(cell).isEmpty())
                .count();
        return 8 * others <= (long) rows.size() * width;
    }

    /** Whether the first column names a time, each once, and every other column holds sightings but names none. */
    static boolean isTurned(Source source, Options options) {
        if (options.find(TableOptions.TRANSPOSE).isPresent()) {
            return false;
        }
        Optional<DataTable> found = DataTable.find(
                source,
                options,
                header -> header.size() > LEAST_ANIMALS
                        && TIMES.contains(Header.key(header.names().get(0))));
        if (found.isEmpty()) {
            return false;
        }
        Header header = found.get().header();
        List<Row> rows = found.get().head();
        return rows.size() > 1
                && !header.has(AnimalColumns.ID)
                && !header.has(Layout.COUNT)
                && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
                && mostlyEvents(rows, header.size())
                && OccasionColumns.candidates(header, options).stream()
                        .noneMatch(family -> family.timed().isPresent()
                                || (family.isUsual() && family.columns().size() <= rows.size()));
    }

    /** A column that would show the table to be turned, if it were the first. */
    static Optional<String> misplacedTimes(DataTable table) {
        Header header = table.header();
        List<Row> rows = table.head();
        return IntStream.range(1, header.size())
                .filter(column -> header.size() > LEAST_ANIMALS
                        && !header.has(AnimalColumns.ID)
                        && rows.size() > 1
                        && TIMES.contains(Header.key(header.names().get(column)))
                        && rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size())
                .mapToObj(header::label)
                .findFirst();
    }
}
