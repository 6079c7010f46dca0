package org.resight.workbench.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.resight.api.document.Bullets;
import org.resight.api.document.Section;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.record.Lineage;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;

/**
 * What the record says of one run or audit, read and ready to be drawn.
 *
 * @param afterwards its notes, reports and imports
 */
record RunDetails(Optional<LineageDrawing> drawing, List<Section> sections, List<String> afterwards) {
    static RunDetails read(Records records, String id) {
        RecordedRun run = records.run(id);
        Lineage lineage = new Lineage(records, run, true);
        List<Section> sections = new ArrayList<>();
        if (run.isFit()) {
            sections.add(Section.of("Run " + id, new Bullets(lineage.origin())));
            lineage.stages().forEach(stage -> sections.add(Section.of(stage.title(), new Bullets(stage.lines()))));
        } else {
            sections.add(Section.of(
                    "Audit " + id,
                    new Bullets(run.audit()
                            .map(RunDetails::lines)
                            .orElse(List.of(
                                    "This study has not ended. Start it again, and it goes on where it stopped.")))));
        }
        return new RunDetails(
                run.isFit() ? Optional.of(LineageDrawing.of(lineage)) : Optional.empty(),
                sections,
                lineage.afterwards());
    }

    private static List<String> lines(Payloads.AuditMade audit) {
        List<String> lines =
                new ArrayList<>(List.of("Made with " + audit.environment().text() + "."));
        audit.files().forEach(file -> lines.add(file.name() + ", SHA-256: " + file.object()));
        audit.settings().forEach((key, value) -> lines.add(key + ": " + YamlText.inline(value)));
        if (!audit.runs().isEmpty()) {
            lines.add("It rests on the runs " + String.join(", ", audit.runs()) + ".");
        }
        audit.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.addAll(audit.headline());
        return lines;
    }
}
