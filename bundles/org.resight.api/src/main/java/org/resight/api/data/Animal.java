package org.resight.api.data;

import java.util.List;
import java.util.Map;

/**
 * One individually known animal. Start from {@link #of} and add to it with the {@code with} methods.
 *
 * @param lostOnCapture it was removed at its last sighting, so its history ends there
 * @param covariates by name; a group is a {@link Covariate.Level}
 * @param encounters the dated sightings behind the history, oldest first; empty unless the file had dates
 * @param row its row in the file it came from, or 0. It serves messages and is no part of the dataset's hash.
 */
public record Animal(
        String id,
        CaptureHistory history,
        Sex sex,
        boolean lostOnCapture,
        Map<String, Covariate> covariates,
        CatalogEntry catalog,
        KnownStates states,
        List<Encounter> encounters,
        int row) {

    public Animal {
        covariates = Map.copyOf(covariates);
        encounters = List.copyOf(encounters);
    }

    public static Animal of(String id, CaptureHistory history) {
        return new Animal(id, history, Sex.UNKNOWN, false, Map.of(), CatalogEntry.NONE, KnownStates.NONE, List.of(), 0);
    }

    /** How a message names it: "animal 1004 (row 3)". */
    public String name() {
        return "animal " + id + (row > 0 ? " (row " + row + ")" : "");
    }

    /** The user's own covariates: all but the {@linkplain Covariate#isReserved reserved} ones. */
    public Map<String, Covariate> ownCovariates() {
        return Covariates.own(covariates);
    }

    public Animal withId(String value) {
        return new Animal(value, history, sex, lostOnCapture, covariates, catalog, states, encounters, row);
    }

    public Animal withHistory(CaptureHistory value) {
        return new Animal(id, value, sex, lostOnCapture, covariates, catalog, states, encounters, row);
    }

    public Animal withSex(Sex value) {
        return new Animal(id, history, value, lostOnCapture, covariates, catalog, states, encounters, row);
    }

    public Animal withLostOnCapture(boolean value) {
        return new Animal(id, history, sex, value, covariates, catalog, states, encounters, row);
    }

    public Animal withCovariates(Map<String, Covariate> value) {
        return new Animal(id, history, sex, lostOnCapture, value, catalog, states, encounters, row);
    }

    /** Sets the catalogue entry and the states that follow from it. Call {@link #withStates} after it for others. */
    public Animal withCatalog(CatalogEntry value) {
        return new Animal(id, history, sex, lostOnCapture, covariates, value, value.states(), encounters, row);
    }

    public Animal withStates(KnownStates value) {
        return new Animal(id, history, sex, lostOnCapture, covariates, catalog, value, encounters, row);
    }

    public Animal withEncounters(List<Encounter> value) {
        return new Animal(id, history, sex, lostOnCapture, covariates, catalog, states, value, row);
    }

    public Animal withRow(int value) {
        return new Animal(id, history, sex, lostOnCapture, covariates, catalog, states, encounters, value);
    }

    /** True if it is the other under another id, as the animals of one row with a frequency are. It is quick, and may miss equal ones. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isCopyOf(Animal other) {
        return history == other.history
                && covariates == other.covariates
                && sex == other.sex
                && lostOnCapture == other.lostOnCapture
                && catalog == other.catalog
                && states == other.states
                && encounters == other.encounters;
    }
}
