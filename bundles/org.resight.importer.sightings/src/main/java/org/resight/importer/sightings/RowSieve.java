package org.resight.importer.sightings;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.plugin.Options;
import org.resight.formats.table.Cells;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** Decides which rows of a table count as sightings, and accounts for the others. */
final class RowSieve {
    private static final Pattern NO_ID = Pattern.compile(
            "(?i)none|unk|unid|un(?:assigned|known|identified|marked|tagged|banded|ringed|readable)(?:[ _-]?(?:id|individual|animal))?|not?[ _-]?(?:id|tag|band|ring|mark|pit|match)(?:g?ed|entified)?");

    final Tally undated = new Tally();
    final Tally missed = new Tally();
    final Tally vague = new Tally();
    private final Tally unwanted = new Tally();
    private final Tally unidentified = new Tally();
    private final Map<Integer, String> wanted = new TreeMap<>();
    private final Header header;
    private final When when;
    private final int id;
    private final int seen;

    RowSieve(Header header, SightingColumns columns, When when, Options options) {
        this.header = header;
        this.when = when;
        id = header.find(columns.id());
        seen = header.find(columns.seen());
        options.find(SightingOptions.ONLY).orElse(Map.of()).forEach((name, value) -> {
            if (header.indexOf(name) < 0) {
                throw options.invalid(SightingOptions.ONLY, Words.unknown("column", name, header.names()));
            }
            wanted.put(header.indexOf(name), value);
        });
    }

    /** Where a row that is left out is counted; empty for a row to use. */
    Optional<Tally> leftOut(Row row) {
        for (Map.Entry<Integer, String> value : wanted.entrySet()) {
            if (!row.cell(value.getKey()).equalsIgnoreCase(value.getValue())) {
                return Optional.of(unwanted);
            }
        }
        String name = row.cell(id);
        if (Cells.isMissing(name)
                || ("nNuU".indexOf(name.charAt(0)) >= 0 && NO_ID.matcher(name).matches())) {
            return Optional.of(unidentified);
        }
        return when.isKnown(row) ? Optional.empty() : Optional.of(undated);
    }

    BadInputException nothingLeft() {
        return new BadInputException("no row" + (wanted.isEmpty() ? "" : " that the option 'only' keeps")
                + " has both an id and a date of a living animal.");
    }

    void report(Findings findings) {
        unwanted.describe()
                .ifPresent(rows ->
                        findings.add(Finding.note("rows-not-wanted", "The option 'only' left out " + rows + ".")));
        unidentified
                .describe()
                .ifPresent(rows -> findings.add(
                        Finding.warning("sightings-without-id", "Left out for want of an id: " + rows + ".")));
        undated.describe()
                .ifPresent(rows -> findings.add(Finding.warning(
                        "sightings-without-date",
                        "Left out for want of a date that "
                                + (when.isYearly() ? "shows the survey year: " : "lies in an occasion: ") + rows
                                + ".")));
        missed.describe()
                .ifPresent(rows -> findings.add(Finding.note(
                        "not-seen-rows",
                        "By the column " + header.label(seen) + ", these are no sightings: " + rows + ".")));
        vague.describe()
                .ifPresent(rows -> findings.add(Finding.note(
                        "partial-dates",
                        "Dates that lack the day or month count as the first day that they could be: " + rows + ".")));
    }
}
