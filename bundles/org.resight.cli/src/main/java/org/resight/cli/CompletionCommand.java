package org.resight.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = "Print a script that completes commands and options in bash or zsh.",
        footer = "  source <(resight completion)")
final class CompletionCommand implements Callable<Integer> {
    static final String NAME = "completion";

    private final Invocation invocation;

    @Spec
    private CommandSpec spec;

    CompletionCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation
                .terminal()
                .rawOut()
                .print(AutoComplete.bash("resight", spec.root().commandLine()));
        return CommandLineService.DONE;
    }
}
