package org.resight.workflow.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.RandomStreams;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Exporter;
import org.resight.api.data.Source;
import org.resight.api.model.Simulation;
import org.resight.api.model.Simulator;
import org.resight.workflow.assessment.AssessmentFile;
import org.resight.workflow.assessment.Overrides;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.assessment.Tree;
import org.resight.workflow.assessment.Yaml;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.data.DataFiles;
import org.resight.workflow.data.NewFiles;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.Plugins;

/** Writes simulated data as files that {@code run} reads, with the truth and an assessment file beside them. */
public record SimulatedFiles(Plugins plugins) {
    private static final List<String> KEYS = List.of("title", "simulator", "seed");

    /**
     * Simulates as a file says, or with a simulator's defaults if there is no such file and it names a simulator.
     *
     * @return the files written
     */
    public List<Path> write(String fileOrType, List<String> overrides, Path folder, Findings findings) {
        boolean named = !Files.exists(Path.of(fileOrType)) && !AssessmentFile.isOne(Path.of(fileOrType));
        Optional<Source> source = named ? Optional.empty() : Optional.of(Source.read(Path.of(fileOrType)));
        Map<String, byte[]> files = new LinkedHashMap<>();
        try {
            Map<String, Object> tree =
                    Overrides.apply(source.map(Yaml::read).orElse(Map.of("simulator", fileOrType)), overrides);
            Tree.allowOnly(tree, KEYS, "");
            Step step = Step.of(tree.get("simulator"), "simulator");
            long seed = Tree.seed(tree.get("seed"), "seed");
            Configured<Simulator> simulator = simulator(plugins, step);
            Simulation simulation = simulator.call(
                    () -> simulator.plugin().simulate(simulator.options(), RandomStreams.of(seed, "simulation", 0)));
            Map<String, Object> data = dataFiles(simulation.data(), files, findings);
            String title = Tree.text(tree.get("title"), "title");
            Map<String, Object> assessment = new LinkedHashMap<>();
            assessment.put(
                    "title", title.isEmpty() ? "Simulated data (" + step.type() + ", seed " + seed + ")" : title);
            assessment.put("data", data);
            assessment.put("model", simulation.model());
            String label = "# These data are SIMULATED (simulator "
                    + simulator.plugin().id() + ", seed " + seed
                    + "). They describe no real animals.\n# truth.csv has the values that they were made from.\n";
            files.put("assessment.yaml", (label + YamlText.of(assessment)).getBytes(UTF_8));
            files.put("truth.csv", truth(simulation.truth()));
        } catch (BadInputException e) {
            throw source.map(file -> e.in(file.name())).orElse(e);
        }
        return NewFiles.write(folder, files);
    }

    public static Configured<Simulator> simulator(Plugins plugins, Step step) {
        return Configured.of(
                plugins.named(Kind.SIMULATOR, step.type(), "simulator.type"),
                "simulator",
                step.options(),
                List.of("type"));
    }

    /** Adds a CSV file for each part of the data, and gives the section {@code data} that reads them. */
    private Map<String, Object> dataFiles(Dataset data, Map<String, byte[]> files, Findings findings) {
        Map<String, Object> section = new LinkedHashMap<>();
        DataFiles exporters = new DataFiles(plugins);
        for (Exporter exporter : exporters.covering(data, "csv")) {
            String name = exporter.key() + "." + exporter.extension();
            files.put(name, exporters.bytes(exporter, data, findings));
            Map<String, Object> entry = new LinkedHashMap<>(Map.of("file", name));
            entry.putAll(new TreeMap<>(exporter.readingOptions(data)));
            section.put(exporter.key(), entry.size() == 1 ? name : entry);
        }
        if (data.delayedMarking() != null) {
            section.put("delayed_marking", data.delayedMarking());
        }
        return section;
    }

    private static byte[] truth(Map<String, Double> truth) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord("variable", "truth");
            truth.forEach((name, value) ->
                    csv.writeRecord(name, Double.isFinite(value) ? new Covariate.Numeric(value).text() : "NA"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
