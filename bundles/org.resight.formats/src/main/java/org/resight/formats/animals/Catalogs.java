package org.resight.formats.animals;

import org.jspecify.annotations.Nullable;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.KnownStates;

/** Two catalogue entries for one animal. */
public final class Catalogs {
    private Catalogs() {}

    /** Whether they give different years of birth or of death. */
    public static boolean disagree(CatalogEntry one, CatalogEntry other) {
        return differ(one.birthYear(), other.birthYear()) || differ(one.deathYear(), other.deathYear());
    }

    /** What both say together. Where they disagree it takes the longer life, which contradicts the fewest sightings. */
    public static CatalogEntry joined(CatalogEntry one, CatalogEntry other) {
        return new CatalogEntry(
                earlier(one.birthYear(), other.birthYear()),
                later(one.deathYear(), other.deathYear()),
                earlier(one.firstYear(), other.firstYear()),
                later(one.lastYear(), other.lastYear()),
                earlier(one.firstCalvingYear(), other.firstCalvingYear()));
    }

    /** What both say together, again with the longer life. */
    public static KnownStates joined(KnownStates one, KnownStates other) {
        return new KnownStates(
                earlier(one.notEnteredBefore(), other.notEnteredBefore()),
                earlier(one.aliveFrom(), other.aliveFrom()),
                later(one.aliveThrough(), other.aliveThrough()),
                later(one.deadAfter(), other.deadAfter()),
                earlier(one.ageZero(), other.ageZero()),
                earlier(one.provenFrom(), other.provenFrom()));
    }

    /** The earlier of the years that are known. */
    public static @Nullable Integer earlier(@Nullable Integer one, @Nullable Integer other) {
        return one == null || (other != null && other < one) ? other : one;
    }

    /** The later of the years that are known. */
    public static @Nullable Integer later(@Nullable Integer one, @Nullable Integer other) {
        return one == null || (other != null && other > one) ? other : one;
    }

    private static boolean differ(@Nullable Integer one, @Nullable Integer other) {
        return one != null && other != null && !one.equals(other);
    }
}
