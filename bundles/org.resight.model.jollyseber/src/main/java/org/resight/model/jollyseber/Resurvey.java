package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.resight.api.data.CaptureHistory;
import org.resight.api.model.Replicator;
import org.resight.model.jollyseber.Structure.Kind;
import org.resight.numerics.formula.Design;
import org.resight.numerics.parameter.Logit;

/**
 * Surveys the same population again: it draws every animal's life from the posterior, and then a new individual effect
 * and new sightings. Occasions not sampled and losses on capture stay as they were. For one thread.
 */
final class Resurvey implements Replicator {
    private final Specification model;
    private final Structure structure;
    private final LifeDraws lives;

    Resurvey(JollySeberPosterior posterior) {
        model = posterior.model;
        structure = posterior.structure;
        lives = new LifeDraws(structure, posterior.density());
    }

    @Override
    public List<CaptureHistory> replicate(double[] position, RandomGenerator random) {
        double[] values = lives.set(position);
        List<CaptureHistory> histories = new ArrayList<>();
        LifeDraws.Listener survey = (kind, place, sex, entry, last) -> {
            if (model.hidesLastEntrants && entry == model.catalog.last) {
                return;
            }
            double[] chances = chances(kind, place, sex, values, random);
            String[] events = new String[chances.length];
            Arrays.fill(events, CaptureHistory.UNSEEN);
            boolean seen = false;
            for (int t = entry; t <= last; t++) {
                if (random.nextDouble() < chances[t] || (kind.removed() && t == last)) {
                    events[t] = CaptureHistory.SEEN;
                    seen = true;
                }
            }
            if (seen) {
                histories.add(new CaptureHistory(List.of(events)));
            }
        };
        structure.catalogued.forEach(kind -> lives.drawCatalogued(kind, random, survey));
        lives.drawUnseen(random, survey);
        return histories;
    }

    /** One animal's chance of being seen at each occasion, were it alive. */
    private double[] chances(Kind kind, int place, int sex, double[] values, RandomGenerator random) {
        int member = kind.members().isEmpty() ? -1 : kind.members().get(place);
        int profile = member < 0 ? model.profiles.ofUnseen(kind.stratum(), sex) : model.profiles.of(member, sex);
        double effect =
                model.individualSd == Specification.NO_SLOT ? 0 : values[model.individualSd] * random.nextGaussian();
        Design design = model.sighting.design;
        double[] chances = new double[model.catalog.last + 1];
        for (int t = 0; t < chances.length; t++) {
            int cell = model.sighting.cell(profile, t);
            if (cell != RateTable.ABSENT
                    && (member < 0
                            || model.catalog
                                    .members
                                    .get(member)
                                    .animal()
                                    .history()
                                    .isSampled(t))) {
                chances[t] = Logit.inverse(design.logit(cell, values) + (design.isFixed(cell) ? 0 : effect));
            }
        }
        return chances;
    }
}
