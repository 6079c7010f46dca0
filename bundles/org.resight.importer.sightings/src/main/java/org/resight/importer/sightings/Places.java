package org.resight.importer.sightings;

import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.formats.table.Cells;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** Notices traps that were moved across a site. Animals out of their reach then look dead, or not yet arrived. */
final class Places {
    private static final Pattern PLACE =
            Pattern.compile("(?:trap|detector|camera|station|loc|location|site)(?:id|no|num|number|name)?");
    private static final int LEAST_PLACES = 8;
    /** Of the study's length. Two catches of a trap that stays lie a third of it apart on average. */
    private static final double BRIEF = 0.15;

    private final Header header;
    private final int occasion;
    private final LongSummaryStatistics study = new LongSummaryStatistics();
    /** For each column of places, the occasions of each place's sightings. */
    private final Map<Integer, Map<String, LongSummaryStatistics>> columns = new TreeMap<>();

    /** For a table whose occasions are numbered in the column {@code occasion}. */
    Places(Header header, int occasion) {
        this.header = header;
        this.occasion = occasion;
        IntStream.range(0, header.size())
                .filter(column ->
                        PLACE.matcher(Header.key(header.names().get(column))).matches())
                .forEach(column -> columns.put(column, new HashMap<>()));
    }

    void add(Row row) {
        if (!columns.isEmpty()) {
            Cells.whole(row.cell(occasion)).ifPresent(time -> {
                study.accept(time);
                columns.forEach(
                        (column, times) -> times.computeIfAbsent(row.cell(column), place -> new LongSummaryStatistics())
                                .accept(time));
            });
        }
    }

    void warnIfMoved(Findings findings) {
        columns.entrySet().stream()
                .filter(column -> areBrief(column.getValue()))
                .map(column -> header.names().get(column.getKey()))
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

    private boolean areBrief(Map<String, LongSummaryStatistics> times) {
        LongSummaryStatistics spans = times.values().stream()
                .mapToLong(at -> at.getMax() - at.getMin())
                .filter(span -> span > 0)
                .summaryStatistics();
        return spans.getCount() >= LEAST_PLACES && spans.getAverage() < BRIEF * (study.getMax() - study.getMin());
    }
}
