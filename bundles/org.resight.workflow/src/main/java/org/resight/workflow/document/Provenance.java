package org.resight.workflow.document;

import java.util.ArrayList;
import java.util.List;
import org.resight.api.document.Block;
import org.resight.api.document.Bullets;
import org.resight.api.document.Listing;
import org.resight.api.document.Paragraph;
import org.resight.api.record.Event;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.record.Lineage;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;

/** Where a report's numbers came from, and how to check that. */
final class Provenance {
    private Provenance() {}

    static List<Block> ofRun(Records records, RecordedRun run) {
        List<Block> blocks = new ArrayList<>();
        Event start = run.ofType(Event.RUN_STARTED).get(0);
        blocks.add(new Paragraph("Run " + run.id() + " was made by " + start.user() + " at " + start.time() + " with "
                + run.started().environment().text() + "."));
        for (Lineage.Stage stage : new Lineage(records, run, false).stages()) {
            blocks.add(new Paragraph(stage.title() + ":"));
            blocks.add(new Bullets(stage.lines()));
        }
        blocks.addAll(commands(run, List.of(run.id())));
        return blocks;
    }

    static List<Block> ofAudit(RecordedRun run, Payloads.AuditMade audit) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(
                "Audit " + run.id() + " was made with " + audit.environment().text() + "."));
        List<String> lines = new ArrayList<>();
        audit.files().forEach(file -> lines.add(file.name() + ", SHA-256: " + file.object()));
        audit.settings().forEach((key, value) -> lines.add(key + ": " + YamlText.inline(value)));
        if (!lines.isEmpty()) {
            blocks.add(new Bullets(lines));
        }
        blocks.addAll(commands(run, audit.runs()));
        return blocks;
    }

    private static List<Block> commands(RecordedRun run, List<String> replayable) {
        List<String> commands =
                new ArrayList<>(List.of("resight verify --expect " + run.head(), "resight show " + run.id()));
        replayable.forEach(id -> commands.add("resight replay " + id));
        return List.of(
                new Paragraph(
                        "The first command below checks that the record still holds the head hash that the log had when"
                                + " these results went into it. The others show the record, and compute each run again from it."),
                new Listing(commands));
    }
}
