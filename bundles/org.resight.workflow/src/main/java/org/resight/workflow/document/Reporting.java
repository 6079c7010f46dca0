package org.resight.workflow.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.plugin.Plugin;
import org.resight.api.record.Event;
import org.resight.api.report.Report;
import org.resight.api.report.Results;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.Batch;
import org.resight.workflow.record.Contents;
import org.resight.workflow.record.PluginUse;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;

/** Writes the reports of a run or an audit from what is on the record, and records that it did. */
public record Reporting(Plugins plugins, Records records) {
    /**
     * What went into a folder.
     *
     * @param remarks what became of the files that were there before, a sentence each
     */
    public record Written(List<Path> files, List<String> remarks) {}

    /** The named reports, or else the default ones. */
    public List<Configured<Report>> reports(Optional<List<Step>> named) {
        List<Step> steps = named.map(some -> some.stream().distinct().toList())
                .orElseGet(() -> plugins.all(Kind.REPORT).stream()
                        .filter(Report::isDefault)
                        .map(report -> new Step(report.id(), Map.of()))
                        .toList());
        return steps.stream()
                .map(step -> Configured.of(
                        plugins.named(Kind.REPORT, step.type(), "reports"),
                        "reports." + step.type(),
                        step.options(),
                        List.of()))
                .toList();
    }

    public Results results(RecordedRun run) {
        return results(records, run);
    }

    public static Results results(Contents contents, RecordedRun run) {
        return run.isFit() ? RunDocument.of(contents, run, contents.fit(run)) : AuditDocument.of(contents, run);
    }

    public Written write(
            RecordedRun run, Results results, List<Configured<Report>> reports, Path folder, Execution execution) {
        if (reports.isEmpty()) {
            return new Written(List.of(), List.of());
        }
        Batch batch = new Batch(run.id());
        Set<String> inputs = new HashSet<>();
        run.imports().forEach(step -> inputs.add(step.file().object()));
        run.audit().ifPresent(audit -> audit.files().forEach(file -> inputs.add(file.object())));
        EarlierFiles earlier = new EarlierFiles(folder, records, run);
        OutputFolder output = new OutputFolder(folder, inputs, earlier, batch);
        execution.progress().begin("Writing reports", reports.size());
        try {
            execution.map(reports.size(), index -> {
                write(reports.get(index), results, output, folder);
                execution.progress().advance(1);
                return index;
            });
        } finally {
            output.discardUnfinished();
        }
        List<PluginUse> uses = reports.stream()
                .map(report -> PluginUse.of(report, plugins, batch))
                .toList();
        Map<String, String> jars = plugins.jarsBehind(
                reports.stream().<Plugin>map(Configured::plugin).toList());
        batch.add(Event.REPORT_WRITTEN, output.payload(uses, jars)).commit(records.store());
        return new Written(output.written(), earlier.tidy());
    }

    private static void write(Configured<Report> report, Results results, OutputFolder output, Path folder) {
        report.call(() -> {
            try {
                report.plugin().write(results, report.options(), output.view(false));
                return true;
            } catch (IOException e) {
                throw BadInputException.cannot("write the reports to", folder, e);
            } catch (UncheckedIOException e) {
                throw BadInputException.cannot("write the reports to", folder, Objects.requireNonNull(e.getCause()));
            }
        });
    }
}
