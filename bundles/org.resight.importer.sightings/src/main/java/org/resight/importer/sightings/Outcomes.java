package org.resight.importer.sightings;

import java.util.HashMap;
import java.util.Map;
import org.resight.api.data.CaptureHistory;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.table.Cells;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** What a row says of its animal: whether it was alive, dead or missed, and what was noted with it. */
final class Outcomes {
    private static final int MOST_LABELS = 200_000;

    private final Header header;
    private final int label;
    private final int status;
    private final int seen;
    private final boolean labelled;
    private final Map<String, String> labels = new HashMap<>();

    enum Outcome {
        ALIVE,
        DEAD,
        MISSED
    }

    Outcomes(Header header, SightingColumns columns, Options options) {
        this.header = header;
        label = header.find(columns.label());
        status = header.find(columns.status());
        seen = header.find(columns.seen());
        labelled = options.get(SightingOptions.EVENTS).equals("label");
        if (labelled && label < 0) {
            throw options.invalid(
                    SightingOptions.EVENTS,
                    "the table has no column 'label'. Name one with the option columns: {label: NAME}.");
        }
    }

    /** Whether an occasion's event is its last label, and not 1. */
    boolean areLabelled() {
        return labelled;
    }

    Outcome of(Row row) {
        return isMissed(row) ? Outcome.MISSED : isDead(row) ? Outcome.DEAD : Outcome.ALIVE;
    }

    private boolean isMissed(Row row) {
        String allowed = "1 or 0. If it does not say whether the animal was seen, set the option columns: {seen: none}";
        return seen >= 0 && !Cells.flag(row.cell(seen)).orElseThrow(() -> header.fault(row, seen, allowed));
    }

    private boolean isDead(Row row) {
        String cell = row.cell(status);
        if (Cells.isMissing(cell) || cell.equalsIgnoreCase("alive") || cell.equalsIgnoreCase("unknown")) {
            return false;
        }
        // Under a header such as livingStatus, "yes" would mean the opposite.
        boolean asksDead = !Header.key(header.names().get(status)).contains("living");
        return cell.equalsIgnoreCase("dead")
                || Cells.flag(cell)
                        .filter(flag -> asksDead)
                        .orElseThrow(() ->
                                header.fault(row, status, asksDead ? "dead or alive, or 1 or 0" : "dead or alive"));
    }

    String label(Row row) {
        String cell = row.cell(label);
        if (labelled && (Cells.isMissing(cell) || cell.equals(CaptureHistory.UNSEEN))) {
            throw header.fault(row, label, "a label other than 0, since the option 'events' makes it the event");
        }
        // A question mark or a dash may be a label of its own.
        if (cell.isEmpty() || (cell.length() > 1 && Cells.isMissing(cell))) {
            return "";
        }
        Limits.check(labels.size(), MOST_LABELS, "different labels");
        return labels.computeIfAbsent(cell, key -> key);
    }
}
