package org.resight.api.model;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.Execution;
import org.resight.api.Findings;

/** A sampler's chains where they have stopped. Going on from there costs less than starting again. */
@ConsumerType
public interface Sampling {
    Sample sample();

    /**
     * The same chains, with more draws after those that failed in this way. It is empty if more would not help, and must
     * be so in the end. The findings take the place of those made so far. This one is not used again unless it is empty.
     */
    default Optional<Sampling> longer(Convergence failed, Execution execution, Findings findings) {
        return Optional.empty();
    }
}
