package org.resight.model.jollyseber;

import java.util.Arrays;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.LifeWindow;
import org.resight.model.jollyseber.Catalog.Member;
import org.resight.numerics.parameter.Logit;

/** Constant rates estimated by counting. They set starts, centring and the default room for never-seen animals. */
final class RoughFit {
    private static final int SURVIVALS_TRIED = 60;

    private final Catalog catalog;
    private final double trials;

    final double sighting;

    /** From one occasion to the next. */
    final double survival;

    RoughFit(Catalog catalog) {
        this.catalog = catalog;
        double between = 2;
        double seen = 1;
        double survived = 0;
        int[] vanished = new int[catalog.last + 1];
        for (Member member : catalog.members) {
            LifeWindow window = member.window();
            CaptureHistory history = member.animal().history();
            // Between the first and last years known alive, being seen says nothing of being alive.
            for (int t = window.firstAlive() + 1; t < window.lastAlive(); t++) {
                between += history.isSampled(t) && catalog.occasions.get(t).sampled() ? 1 : 0;
                seen += history.isSeen(t) ? 1 : 0;
            }
            survived += window.lastAlive() - window.firstAlive();
            vanished[window.lastAlive()] += member.animal().lostOnCapture() ? 0 : 1;
        }
        trials = between;
        sighting = seen / between;
        survival = likeliestSurvival(survived, vanished, sighting);
    }

    private static double likeliestSurvival(double survived, int[] vanished, double sighting) {
        double best = 0.5;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= SURVIVALS_TRIED; i++) {
            double survival = Logit.inverse(-3 + 8.0 * i / SURVIVALS_TRIED);
            double log = (survived + 1) * Math.log(survival) + Math.log(1 - survival);
            double[] tails = tails(vanished.length, survival, sighting);
            for (int t = 0; t < vanished.length; t++) {
                log += vanished[t] * Math.log(tails[t]);
            }
            if (log > highest) {
                highest = log;
                best = survival;
            }
        }
        return best;
    }

    /** The chance of never being seen after each occasion. */
    private static double[] tails(int occasions, double survival, double sighting) {
        double[] tails = new double[occasions];
        tails[occasions - 1] = 1;
        for (int t = occasions - 2; t >= 0; t--) {
            tails[t] = 1 - survival + survival * (1 - sighting) * tails[t + 1];
        }
        return tails;
    }

    /** About how many animals entered at each occasion, had sighting been {@code chance}. */
    private double[] entries(double chance) {
        double[] entries = new double[catalog.last + 1];
        double[] tails = tails(entries.length, survival, chance);
        for (Member member : catalog.members) {
            int t = member.window().firstAlive();
            entries[t] += 1 / (1 - (1 - chance) * tails[t]);
        }
        return entries;
    }

    double[] entries() {
        return entries(sighting);
    }

    /** Several times the never-seen animals that a pessimist expects. Room costs nothing in the likelihood. */
    int safeAugment(double unmarkedYoung, boolean animalsDiffer) {
        // Where animals differ, those seen twice are the easy ones, and say little of those never seen.
        double margin = animalsDiffer ? 2.2 : 0.7;
        double error = 1 / Math.sqrt(trials * sighting * (1 - sighting));
        double low = Logit.inverse(Logit.of(sighting) - margin - Math.min(2 * error, 1.5));
        int animals = catalog.members.size();
        double unseen = Arrays.stream(entries(low)).sum() - animals;
        // Each occasion's uniform prior adds about one entry.
        double room = 100 + 0.25 * animals + 3 * (unseen + unmarkedYoung + catalog.last);
        return (int) Math.min(ModelOptions.MOST_AUGMENT, 100 * Math.ceil(room / 100));
    }
}
