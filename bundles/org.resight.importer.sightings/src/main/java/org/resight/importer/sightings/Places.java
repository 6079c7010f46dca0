package org.resight.importer.sightings;

import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** Notices traps that were moved across a site. Animals out of their reach then look dead, or not yet arrived. */
final class Places {
    private static final Pattern PLACE =
            Pattern.compile("(?:trap|detector|camera|station|loc|location|site)(?:id|no|num|number|name)?");
    private static final int LEAST_PLACES = 8;
    /** Of the study's length. Two catches of a trap that stays lie a third of it apart on average. */
    private static final double BRIEF = 0.15;

    private Places() {}

    /** For a table whose occasions are numbered in the column {@code occasion}. */
    static void warnIfMoved(DataTable table, int occasion, Findings findings) {
        Header header = table.header();
        header.names().stream()
                .filter(name -> PLACE.matcher(Header.key(name)).matches()
                        && areBrief(table.head(), header.indexOf(name), occasion))
                .findFirst()
                .ifPresent(name -> findings.add(Finding.warning(
                        "places-moved",
                        "Each place in the column " + Cells.quoted(name)
                                + " has sightings in only a short part of the study,"
                                + " as if the traps were moved. Animals out of their reach then count as gone, so an open"
                                + " model's N and survival are too low. Such data need a spatial model, which Resight lacks."
                                + " If the study was brief, number the occasions from 1 at each place, and take the model"
                                + " closed.")));
    }

    private static boolean areBrief(List<Row> rows, int place, int occasion) {
        LongSummaryStatistics study = new LongSummaryStatistics();
        Map<String, LongSummaryStatistics> times = new HashMap<>();
        for (Row row : rows) {
            Cells.whole(row.cell(occasion)).ifPresent(time -> {
                study.accept(time);
                times.computeIfAbsent(row.cell(place), key -> new LongSummaryStatistics())
                        .accept(time);
            });
        }
        LongSummaryStatistics spans = times.values().stream()
                .mapToLong(at -> at.getMax() - at.getMin())
                .filter(span -> span > 0)
                .summaryStatistics();
        return spans.getCount() >= LEAST_PLACES && spans.getAverage() < BRIEF * (study.getMax() - study.getMin());
    }
}
