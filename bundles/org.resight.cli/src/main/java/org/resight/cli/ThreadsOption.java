package org.resight.cli;

import org.resight.api.BadInputException;
import org.resight.api.Execution;
import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many cores to use. Default: all. No result depends on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    Execution execution(Invocation invocation) {
        if (threads < 1) {
            throw new BadInputException("--threads: found " + threads + ", but it must be 1 or more.");
        }
        return new Execution(threads, invocation.terminal().progress());
    }
}
