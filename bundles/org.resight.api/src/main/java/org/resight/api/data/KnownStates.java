package org.resight.api.data;

import org.jspecify.annotations.Nullable;

/**
 * What models take as known about an animal besides its sightings, in years that may lie outside the study. Null
 * means unknown. {@link LifeWindow} joins this with the sightings.
 *
 * @param notEnteredBefore it was not in the population before this year
 * @param aliveFrom the first year in which it is known to have been alive
 * @param aliveThrough the last year in which it is known to have been alive
 * @param deadAfter it was dead in every year after this one
 * @param ageZero the year in which its age counts as 0
 * @param provenFrom the first year in which she counts as a proven mother
 */
public record KnownStates(
        @Nullable Integer notEnteredBefore,
        @Nullable Integer aliveFrom,
        @Nullable Integer aliveThrough,
        @Nullable Integer deadAfter,
        @Nullable Integer ageZero,
        @Nullable Integer provenFrom) {

    public static final KnownStates NONE = new KnownStates(null, null, null, null, null, null);

    /** True if nothing is known. */
    public boolean isEmpty() {
        return notEnteredBefore == null
                && aliveFrom == null
                && aliveThrough == null
                && deadAfter == null
                && ageZero == null
                && provenFrom == null;
    }
}
