package org.resight.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.AssessmentFile;
import picocli.CommandLine.Option;

/** {@code --set}. */
final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "KEY.PATH=VALUE",
            description = "Change one value of the file for this command, such as sampler.draws=2000. May be repeated.")
    private List<String> settings = new ArrayList<>();

    List<String> settings() {
        return settings;
    }

    Assessment assessment(Invocation invocation, Path file) {
        return AssessmentFile.read(invocation.plugins(), file, settings);
    }
}
