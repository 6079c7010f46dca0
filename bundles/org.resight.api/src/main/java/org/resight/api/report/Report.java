package org.resight.api.report;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/** Writes results in one format. It draws what it is given, and knows no model. */
@ConsumerType
public interface Report extends Plugin {
    /** True if it is written when the assessment file names no reports. */
    default boolean isDefault() {
        return false;
    }

    /** Writes its files. Each one that holds numbers of a fit must show that fit's caveat, if it has one. */
    void write(Results results, Options options, ReportFolder folder) throws IOException;
}
