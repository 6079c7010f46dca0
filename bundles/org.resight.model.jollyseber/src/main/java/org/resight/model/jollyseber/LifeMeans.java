package org.resight.model.jollyseber;

import org.resight.model.jollyseber.Structure.Kind;
import org.resight.model.jollyseber.kernel.Likelihood;

/** Counts every life that an animal may have had by its chance, given the parameters of a likelihood. For one thread. */
final class LifeMeans {
    private final Structure structure;
    private final Density density;
    private final double[] before;
    private final double[] after;

    LifeMeans(Specification model, Structure structure, Density density) {
        this.structure = structure;
        this.density = density;
        before = new double[model.catalog.last + 1];
        after = new double[before.length];
    }

    void countCatalogued(Kind kind, double animals, Tally tally) {
        count(kind, kind.lives().size(), animals, tally);
    }

    void countUnseen(Tally tally) {
        for (Kind kind : structure.unseen) {
            count(kind, kind.lives().size() - 1, density.unseen.expected(kind.stratum()), tally);
        }
    }

    private void count(Kind kind, int lives, double animals, Tally tally) {
        Likelihood likelihood = density.likelihood;
        for (int i = 0; i < lives; i++) {
            Life life = kind.lives().get(i);
            double share = kind.mixture() == Structure.NO_MIXTURE
                    ? 1
                    : likelihood.shareOfFirst(kind.mixture(), i + 1) - likelihood.shareOfFirst(kind.mixture(), i);
            if (share > 0 && !life.open()) {
                tally.lived(kind, life, life.entered(0), life.last(), animals * share);
            } else if (share > 0) {
                likelihood.years(life.integral(), before, after);
                for (int years = 0; years <= life.first(); years++) {
                    tally.enter(kind, life, life.entered(years), animals * share * before[years]);
                }
                for (int years = 0; life.last() + years < after.length; years++) {
                    tally.end(kind, life, life.last() + years, animals * share * after[years]);
                }
            }
        }
    }

    /** Each count is a sum of independent yeses and noes, and of a Poisson number of animals never seen. */
    Tally variances(Specification model) {
        Tally variances = new Tally(model);
        countUnseen(variances);
        variances.sum();
        Tally one = new Tally(model);
        for (Kind kind : structure.catalogued) {
            one.clear();
            double animals = kind.animals();
            countCatalogued(kind, 1, one);
            one.sum();
            for (int row = 0; row < one.rows.length; row++) {
                for (int t = 0; t < one.rows[row].length; t++) {
                    variances.rows[row][t] += animals * Math.max(0, one.rows[row][t] * (1 - one.rows[row][t]));
                }
            }
        }
        return variances;
    }
}
