package org.resight.importer.sightings;

import java.time.DateTimeException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.resight.api.Findings;
import org.resight.api.plugin.Options;
import org.resight.formats.SurveyYear;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DateSpan;
import org.resight.formats.table.Dates;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** When each sighting of a table was made: from a column of dates, or from columns of year, month and day. */
final class When {
    private final Header header;
    private final Dates dates;
    private final Map<DateSpan, Supplier<DateSpan>> shared = new HashMap<>();
    private final int date;
    private final int year;
    private final int month;
    private final int day;

    When(Header header, SightingColumns columns, Options options) {
        this.header = header;
        dates = new Dates(header, options);
        date = header.find(columns.date());
        year = header.find(columns.year());
        month = header.find(columns.month());
        day = month < 0 ? -1 : header.find(columns.day());
    }

    /** False if the table names only the survey year of each sighting. */
    boolean isDated() {
        return date >= 0 || month >= 0;
    }

    /** The number of cells that a row needs to say when. */
    int needed() {
        return 1 + (date >= 0 ? date : Math.max(year, Math.max(month, day)));
    }

    boolean isKnown(Row row) {
        return date >= 0 ? !Cells.isMissing(row.cell(date)) : part(row, year, 9999, "a year such as 1990") > 0;
    }

    /** Takes note of a row. The result gives its date once all are settled. */
    Supplier<DateSpan> add(Row row) {
        return date >= 0 ? dates.add(row, date) : shared.computeIfAbsent(fromParts(row), span -> () -> span);
    }

    void settle(Findings findings) {
        dates.settle(findings);
    }

    private DateSpan fromParts(Row row) {
        int named = row.cell(month).length() < 3 ? 0 : SurveyYear.month(row.cell(month));
        int wholeYear = part(row, year, 9999, "a year such as 1990");
        if (isDated() && wholeYear < 1000) {
            throw header.fault(row, year, "a year of four digits");
        }
        try {
            return DateSpan.of(
                    wholeYear,
                    named > 0 ? named : part(row, month, 12, "a month from 1 to 12"),
                    part(row, day, 31, "a day from 1 to 31"));
        } catch (DateTimeException e) {
            throw header.fault(row, day, "a day that its month has");
        }
    }

    /** A part of a date, or 0 if it is unknown. Databases write that as 0 or -1. */
    private int part(Row row, int column, int most, String allowed) {
        long part = Cells.isMissing(row.cell(column))
                ? 0
                : Cells.whole(row.cell(column)).orElse(Long.MAX_VALUE);
        if (part < -1 || part > most) {
            throw header.fault(row, column, allowed);
        }
        return (int) Math.max(part, 0);
    }
}
