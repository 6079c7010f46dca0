package org.resight.model.jollyseber;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.resight.model.jollyseber.Structure.Kind;
import org.resight.model.jollyseber.kernel.Likelihood;

/** Draws each animal's sex, entry and last occasion alive, exactly, given the parameters. For one thread. */
final class LifeDraws {
    /** Receives the lives that are drawn. */
    interface Listener {
        /** The animal is the kind's member at {@code place}, unless it was never seen. */
        void lived(Kind kind, int place, Life life, int entry, int last);
    }

    private final Density density;
    private final Likelihood likelihood;
    private final List<Kind> unseen;
    /** For each animal, what picks its knots. Empty if there are none. */
    private final double[] uniforms;

    private int selected;
    private int node;

    LifeDraws(Specification model, Structure structure, Density density) {
        uniforms = new double[model.strata.knots.isEmpty() ? 0 : model.catalog.members.size()];
        this.density = density;
        likelihood = density.likelihood;
        unseen = structure.unseen;
    }

    /** True if nothing about the lives of these animals is unknown. */
    static boolean isCertain(Kind kind) {
        return kind.mixture() == Structure.NO_MIXTURE && !kind.lives().get(0).open();
    }

    /** Moves to a position, and gives its parameters. */
    double[] set(double[] position) {
        if (!Double.isFinite(density.set(position))) {
            throw new IllegalArgumentException("lives cannot be drawn at a position that the prior rules out");
        }
        selected = -1;
        return density.values;
    }

    /** Once for each animal, so the kinds must be all those in which their members have a part. */
    void drawCatalogued(List<Kind> kinds, RandomGenerator random, Listener listener) {
        Arrays.setAll(uniforms, member -> random.nextDouble());
        for (Kind kind : kinds) {
            int members = kind.members().size();
            int lives = kind.lives().size();
            for (int place = 0; place < members; place++) {
                if (uniforms.length == 0
                        || kind.shares()
                                .get(place)
                                .holds(uniforms[kind.members().get(place)])) {
                    draw(kind, lives, place, random, listener);
                }
            }
        }
    }

    void drawUnseen(RandomGenerator random, Listener listener) {
        for (int left = density.unseen.drawEntered(random); left > 0; left--) {
            Kind kind = unseen.get(density.unseen.drawStratum(random));
            draw(kind, kind.lives().size() - 1, 0, random, listener);
        }
    }

    /** Draws one of the kind's first so many lives. */
    private void draw(Kind kind, int lives, int place, RandomGenerator random, Listener listener) {
        int mixture = kind.mixture();
        Life life = kind.lives().get(mixture == Structure.NO_MIXTURE ? 0 : likelihood.drawLife(mixture, lives, random));
        int entry = life.entered(0);
        int last = life.last();
        if (life.open()) {
            drawNode(life, random);
            entry = life.entered(likelihood.drawYearsBefore(selected, node, random));
            last += likelihood.drawYearsAfter(selected, node, random);
        }
        listener.lived(kind, place, life, entry, last);
    }

    private void drawNode(Life life, RandomGenerator random) {
        if (selected != life.integral()) {
            selected = life.integral();
            likelihood.select(selected);
        }
        node = likelihood.drawNode(random);
    }

    /** For a listener: the standard normal value of the individual effect in the last year of the life just drawn. */
    double deviate(Life life, RandomGenerator random) {
        if (!life.open()) {
            drawNode(life, random);
            likelihood.drawYearsAfter(selected, node, random);
        }
        return likelihood.lastDeviate();
    }
}
