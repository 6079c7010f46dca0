package org.resight.importer.sightings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.formats.table.Cells;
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

    /** The columns that may yet turn out to give the species, or to say whether a mark is new. */
    private final List<Column> columns = new ArrayList<>();

    private int lastRow = -1;

    ReusedMarks(Header header) {
        header.names().forEach(name -> columns.add(new Column(columns.size(), name)));
    }

    /** A row with several dates comes once for each, and counts once. */
    void add(String id, Row row) {
        if (row.number() != lastRow) {
            lastRow = row.number();
            columns.removeIf(column -> !column.takes(id, row.cell(column.index)));
        }
    }

    void warn(Findings findings) {
        columns.stream().flatMap(column -> column.sign().stream()).findFirst().ifPresent(findings::add);
    }

    private static final class Column {
        final int index;
        final String name;
        final boolean species;
        /** The first cell of each id, and for a reused id the first that is at odds with it. */
        final Map<String, String> first = new HashMap<>();

        final Map<String, String> reused = new TreeMap<>();
        boolean recaptures;

        Column(int index, String name) {
            this.index = index;
            this.name = name;
            species = SPECIES.matcher(Header.key(name)).matches();
        }

        /** False if the cell shows that this is another kind of column. */
        boolean takes(String id, String cell) {
            if (Cells.isMissing(cell)) {
                return true;
            }
            String word = cell.toLowerCase(Locale.ROOT);
            if (species || NEW.contains(word)) {
                String before = first.putIfAbsent(id, cell);
                if (before != null && !(species && before.equalsIgnoreCase(cell))) {
                    reused.putIfAbsent(id, cell);
                }
                return true;
            }
            recaptures = AGAIN.contains(word);
            return recaptures;
        }

        Optional<Finding> sign() {
            if (!(species || recaptures)
                    || reused.size() < LEAST_REUSED
                    || SLIPS_ONE_IN * reused.size() < first.size()) {
                return Optional.empty();
            }
            String advice = species
                    ? "Read one species at a time, as with the option only: {" + Cells.asOption(name) + ": "
                            + Cells.asOption(reused.values().iterator().next()) + "}."
                    : "If marks start again at each plot, read one plot at a time with the option 'only', or make ids of plot and mark.";
            return Optional.of(Finding.warning(
                            "marks-reused",
                            "By the column " + Cells.quoted(name) + ", many ids are "
                                    + (species ? "of several species" : "new more than once")
                                    + ", so different animals were probably read as one, and N is too low. " + advice)
                    .about(List.copyOf(reused.keySet())));
        }
    }
}
