package org.resight.api.data;

import org.jspecify.annotations.Nullable;

/**
 * What a catalogue says of an animal, in years that may lie outside the study. Null means unknown. Models do not read
 * this: they read the {@link KnownStates}, which usually follow from it.
 *
 * @param firstYear the earliest evidence of life, such as a sighting before the study
 * @param lastYear the latest evidence of life, such as a sighting outside the surveys
 */
public record CatalogEntry(
        @Nullable Integer birthYear,
        @Nullable Integer deathYear,
        @Nullable Integer firstYear,
        @Nullable Integer lastYear,
        @Nullable Integer firstCalvingYear) {

    public static final CatalogEntry NONE = new CatalogEntry(null, null, null, null, null);

    /** The states that follow: not entered before birth, alive from birth, alive in the death year and dead after. */
    public KnownStates states() {
        return new KnownStates(
                birthYear,
                birthYear != null ? birthYear : firstYear,
                deathYear != null ? deathYear : lastYear,
                deathYear,
                birthYear,
                firstCalvingYear);
    }
}
