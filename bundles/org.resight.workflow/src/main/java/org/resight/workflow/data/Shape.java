package org.resight.workflow.data;

import java.util.Arrays;
import java.util.List;
import org.resight.api.Words;
import org.resight.api.data.Dataset;

/**
 * A dataset in a few counts.
 *
 * @param animals all that are listed, seen or not
 * @param first the label of the first occasion; empty if there is none
 */
public record Shape(int animals, int occasions, String first, String last, long sightings, int birthYears) {
    public static Shape of(Dataset data) {
        List<String> labels = data.labels();
        return new Shape(
                data.animals().size(),
                labels.size(),
                labels.isEmpty() ? "" : labels.get(0),
                labels.isEmpty() ? "" : labels.get(labels.size() - 1),
                Arrays.stream(data.seenByOccasion()).asLongStream().sum(),
                data.births().size());
    }

    /** "761 animals, 35 occasions (1990 to 2024), 11,203 sightings". */
    public String text() {
        return Words.count(animals, "animal") + ", " + Words.count(occasions, "occasion") + " (" + first + " to " + last
                + "), " + Words.count(sightings, "sighting")
                + (birthYears == 0 ? "" : ", births for " + Words.count(birthYears, "year"));
    }
}
