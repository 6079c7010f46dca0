package org.resight.api.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/** Where a report puts its files. They are recorded by hash, and a file takes its name only once it is whole. */
@ProviderType
public interface ReportFolder {
    /** A new file, which the caller closes. The name has no folder in it. */
    OutputStream create(String name) throws IOException;

    /** A new text file in UTF-8, which the caller closes. */
    default Writer createText(String name) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(create(name), UTF_8));
    }

    /** The same folder, for files that name animals: an archive without data leaves them out. */
    ReportFolder confidential();
}
