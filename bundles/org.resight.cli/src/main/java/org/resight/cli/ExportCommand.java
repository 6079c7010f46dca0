package org.resight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.resight.api.Words;
import org.resight.workflow.archive.Exported;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write runs to an archive for a reviewer: a zip that is an RO-Crate.",
        footer = "  resight export latest -o whales.zip --without-data")
final class ExportCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "RUN", arity = "1..*", description = ShowCommand.RUN + " An audit brings its runs along.")
    private List<String> names;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "ARCHIVE",
            required = true,
            description = "The zip file to write.")
    @SuppressWarnings("NullAway.Init") // required, so picocli sets it
    private Path file;

    @Option(
            names = "--without-data",
            description = "Keep only the hashes of inputs, datasets, notes and all else that may name an animal.")
    private boolean withoutData;

    @Mixin
    private StoreOption store;

    ExportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Exported exported = Exported.write(store.records(invocation), names, !withoutData, file);
        Terminal terminal = invocation.terminal();
        terminal.print("Wrote " + file + " with " + Words.count(exported.runs().size(), "run") + ": "
                + String.join(", ", exported.runs()) + ".");
        terminal.print(
                exported.withheld() == 0
                        ? "It holds the original data files. Use --without-data if those are confidential."
                        : "It leaves out " + Words.count(exported.withheld(), "confidential object")
                                + ", so it can be verified but not replayed.");
        terminal.print(
                "The reviewer checks it with: resight verify " + file.getFileName() + " --expect " + exported.head());
        return CommandLineService.DONE;
    }
}
