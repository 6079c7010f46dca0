package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.resight.api.data.CaptureHistory;
import org.resight.api.model.Replicator;
import org.resight.modelling.frame.RateRows;
import org.resight.modelling.frame.Row;
import org.resight.modelling.frame.Terms;

/**
 * Surveys the same population again: it draws every animal's life from the posterior, and then a new individual effect
 * and new sightings. Occasions not sampled and losses on capture stay as they were. For one thread.
 */
final class Resurvey implements Replicator {
    private final Specification model;
    private final Structure structure;
    private final LifeDraws lives;
    private final RateTable sighting;
    /** Null unless sighting depends on earlier sightings. */
    private final @Nullable RateRows byHistory;

    private final boolean hasEffect;
    private final boolean effectChanges;
    private final boolean marksLate;
    /** The odds of a miss in each cell of sighting, for the median animal. */
    private final double[] odds;

    Resurvey(JollySeberPosterior posterior) {
        model = posterior.model;
        structure = posterior.structure;
        lives = new LifeDraws(model, structure, posterior.density());
        sighting = model.rates.sighting;
        byHistory = model.terms.uses(sighting.variables(), Terms.OF_HISTORY) ? sighting.rows.fork() : null;
        hasEffect = model.rates.hasIndividualEffect();
        effectChanges = model.rates.effectChanges();
        marksLate = model.rates.has(ModelOptions.MARKING);
        odds = new double[sighting.design.cells()];
    }

    @Override
    public List<CaptureHistory> replicate(double[] position, RandomGenerator random) {
        double[] values = lives.set(position);
        Arrays.setAll(odds, cell -> Math.exp(-sighting.design.logit(cell, values)));
        List<CaptureHistory> histories = new ArrayList<>();
        LifeDraws.Listener survey = (kind, place, life, entry, last) -> {
            if (model.hidesLastEntrants() && life.entry() == model.catalog.last) {
                return;
            }
            CaptureHistory real = kind.members().isEmpty()
                    ? null
                    : model.catalog
                            .members
                            .get(kind.members().get(place))
                            .animal()
                            .history();
            String[] events = events(life, entry, last, real, values, random);
            if (kind.removed()) {
                events[last] = CaptureHistory.SEEN;
            }
            if (Arrays.asList(events).contains(CaptureHistory.SEEN)) {
                for (int t = 0; real != null && t < events.length; t++) {
                    events[t] = real.isSampled(t) ? events[t] : CaptureHistory.NOT_SAMPLED;
                }
                histories.add(new CaptureHistory(List.of(events)));
            }
        };
        lives.drawCatalogued(structure.catalogued, random, survey);
        lives.drawUnseen(random, survey);
        return histories;
    }

    /** {@code real} says when a catalogued animal was looked for. */
    private String[] events(
            Life life, int entry, int last, @Nullable CaptureHistory real, double[] values, RandomGenerator random) {
        int profile = life.profile();
        double deviate = hasEffect ? random.nextGaussian() : 0;
        double ratio = 1;
        boolean marked = life.entry() == Life.DRAWN || !marksLate;
        String[] events = new String[model.catalog.last + 1];
        Arrays.fill(events, CaptureHistory.UNSEEN);
        for (int t = entry; t <= last; t++) {
            if (t > entry
                    && effectChanges
                    && !model.rates.happens(ModelOptions.PERSISTENCE, profile, t, values, random)) {
                deviate = random.nextGaussian();
            }
            if (t == entry || effectChanges) {
                ratio = Math.exp(-deviate * model.rates.spread.sd(model.rates.spread.cell(profile, t), values));
            }
            marked = marked || model.rates.happens(ModelOptions.MARKING, profile, t, values, random);
            boolean sampled = marked && (real == null || real.isSampled(t));
            if (random.nextDouble() < (sampled ? chance(profile, t, events, values, ratio) : 0)) {
                events[t] = CaptureHistory.SEEN;
            }
        }
        return events;
    }

    /** The chance of being seen at an occasion, given the events before it. The animal's effect multiplies the odds of a miss by {@code ratio}. */
    private double chance(int profile, int occasion, String[] events, double[] values, double ratio) {
        int cell = sighting.cell(profile, occasion);
        if (cell == RateTable.ABSENT) {
            return 0;
        }
        if (byHistory == null) {
            return 1 / (1 + odds[cell] * (sighting.design.isFixed(cell) ? 1 : ratio));
        }
        Row row = model.profiles.row(profile, occasion);
        Row sofar = new Row(row.animal().withHistory(new CaptureHistory(List.of(events))), occasion, row.given());
        return byHistory
                .predictor(byHistory.numberOf(sofar))
                .map(predictor -> predictor.fixed().orElse(1 / (1 + Math.exp(-predictor.at(values)) * ratio)))
                .orElse(0.0);
    }
}
