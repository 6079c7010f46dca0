package org.resight.api.model;

import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.StudyKind;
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

    /** As {@link #posterior}, where only its {@link Posterior#likelihood() likelihood} will be used. A model may save the work of its priors. */
    default Posterior forLikelihood(Dataset data, Options options, Findings findings) {
        return posterior(data, options, findings);
    }

    /** How a first assessment of these data should use the model; empty if it should not. */
    default Optional<Suggestion> suggest(Dataset data) {
        return Optional.empty();
    }

    /** True if {@link Dataset#delayedMarking()} is to be true where neither the user nor the file has said. */
    default boolean assumesDelayedMarking() {
        return false;
    }

    /**
     * True if it fits the {@link org.resight.api.data.Deaths} of a dataset. Plain histories are then read as live-dead
     * pairs, and data that record no deaths are refused. Any other model is given such data with a warning.
     */
    default boolean usesDeaths() {
        return false;
    }

    /** True if it fits the {@link org.resight.api.data.Sessions} of a dataset. Any other model gets a warning with them. */
    default boolean usesSessions() {
        return false;
    }

    /**
     * The kinds of study that it is meant for; empty if it does not say. Data that look like another kind get a warning,
     * and a first assessment takes a model that suits them.
     */
    default Set<StudyKind> suits() {
        return Set.of();
    }
}
