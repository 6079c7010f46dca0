package org.resight.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.resight.api.record.Event;
import org.resight.workflow.record.Records;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Add a note to a run. It can never be changed or removed.",
        footer = "  resight note latest \"Sent to the review panel\"")
final class NoteCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "RUN", description = ShowCommand.RUN)
    private String name;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "TEXT",
            description = "The note. Put -- before one that begins with a hyphen.")
    private List<String> words;

    @Mixin
    private StoreOption store;

    NoteCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Records records = store.records(invocation);
        Event event = records.note(records.run(name), String.join(" ", words));
        invocation.terminal().print("Added a note to run " + event.run() + ", as event " + event.seq() + ".");
        return CommandLineService.DONE;
    }
}
