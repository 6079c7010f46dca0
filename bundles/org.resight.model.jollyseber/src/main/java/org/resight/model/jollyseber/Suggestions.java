package org.resight.model.jollyseber;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.model.Model;
import org.resight.api.model.Suggestion;
import org.resight.api.plugin.Options;

/** What a first assessment of some data should fit. */
final class Suggestions {
    private static final double CHI_SQUARE = 3.84;
    /** In a shorter one, year effects follow a steady change well enough. */
    private static final int LONG_STUDY = 8;

    private Suggestions() {}

    /** Effort is seldom constant, and a constant sighting would pass its changes off as those of N. Year effects alone would shrink a steady rise or fall, with the same result. Empty if the model cannot fit the data. */
    static Optional<Suggestion> of(Model model, Dataset data, int preference, Map<String, Object> own) {
        Map<String, Object> options = new LinkedHashMap<>(
                Map.of(ModelOptions.SIGHTING.key(), mayHaveTrend(data) ? "~ trend + (1|year)" : "~ (1|year)"));
        options.putAll(own);
        try {
            model.posterior(data, Options.of(model, options), Findings.IGNORED);
        } catch (BadInputException e) {
            return Optional.empty();
        }
        return Optional.of(new Suggestion(preference, options));
    }

    /**
     * A needless trend blurs the last N of a small study, so it takes a sign at the 5% level. That is a trend in the
     * resightings, or one in the numbers seen which the resightings are too few to put down to the population.
     */
    private static boolean mayHaveTrend(Dataset data) {
        Slope effort = ofResightings(data);
        Slope seen = ofNumbersSeen(data);
        boolean differ = Math.pow((seen.relative() - effort.relative()) / effort.error(), 2) > CHI_SQUARE;
        return effort.significant() || (data.occasions().size() >= LONG_STUDY && seen.significant() && !differ);
    }

    /** A change with time as a share of the mean, with its standard error if there were none. NaN if it is not known. */
    private record Slope(double relative, double error) {
        static Slope of(SimpleRegression regression, double mean) {
            double variance = regression.getTotalSumSquares() / regression.getN() / regression.getXSumSquares();
            return new Slope(regression.getSlope() / mean, Math.sqrt(variance) / mean);
        }

        /** For chances, this is Cochran and Armitage's test. */
        boolean significant() {
            return Math.pow(relative / error, 2) > CHI_SQUARE;
        }
    }

    private static Slope ofNumbersSeen(Dataset data) {
        SimpleRegression regression = new SimpleRegression();
        Mean mean = new Mean();
        int[] seen = data.seenByOccasion();
        for (int t = 0; t < seen.length; t++) {
            if (data.occasions().get(t).sampled()) {
                regression.addData(data.occasions().get(t).time(), seen[t]);
                mean.increment(seen[t]);
            }
        }
        return Slope.of(regression, mean.getResult());
    }

    /** At the occasions between each animal's first and last sighting. */
    private static Slope ofResightings(Dataset data) {
        SimpleRegression regression = new SimpleRegression();
        Mean mean = new Mean();
        for (Animal animal : data.animals()) {
            CaptureHistory history = animal.history();
            int last = history.lastSeen().orElse(0);
            for (int t = history.firstSeen().orElse(0) + 1; t < last; t++) {
                if (history.isSampled(t) && data.occasions().get(t).sampled()) {
                    regression.addData(data.occasions().get(t).time(), history.isSeen(t) ? 1 : 0);
                    mean.increment(history.isSeen(t) ? 1 : 0);
                }
            }
        }
        return Slope.of(regression, mean.getResult());
    }
}
