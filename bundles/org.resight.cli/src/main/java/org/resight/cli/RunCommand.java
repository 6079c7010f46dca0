package org.resight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.resight.api.Execution;
import org.resight.api.report.Report;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.document.Reporting;
import org.resight.workflow.document.RunDocument;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.record.FitChecks;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import org.resight.workflow.record.TrackRecords;
import org.resight.workflow.run.Plan;
import org.resight.workflow.run.Recorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit an assessment file, record it, and write its reports.",
        footer = "  resight run whales.yaml --out results --set sampler.draws=2000")
final class RunCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", description = "The assessment file.")
    private Path file;

    @Mixin
    private OutOption out;

    @Mixin
    private SetOption set;

    @Mixin
    private StoreOption store;

    @Mixin
    private ThreadsOption threads;

    RunCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.headStart();
        Terminal terminal = invocation.terminal();
        Records records = store.records(invocation);
        Reporting reporting = new Reporting(invocation.plugins(), records);
        Assessment assessment = set.assessment(invocation, file);
        List<Configured<Report>> reports = assessment.checking(() -> reporting.reports(assessment.reports()));
        Plan plan = Plan.of(invocation.plugins(), assessment);
        if (!reports.isEmpty()) {
            out.requireWritable();
        }
        Execution execution = threads.execution(invocation);
        terminal.tell(plan.findings());
        Recorder.Finished finished = new Recorder(invocation.plugins(), records.store()).run(plan, execution);
        RecordedRun run = finished.run();
        terminal.tell(finished.findings().stream()
                .filter(finding -> !FitChecks.isOne(finding))
                .toList());
        terminal.print(assessment.title());
        printEstimates(terminal, run.finished());
        TrackRecords.of(run).ifPresent(terminal::print);
        terminal.print("Run " + run.id());
        terminal.rawOut().flush();
        if (!reports.isEmpty()) {
            out.write(invocation, reporting, run, RunDocument.of(records, run, finished.fit()), reports, execution);
        }
        finished.fit()
                .convergence()
                .caveat()
                .ifPresent(caveat ->
                        terminal.tell("Warning: " + finished.fit().convergence().verdict()));
        return CommandLineService.DONE;
    }

    static void printEstimates(Terminal terminal, Payloads.RunFinished finished) {
        String caveat = finished.convergence()
                .caveat()
                .map(words -> "  (" + words + ")")
                .orElse("");
        finished.headline().forEach(line -> terminal.print("  " + line + caveat));
        terminal.print(finished.convergence().verdict());
        FitChecks.among(finished.findings()).forEach(terminal::print);
    }
}
