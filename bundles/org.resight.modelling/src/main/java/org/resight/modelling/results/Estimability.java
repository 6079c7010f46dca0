package org.resight.modelling.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.LifeWindow;
import org.resight.api.plugin.Options;
import org.resight.modelling.frame.Levels;
import org.resight.modelling.frame.Terms;
import org.resight.numerics.formula.Formula;
import org.resight.numerics.parameter.Parameters;

/** Finds data that cannot answer a model's question, where a prior would otherwise answer in their place. */
public final class Estimability {
    private Estimability() {}

    /**
     * Why nothing can be estimated from sightings alone, as a sentence. Empty if the user has brought in knowledge of
     * their own, as a prior or a fixed value, or if the data tell of animals by other means than sightings.
     *
     * @param open the model has survival between occasions
     */
    public static Optional<String> ofSightings(Dataset data, Options options, boolean open) {
        Deaths deaths = Deaths.of(data);
        if (hasOwnKnowledge(options)
                || data.animals().stream()
                        .anyMatch(animal -> deaths.interval(animal).isPresent() || isKnownUnseen(animal, data))) {
            return Optional.empty();
        }
        if (data.animals().stream().allMatch(animal -> animal.history().sightings() < 2)) {
            return Optional.of("No animal was seen twice, so the data cannot tell "
                    + (open ? "deaths from misses, nor " : "") + "how many animals were missed.");
        }
        long occasions =
                Arrays.stream(data.seenByOccasion()).filter(seen -> seen > 0).count();
        return open && occasions < 3
                ? Optional.of(
                        "Animals were seen at only two occasions, which give survival times sighting, but neither by itself."
                                + " A third occasion would tell them apart, as would a value for one of them under model.fixed.")
                : Optional.empty();
    }

    private static boolean hasOwnKnowledge(Options options) {
        // A rate fixed at 0 only says that nobody looked.
        return !options.find(Parameters.PRIORS).orElse(Map.of()).isEmpty()
                || options.find(Parameters.FIXED).orElse(Map.of()).values().stream()
                        .anyMatch(value -> !value.strip().matches("0(\\.0*)?"));
    }

    private static boolean isKnownUnseen(Animal animal, Dataset data) {
        return !animal.states().isEmpty()
                && LifeWindow.of(animal, data.occasions())
                        .filter(life -> !animal.history().isSeen(life.firstAlive())
                                || !animal.history().isSeen(life.lastAlive()))
                        .isPresent();
    }

    /** The levels, such as {@code site=C}, that have a coefficient of their own in a formula and only one animal. */
    public static List<String> loneLevels(Dataset data, Terms terms, Formula formula) {
        List<String> lone = new ArrayList<>();
        for (String variable : formula.variables()) {
            if (terms.columnsOf(variable).equals(List.of(variable))
                    && formula.withoutRandomEffect(variable).variables().contains(variable)) {
                boolean factor = formula.usesAsFactor(variable);
                Map<Covariate, Integer> sizes = new TreeMap<>(Levels.ORDER);
                data.forEachRun((animal, count) -> {
                    Covariate level = animal.covariates().get(variable);
                    if (level instanceof Covariate.Level || (level != null && factor)) {
                        sizes.merge(level, count, Integer::sum);
                    }
                });
                sizes.forEach((level, size) -> {
                    if (size == 1 && sizes.size() > 1) {
                        lone.add(variable + "=" + level.text());
                    }
                });
            }
        }
        return lone;
    }

    /** Warns of the {@link #loneLevels} of a rate's formula. */
    public static void ofLevels(Dataset data, Terms terms, String rate, Formula formula, Findings findings) {
        List<String> lone = loneLevels(data, terms, formula);
        if (!lone.isEmpty()) {
            findings.add(
                    Finding.warning(
                            "level-with-one-animal",
                            "Only one animal has " + Words.some(lone, 8) + ", so " + rate
                                    + " cannot be estimated for that level. Merge it with another level in the data, or drop the animal with a filter."));
        }
    }
}
