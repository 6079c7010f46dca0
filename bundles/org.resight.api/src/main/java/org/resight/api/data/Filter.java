package org.resight.api.data;

import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.Findings;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/**
 * Changes a dataset before it is fitted. The workflow compares the dataset before and after, and records the
 * difference. In the short form {@code - through: 2021}, the value goes to the first option.
 */
@ConsumerType
public interface Filter extends Plugin {
    Dataset apply(Dataset data, Options options, Findings findings);

    /**
     * True if it gives the data as they could have been in the year that its first option names. A retrospective
     * audit makes its peels with that filter.
     */
    default boolean isPeel() {
        return false;
    }
}
