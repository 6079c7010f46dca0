package org.resight.api.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.Findings;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/** Writes one part of a dataset in a format that an {@link Importer} of the same key reads back. */
@ConsumerType
public interface Exporter extends Plugin {
    /** The key under {@code data} that reads the file. */
    String key();

    /** The file's extension, without the dot. */
    String extension();

    /** False if the dataset lacks the part that this exporter writes. */
    default boolean appliesTo(Dataset data) {
        return true;
    }

    /** The options that an importer needs in order to read back what {@link #write} gives with default options. */
    default Map<String, Object> readingOptions(Dataset data) {
        return Map.of();
    }

    /** Writes the data, with a finding for whatever the format cannot hold. It leaves the stream open. */
    void write(Dataset data, Options options, OutputStream out, Findings findings) throws IOException;
}
