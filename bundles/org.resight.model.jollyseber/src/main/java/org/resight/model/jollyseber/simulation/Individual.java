package org.resight.model.jollyseber.simulation;

import java.util.Optional;
import org.resight.api.data.Animal;

/**
 * One simulated animal. Years count from 0.
 *
 * @param last its last year alive within the study
 * @param record what the catalogue holds of it; empty if it was never seen
 */
record Individual(boolean female, int entry, int last, int provenFrom, Optional<Animal> record) {}
