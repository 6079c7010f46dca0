package org.resight.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.resight.api.report.Report;
import org.resight.api.report.Results;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.document.Reporting;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a run's or an audit's reports again, from the record alone.",
        footer = "  resight report latest --reports pdf,xlsx --out memo")
final class ReportCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "RUN", description = ShowCommand.RUN)
    private String name;

    @Option(
            names = "--reports",
            paramLabel = "ID",
            split = ",",
            description = "The reports to write. Default: those that the run asked for.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private OutOption out;

    @Mixin
    private StoreOption store;

    @Mixin
    private ThreadsOption threads;

    ReportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Records records = store.records(invocation);
        RecordedRun run = records.run(name);
        Reporting reporting = new Reporting(invocation.plugins(), records);
        Optional<List<Step>> named = ids.isEmpty() && run.isFit()
                ? Optional.ofNullable(run.started().reports())
                : Optional.of(ids.stream().map(id -> new Step(id, Map.of())).toList());
        List<Configured<Report>> reports = reporting.reports(named.filter(steps -> !steps.isEmpty()));
        out.requireWritable();
        Results results = reporting.results(run);
        out.write(invocation, reporting, run, results, reports, threads.execution(invocation));
        results.caveat()
                .ifPresent(caveat -> invocation
                        .terminal()
                        .tell("Warning: " + run.finished().convergence().verdict()));
        return CommandLineService.DONE;
    }
}
