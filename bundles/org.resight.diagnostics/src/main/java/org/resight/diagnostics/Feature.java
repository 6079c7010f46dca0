package org.resight.diagnostics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Occasion;

/**
 * A feature of capture histories that a simple model may fail to predict. Each is one number or a series, on a scale
 * where chance is near normal. Only seen or not seen is read, so they serve any model.
 */
public enum Feature {
    /** At each occasion, the share seen of the animals known to be there, against that of all occasions. */
    SIGHTING_BY_OCCASION,
    /** The number seen at each occasion. */
    SEEN_BY_OCCASION,
    /** The share of each occasion's animals that is seen again. */
    RETURN_BY_OCCASION,
    /** The number found dead in each interval, for each animal seen at its start. */
    DEATHS_BY_INTERVAL,
    /** Whether animals seen for the first time are seen again as often as others. */
    TRANSIENCE,
    /** Whether one sighting makes the next more or less likely. */
    TRAP_DEPENDENCE,
    /** How unequal the animals' numbers of sightings are. */
    HETEROGENEITY,
    /** The number of sightings after the first. */
    RESIGHTINGS;

    /** A misfit that is too slight to matter, on this feature's scale, where it is expected to have this value. */
    public double slack(double expected) {
        return switch (this) {
            case SIGHTING_BY_OCCASION, RETURN_BY_OCCASION, DEATHS_BY_INTERVAL -> 0.05;
            case TRANSIENCE, TRAP_DEPENDENCE -> 0.12;
            case HETEROGENEITY -> 0.015;
            case SEEN_BY_OCCASION, RESIGHTINGS -> 0.05 + 0.01 * expected;
        };
    }

    /** Every feature of one survey. {@code deaths} are the numbers found in each interval, if any are recorded. */
    public static Map<Feature, double[]> of(List<CaptureHistory> histories, List<Occasion> occasions, int[] deaths) {
        Tally tally = new Tally(occasions);
        histories.forEach(tally::add);
        Map<Feature, double[]> features = new EnumMap<>(Feature.class);
        int[] pooled = new int[4];
        Arrays.setAll(
                pooled,
                cell -> Arrays.stream(tally.spotted)
                        .mapToInt(table -> table[cell])
                        .sum());
        // A share that is too high throughout has other causes than the occasions.
        features.put(
                SIGHTING_BY_OCCASION,
                series(tally.spotted, table -> Arrays.stream(table).sum() == 0 ? 0 : logit(table) - logit(pooled)));
        features.put(
                SEEN_BY_OCCASION,
                series(tally.returned, table -> root(Arrays.stream(table).sum())));
        features.put(RETURN_BY_OCCASION, series(tally.returned, Feature::logit));
        features.put(
                DEATHS_BY_INTERVAL,
                IntStream.range(0, deaths.length)
                        .mapToDouble(t -> Math.log((deaths[t] + 0.5)
                                / (Arrays.stream(tally.returned[t]).sum() + 0.5)))
                        .toArray());
        features.put(TRANSIENCE, new double[] {logOddsRatio(tally.returned)});
        features.put(TRAP_DEPENDENCE, new double[] {logOddsRatio(tally.spotted)});
        features.put(HETEROGENEITY, new double[] {
            Math.log((tally.pairs + 1) * (tally.animals + 1) / Math.pow(tally.resightings + 1, 2))
        });
        features.put(RESIGHTINGS, new double[] {root(tally.resightings)});
        return features;
    }

    private static double[] series(int[][] tables, ToDoubleFunction<int[]> figure) {
        return Arrays.stream(tables).mapToDouble(figure).toArray();
    }

    private static double root(double count) {
        return Math.sqrt(count + 0.375);
    }

    private static double logit(int[] table) {
        return Math.log((table[1] + table[3] + 0.5) / (table[0] + table[2] + 0.5));
    }

    /** Mantel and Haenszel's, over the occasions. */
    private static double logOddsRatio(int[][] tables) {
        double alike = 0.5;
        double unlike = 0.5;
        for (int[] table : tables) {
            double total = Math.max(1, Arrays.stream(table).sum());
            alike += table[0] * (table[3] / total);
            unlike += table[1] * (table[2] / total);
        }
        return Math.log(alike / unlike);
    }

    /** A two-by-two table for each occasion, whose cell is 2 * cause + outcome. */
    private static final class Tally {
        /** Of animals seen both earlier and later: seen at the occasion before, and seen at this one. */
        final int[][] spotted;
        /** Of animals seen at this occasion: seen earlier, and seen later. */
        final int[][] returned;

        final List<Occasion> occasions;

        double animals;
        double resightings;
        double pairs;

        Tally(List<Occasion> occasions) {
            this.occasions = occasions;
            spotted = new int[occasions.size()][4];
            returned = new int[occasions.size()][4];
        }

        void add(CaptureHistory history) {
            int first = history.firstSeen().orElse(spotted.length);
            int last = history.lastSeen().orElse(-1);
            int again = -1;
            boolean before = false;
            for (int t = first; t <= last; t++) {
                boolean seen = history.isSeen(t);
                // A drawn history may have a 0 where nobody looked.
                if (t > first
                        && t < last
                        && history.isSampled(t)
                        && occasions.get(t).sampled()) {
                    spotted[t][(before ? 2 : 0) + (seen ? 1 : 0)]++;
                }
                if (seen) {
                    returned[t][(t > first ? 2 : 0) + (t < last ? 1 : 0)]++;
                    again++;
                }
                before = seen;
            }
            if (again >= 0) {
                animals++;
                resightings += again;
                pairs += again * (again - 1.0);
            }
        }
    }
}
