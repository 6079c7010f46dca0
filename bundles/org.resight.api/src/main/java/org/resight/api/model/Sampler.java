package org.resight.api.model;

import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/**
 * Draws positions from a target. The same target, options and seed must give the same positions bit for bit, on any
 * number of threads: take one {@link RandomStreams stream} for each chain. The option keys {@code type} and
 * {@code seed} are taken.
 */
@ConsumerType
public interface Sampler extends Plugin {
    /** The statistic that holds the log density of each draw. */
    String LOG_DENSITY = "log_density";
    /** The statistic that is 1 for a draw whose trajectory diverged, else 0. */
    String DIVERGENT = "divergent";

    default boolean canSample(Target target) {
        return true;
    }

    /** Where the user names no sampler, the one with the highest preference that can sample the target is taken. */
    default int preference() {
        return 0;
    }

    /** True if the draws come from an approximation to the posterior. Its numbers are then marked as such. */
    default boolean isApproximate() {
        return false;
    }

    Sample sample(Target target, Options options, long seed, Execution execution, Findings findings);
}
