package org.resight.cli;

import java.util.concurrent.Callable;
import org.resight.api.document.Table;
import org.resight.api.model.Convergence;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import org.resight.workflow.run.Recall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Say what changed between two years of a run, from its stored draws.",
        footer = "  resight span latest 2010 2015")
final class SpanCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "RUN", description = ShowCommand.RUN)
    private String name;

    @Parameters(index = "1", paramLabel = "FROM", description = "The earlier year.")
    private String from;

    @Parameters(index = "2", paramLabel = "TO", description = "The later year.")
    private String to;

    @Mixin
    private StoreOption store;

    SpanCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Records records = store.records(invocation);
        RecordedRun run = records.run(name);
        Table table = new Recall(invocation.plugins(), records).span(run, from, to);
        Convergence convergence = run.finished().convergence();
        invocation.terminal().print("Run " + run.id() + ": " + run.title());
        convergence.caveat().ifPresent(caveat -> invocation.terminal().print(convergence.verdict()));
        new PlainText(invocation.terminal()).print(table);
        return CommandLineService.DONE;
    }
}
