package org.resight.model.jollyseber;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.resight.api.RandomStreams;
import org.resight.api.data.Occasion;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.numerics.formula.Design;
import org.resight.numerics.parameter.Logit;

/**
 * Each catalogued animal's chance of being seen again after the study. Its life and individual effect are drawn from
 * the posterior. Each later occasion has the rates of one of the study's last few, drawn at random for all animals
 * together, since the effects and covariates of later years are unknown.
 */
final class Forecast {
    private static final int DRAWS = 200;
    private static final int RECENT_OCCASIONS = 5;

    private final Specification model;
    private final Structure structure;
    private final LifeDraws lives;
    private final List<Occasion> later;
    private final int[] recent;

    Forecast(JollySeberPosterior posterior, List<Occasion> later) {
        model = posterior.model;
        structure = posterior.structure;
        lives = new LifeDraws(model, structure, posterior.density());
        this.later = later;
        int[] sampled = IntStream.rangeClosed(1, model.catalog.last)
                .filter(t -> model.catalog.occasions.get(t).sampled())
                .toArray();
        recent = Arrays.copyOfRange(sampled, Math.max(0, sampled.length - RECENT_OCCASIONS), sampled.length);
    }

    /** For each of the dataset's animals; 0 for one that is not in the catalogue. Empty if no occasion can serve. */
    Optional<double[]> chances(Fit fit) {
        if (recent.length == 0) {
            return Optional.empty();
        }
        double[] sums = new double[model.catalog.members.size()];
        Draws positions = fit.sample().positions();
        int draws = Math.min(DRAWS, positions.size());
        RandomGenerator random = RandomStreams.of(fit.seed(), "forecast", 0);
        for (int draw = 0; draw < draws; draw++) {
            double[] values = lives.set(positions.row((int) ((long) draw * positions.size() / draws)));
            Future future = new Future(values, random);
            LifeDraws.Listener listener = (kind, place, life, entry, last) -> {
                if (last == model.catalog.last && !kind.removed()) {
                    int member = kind.members().get(place);
                    sums[member] += future.chance(life.profile(), lives.deviate(life, random), random);
                }
            };
            lives.drawCatalogued(structure.catalogued, random, listener);
        }
        Map<String, Double> byId = new HashMap<>();
        for (int member = 0; member < sums.length; member++) {
            byId.put(model.catalog.members.get(member).animal().id(), sums[member] / draws);
        }
        return Optional.of(model.data.animals().stream()
                .mapToDouble(animal -> byId.getOrDefault(animal.id(), 0.0))
                .toArray());
    }

    /** The later occasions under one draw. */
    private final class Future {
        private final double[] values;
        /** The occasion of the study that each one is like. */
        private final int[] like;

        Future(double[] values, RandomGenerator random) {
            this.values = values;
            like = random.ints(later.size(), 0, recent.length)
                    .map(i -> recent[i])
                    .toArray();
        }

        /** Σ over t of ∏ φ up to t × ∏ q before t × p(t), for an animal alive at the study's last occasion. */
        double chance(int profile, double lastDeviate, RandomGenerator random) {
            double deviate = lastDeviate;
            Design survival = model.rates.survival.design;
            Design sighting = model.rates.sighting.design;
            double time = model.catalog.occasions.get(model.catalog.last).time();
            double waiting = 1;
            double seen = 0;
            for (int t = 0; t < like.length && waiting > 1e-4; t++) {
                int step = model.rates.survival.cell(profile, like[t]);
                double unit = survival.isFixed(step) ? 1 : model.rates.period.length();
                waiting *= Math.pow(
                        survival.probability(step, values), (later.get(t).time() - time) / unit);
                time = later.get(t).time();
                if (!model.rates.happens(ModelOptions.PERSISTENCE, profile, like[t], values, random)) {
                    deviate = random.nextGaussian();
                }
                double effect = deviate * model.rates.spread.sd(model.rates.spread.cell(profile, like[t]), values);
                int cell = model.rates.sighting.cell(profile, like[t]);
                if (later.get(t).sampled() && cell != RateTable.ABSENT) {
                    double chance = Logit.inverse(sighting.logit(cell, values) + (sighting.isFixed(cell) ? 0 : effect));
                    seen += waiting * chance;
                    waiting *= 1 - chance;
                }
            }
            return seen;
        }
    }
}
