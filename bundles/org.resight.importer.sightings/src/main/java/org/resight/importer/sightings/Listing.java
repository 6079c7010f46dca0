package org.resight.importer.sightings;

import java.util.Map;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Sex;

/** One row of a catalogue. */
record Listing(String id, Sex sex, CatalogEntry years, Map<String, Covariate> covariates, int row) {
    boolean agreesWith(Listing other) {
        return sex == other.sex && years.equals(other.years) && covariates.equals(other.covariates);
    }
}
