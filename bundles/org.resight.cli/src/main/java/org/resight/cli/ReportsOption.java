package org.resight.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resight.workflow.assessment.Step;
import picocli.CommandLine.Option;

/** {@code --reports}. */
final class ReportsOption {
    @Option(
            names = "--reports",
            paramLabel = "ID",
            split = ",",
            description = "The reports to write, such as csv,html,pdf.")
    private List<String> ids = new ArrayList<>();

    /** Empty if none were named. */
    Optional<List<Step>> steps() {
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(ids.stream().map(id -> new Step(id, Map.of())).toList());
    }
}
