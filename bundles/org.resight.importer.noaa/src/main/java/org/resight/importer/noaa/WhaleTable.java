package org.resight.importer.noaa;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.data.CatalogEntry;
import org.resight.formats.r.RValue;

/** The catalogue {@code whale.tbl}, a row for each whale of the matrices. */
final class WhaleTable {
    private final RValue ids;
    private final List<RValue> years;

    WhaleTable(RValue frame) {
        ids = column(frame, "EGNo");
        years = Stream.of("BirthYear", "DeathYear", "FirstSurveyYear", "LastSurveyYear", "FirstCalvingYear")
                .map(name -> column(frame, name))
                .toList();
        if (years.stream().anyMatch(column -> column.length() != ids.length() || column.isText())) {
            throw new BadInputException("each column of years in whale.tbl must have a number or NA for each whale.");
        }
    }

    private static RValue column(RValue frame, String name) {
        return frame.item(name).orElseThrow(() -> new BadInputException("whale.tbl lacks the column " + name + "."));
    }

    int size() {
        return ids.length();
    }

    String id(int row) {
        if (ids.text(row).isBlank()) {
            throw new BadInputException("row " + (row + 1) + " of whale.tbl has no EGNo.");
        }
        return ids.text(row);
    }

    CatalogEntry entry(int row) {
        return new CatalogEntry(year(0, row), year(1, row), year(2, row), year(3, row), year(4, row));
    }

    private @Nullable Integer year(int column, int row) {
        double year = years.get(column).number(row);
        return Double.isNaN(year) ? null : Integer.valueOf((int) year);
    }
}
