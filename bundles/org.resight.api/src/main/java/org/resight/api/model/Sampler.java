package org.resight.api.model;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.RandomStreams;
import org.resight.api.plugin.Option;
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

    /** What {@link #ATTEMPTS} is where the user sets neither it nor an option {@code draws}. */
    int USUAL_ATTEMPTS = 4;

    /** A sampler that can be {@link #moreCareful} lists this among its options. */
    Option<Integer> ATTEMPTS = Option.integer(
            "attempts",
            1,
            10,
            "The most times that the posterior is sampled, more carefully each time, until the chains converge. Left out, it is "
                    + USUAL_ATTEMPTS + ", or 1 if you set draws.");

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

    /** The options to change for another attempt after one that failed in this way; empty if none would help. */
    default Map<String, Object> moreCareful(Options options, Convergence failed) {
        return Map.of();
    }

    Sample sample(Target target, Options options, long seed, Execution execution, Findings findings);

    /** Makes the same draws as {@link #sample}. A sampler whose chains can go on keeps them in what it gives here. */
    default Sampling sampling(Target target, Options options, long seed, Execution execution, Findings findings) {
        Sample sample = sample(target, options, seed, execution, findings);
        return () -> sample;
    }
}
