package org.resight.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.resight.api.data.Source;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.AssessmentFile;
import org.resight.workflow.assessment.Input;
import org.resight.workflow.assessment.Overrides;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.assessment.Tree;
import picocli.CommandLine.Option;

/** How to read a data file that is named on the command line. */
final class DataOptions {
    @Option(
            names = "--format",
            paramLabel = "ID",
            description = "The importer for the data file. Default: the one that recognises it.")
    private String format = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "An option of the importer, such as sheet=2; for an assessment file, a key path as in 'run'. May be repeated.")
    private List<String> settings = new ArrayList<>();

    /** An assessment file, or data files alone. */
    Assessment assessment(Invocation invocation, List<Path> files) {
        return files.size() == 1 && AssessmentFile.isOne(files.get(0))
                ? AssessmentFile.read(invocation.plugins(), files.get(0), settings)
                : Assessment.of(String.valueOf(files.get(0).getFileName()), inputs(files));
    }

    /** The first file holds the animals. Any others add to them, as births or a catalogue do. */
    List<Input> inputs(List<Path> files) {
        List<String> bare = settings.stream()
                .map(setting -> setting.replaceFirst("^data\\.[a-z_]+\\.", ""))
                .toList();
        Map<String, Object> options = Overrides.apply(Map.of(), bare);
        Step importer =
                new Step(Tree.text(Objects.requireNonNullElse(options.remove("format"), format), "format"), options);
        List<Input> inputs = new ArrayList<>();
        files.forEach(file -> inputs.add(new Input("", Source.read(file), inputs.isEmpty() ? importer : Step.CHOSEN)));
        return inputs;
    }
}
