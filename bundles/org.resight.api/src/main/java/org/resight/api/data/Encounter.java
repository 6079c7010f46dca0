package org.resight.api.data;

import java.time.LocalDate;

/**
 * One dated sighting, kept where a history was pooled from survey records.
 *
 * @param year the survey year that the date falls in
 * @param label what was noted with it, such as a state or a calf label; empty if nothing was
 */
public record Encounter(LocalDate date, int year, String label) {}
