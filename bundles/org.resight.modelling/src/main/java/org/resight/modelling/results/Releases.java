package org.resight.modelling.results;

import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;

/** What models that start at each animal's first sighting have in common. */
public final class Releases {
    /** The basis of a likelihood of who is seen when, after the first sighting. */
    public static final String BASIS = "the sightings of each animal after its first";

    private Releases() {}

    /** The animals released before the last occasion, which is MARK's sample size. A loss on capture is no release. */
    public static double count(Dataset data) {
        int last = data.occasions().size() - 1;
        double[] releases = {0};
        data.forEachRun((animal, count) -> {
            CaptureHistory history = animal.history();
            int end = animal.lostOnCapture() ? history.lastSeen().orElse(0) : last;
            for (int t = 0; t < end; t++) {
                releases[0] += history.isSeen(t) ? count : 0;
            }
        });
        return releases[0];
    }

    /** At each occasion, the share of the animals seen that were lost on capture. */
    public static double[] lossRates(Dataset data) {
        int[] sightings = data.count(Animal::lostOnCapture) == 0
                ? new int[data.occasions().size()]
                : data.seenByOccasion();
        double[] rates = new double[sightings.length];
        for (Animal animal : data.animals()) {
            if (animal.lostOnCapture()) {
                animal.history().lastSeen().ifPresent(t -> rates[t] += 1.0 / sightings[t]);
            }
        }
        return rates;
    }
}
