package org.resight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.resight.api.Execution;
import org.resight.api.document.Table;
import org.resight.api.report.Report;
import org.resight.api.report.Results;
import org.resight.workflow.document.Reporting;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import picocli.CommandLine.Mixin;

/** The options that all audits have, and how an audit ends: its answer, its id and its reports. */
final class AuditOutput {
    @Mixin
    private OutOption out;

    @Mixin
    private ReportsOption chosen;

    @Mixin
    private StoreOption store;

    @Mixin
    private ThreadsOption threads;

    Records records(Invocation invocation) {
        return store.records(invocation);
    }

    Execution execution(Invocation invocation) {
        return threads.execution(invocation);
    }

    Path folder(String id) {
        return out.folder(id);
    }

    /** Checks the options, makes the audit, and prints the tables with these ids. */
    int make(Invocation invocation, List<String> tables, Supplier<RecordedRun> audit) {
        Reporting reporting = new Reporting(invocation.plugins(), records(invocation));
        List<Configured<Report>> reports = reporting.reports(chosen.steps());
        out.requireWritable();
        RecordedRun made = audit.get();
        Results results = reporting.results(made);
        Terminal terminal = invocation.terminal();
        PlainText text = new PlainText(terminal);
        terminal.print(results.title());
        results.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(block -> block instanceof Table table && tables.contains(table.id()))
                .forEach(text::print);
        terminal.print("");
        results.headline().forEach(terminal::print);
        terminal.print("Audit " + made.id());
        terminal.rawOut().flush();
        out.write(invocation, reporting, made, results, reports, execution(invocation));
        results.warnings().forEach(warning -> terminal.tell("Warning: " + warning));
        return CommandLineService.DONE;
    }
}
