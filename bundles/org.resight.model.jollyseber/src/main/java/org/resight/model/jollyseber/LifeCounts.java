package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.resight.model.jollyseber.Structure.Kind;
import org.resight.model.jollyseber.kernel.Choices;

/** Counts drawn lives. Many animals of one kind are drawn together, and few of them one by one. For one thread. */
final class LifeCounts implements LifeDraws.Listener {
    /** From so many on, drawing them together is quicker. */
    private static final int CROWD = 4;

    private final Density density;
    private final LifeDraws draws;
    private final Tally tally;
    private final boolean apart;
    private final List<Kind> few = new ArrayList<>();
    private final List<Kind> many = new ArrayList<>();
    private final List<Kind> unseen;
    private final int[] entered;

    /** Of the catalogue, it counts the kinds that are {@code uncertain}. */
    LifeCounts(
            Specification model,
            Structure structure,
            Density density,
            LifeDraws draws,
            List<Kind> uncertain,
            Tally tally) {
        this.density = density;
        this.draws = draws;
        this.tally = tally;
        apart = !model.strata.knots.isEmpty() || model.rates.effectChanges();
        for (Kind kind : uncertain) {
            (!apart && kind.members().size() >= CROWD ? many : few).add(kind);
        }
        unseen = structure.unseen;
        entered = new int[unseen.size()];
    }

    /** At the position that the draws were last set to. */
    void count(RandomGenerator random) {
        draws.drawCatalogued(few, random, this);
        for (Kind kind : many) {
            count(kind, kind.lives().size(), kind.members().size(), random);
        }
        if (apart) {
            draws.drawUnseen(random, this);
            return;
        }
        Arrays.fill(entered, 0);
        for (int left = density.unseen.drawEntered(random); left > 0; left--) {
            entered[density.unseen.drawStratum(random)]++;
        }
        for (int stratum = 0; stratum < entered.length; stratum++) {
            Kind kind = unseen.get(stratum);
            count(kind, kind.lives().size() - 1, entered[stratum], random);
        }
    }

    /** Shares the animals out among the kind's first so many lives, from the last down. */
    private void count(Kind kind, int lives, int animals, RandomGenerator random) {
        int left = animals;
        for (int i = lives - 1; left > 0; i--) {
            int earlier = i == 0
                    ? 0
                    : Choices.binomial(
                            left,
                            density.likelihood.shareOfFirst(kind.mixture(), i)
                                    / density.likelihood.shareOfFirst(kind.mixture(), i + 1),
                            random);
            if (earlier < left) {
                count(kind, kind.lives().get(i), left - earlier, random);
            }
            left = earlier;
        }
    }

    private void count(Kind kind, Life life, int animals, RandomGenerator random) {
        if (life.open()) {
            density.likelihood.drawCrowd(
                    life.integral(),
                    animals,
                    random,
                    (years, number) -> tally.enter(kind, life, life.entered(years), number),
                    (years, number) -> tally.end(kind, life, life.last() + years, number));
        } else {
            tally.lived(kind, life, life.entered(0), life.last(), animals);
        }
    }

    @Override
    public void lived(Kind kind, int place, Life life, int entry, int last) {
        tally.lived(kind, life, entry, last, 1);
    }
}
