package org.resight.model.multievent.calves;

import java.util.OptionalInt;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;

/** Reads the dated sightings behind a history. */
final class SurveyRecords {
    private SurveyRecords() {}

    static boolean hasCalf(Encounter encounter) {
        return !encounter.label().isBlank() && !encounter.label().strip().equals(CaptureHistory.SEEN);
    }

    /** The occasion that holds a record; empty if a filter has removed that occasion or that sighting. */
    static OptionalInt occasionOf(Encounter encounter, Animal animal, Dataset data) {
        return animal.history()
                .seenOccasions()
                .filter(t -> data.occasions().get(t).year() == encounter.year())
                .findFirst();
    }
}
