package org.resight.api.model;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/** Turns data and options into a posterior. The option key {@code type} is taken. */
@ConsumerType
public interface Model extends Plugin {
    /**
     * Builds the posterior, with a finding for anything in the data that it cannot use.
     *
     * @throws BadInputException if the options do not suit the data, or the data are impossible under the model
     */
    Posterior posterior(Dataset data, Options options, Findings findings);

    /** How a first assessment of these data should use the model; empty if it should not. */
    default Optional<Suggestion> suggest(Dataset data) {
        return Optional.empty();
    }

    /** True if {@link Dataset#delayedMarking()} is to be true where neither the user nor the file has said. */
    default boolean assumesDelayedMarking() {
        return false;
    }
}
