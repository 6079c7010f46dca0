package org.resight.importer.sightings;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.plugin.Options;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** Notices marks that were given anew for each species or plot, so that several animals would pass for one. */
final class ReusedMarks {
    private static final Pattern SPECIES = Pattern.compile("species(?:code|name|id)?|spp?|taxon");
    private static final Set<String> NEW = Set.of("new", "n");
    private static final Set<String> AGAIN = Set.of("r", "recap", "recapture", "retrap");
    /** Fewer are slips of the pen. */
    private static final int LEAST_REUSED = 3;

    private static final int SLIPS_ONE_IN = 10;

    private ReusedMarks() {}

    static void warn(DataTable table, int id, Options options, Findings findings) {
        Header header = table.header();
        Map<String, String> only = options.find(SightingOptions.ONLY).orElse(Map.of());
        List<Row> rows = table.head().stream()
                .filter(row -> !Cells.isMissing(row.cell(id))
                        && only.entrySet().stream()
                                .allMatch(kept ->
                                        row.cell(header.indexOf(kept.getKey())).equalsIgnoreCase(kept.getValue())))
                .toList();
        IntStream.range(0, header.size())
                .mapToObj(column -> sign(rows, id, header, column))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(findings::add);
    }

    private static Optional<Finding> sign(List<Row> rows, int id, Header header, int column) {
        String name = header.names().get(column);
        boolean species = SPECIES.matcher(Header.key(name)).matches();
        List<String> cells = rows.stream()
                .map(row -> row.cell(column).toLowerCase(Locale.ROOT))
                .toList();
        boolean status = cells.stream().anyMatch(AGAIN::contains)
                && cells.stream().allMatch(cell -> Cells.isMissing(cell) || NEW.contains(cell) || AGAIN.contains(cell));
        Map<String, String> first = new HashMap<>();
        Map<String, Row> reused = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String cell = cells.get(i);
            if (species ? !Cells.isMissing(cell) : status && NEW.contains(cell)) {
                String before = first.putIfAbsent(rows.get(i).cell(id), cell);
                if (before != null && !(species && before.equals(cell))) {
                    reused.putIfAbsent(rows.get(i).cell(id), rows.get(i));
                }
            }
        }
        if (reused.size() < LEAST_REUSED || SLIPS_ONE_IN * reused.size() < first.size()) {
            return Optional.empty();
        }
        String advice = species
                ? "Read one species at a time, as with the option only: {" + Cells.asOption(name) + ": "
                        + Cells.asOption(reused.values().iterator().next().cell(column)) + "}."
                : "If marks start again at each plot, read one plot at a time with the option 'only', or make ids of plot and mark.";
        return Optional.of(Finding.warning(
                        "marks-reused",
                        "By the column " + Cells.quoted(name) + ", many ids are "
                                + (species ? "of several species" : "new more than once")
                                + ", so different animals were probably read as one, and N is too low. " + advice)
                .about(List.copyOf(reused.keySet())));
    }
}
