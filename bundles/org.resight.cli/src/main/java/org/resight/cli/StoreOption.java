package org.resight.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.resight.workflow.record.Records;
import picocli.CommandLine.Option;

/** {@code --store}. */
final class StoreOption {
    @Option(
            names = "--store",
            paramLabel = "DIR",
            description =
                    "The record's folder. Default: the nearest .resight at or above the working directory, else a new one there.")
    private @Nullable Path folder;

    Records records(Invocation invocation) {
        return new Records(invocation.stores().at(folder != null ? folder : Records.nearest(Path.of(""))));
    }
}
