package org.resight.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.resight.api.Words;
import org.resight.api.record.Store;
import org.resight.workflow.archive.Archive;
import org.resight.workflow.record.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check that the record, or an archive, is as it was written.",
        footer = {"  resight verify", "  resight verify whales.zip --expect HASH-FROM-THE-REPORT"})
final class VerifyCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "ARCHIVE", arity = "0..1", description = "An archive to check, in place of the store.")
    private @Nullable Path archive;

    @Option(
            names = "--expect",
            paramLabel = "HASH",
            description = "A head hash from a report. It shows that the log was not cut short or rebuilt since.")
    private List<String> expected = new ArrayList<>();

    @Option(names = "--rebuild", description = "First build the store's derived tables anew from its events.")
    private boolean rebuild;

    @Mixin
    private StoreOption store;

    VerifyCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Terminal terminal = invocation.terminal();
        List<String> runs = new ArrayList<>();
        Verification checked = archive == null ? ofStore() : ofArchive(archive, runs);
        expected.forEach(checked::expect);
        terminal.print("Verified: " + Words.count(checked.events(), "event") + " in one unbroken chain, "
                + Words.count(checked.runs(), "run") + ", and " + Words.count(checked.objects(), "stored object")
                + ", all intact.");
        if (checked.withheld() > 0) {
            terminal.print("Withheld, and known by hash alone: "
                    + Words.count(checked.withheld(), "confidential object") + ".");
        }
        runs.forEach(terminal::print);
        terminal.print("Head hash: " + checked.head());
        terminal.print(
                expected.isEmpty()
                        ? "Whoever can write a record can also rebuild it. To rule that out, give a report's hash to --expect."
                        : "The log holds the expected hash, so nothing up to that event has been changed.");
        return CommandLineService.DONE;
    }

    private Verification ofStore() {
        Store checked = store.records(invocation).store();
        if (rebuild && checked.exists()) {
            checked.rebuildDerived();
        }
        return Verification.of(checked);
    }

    private static Verification ofArchive(Path file, List<String> runs) {
        try (Archive opened = Archive.open(file)) {
            opened.runs().forEach(run -> runs.add("  " + run.id() + "  " + run.title()));
            return opened.verification();
        }
    }
}
