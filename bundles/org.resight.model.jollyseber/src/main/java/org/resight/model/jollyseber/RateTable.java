package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.resight.api.Findings;
import org.resight.api.data.Covariate;
import org.resight.api.data.Occasion;
import org.resight.model.jollyseber.kernel.Tuples;
import org.resight.numerics.formula.Design;
import org.resight.numerics.formula.Frame;
import org.resight.numerics.formula.Rate;

/** One rate for every profile and occasion, as cells of its design. */
final class RateTable {
    /** Stands for the cell where the rate does not apply. */
    static final int ABSENT = -1;

    private static final int SEX = 0;
    private static final int STRATUM = 1;
    private static final int AGE = 2;
    private static final int OCCASION = 3;

    /** What a rate is the chance of. */
    enum Kind {
        /** Something at an occasion that was sampled. */
        SIGHTING,
        /** Something in the interval that ends at an occasion, at the age that the animal had when it began. */
        INTERVAL
    }

    private final Catalog catalog;
    private final Strata strata;
    private final int ageCap;
    private final int[][] cells;

    final Rate rate;
    final Design design;

    RateTable(Rate rate, Kind kind, Population population, double guess, boolean balanced, Findings findings) {
        this.rate = rate;
        catalog = population.catalog();
        strata = population.strata();
        Profiles profiles = population.profiles();
        ageCap = profiles.ageCap;
        Tuples rows = new Tuples();
        List<Double> trials = new ArrayList<>();
        cells = new int[profiles.size()][catalog.last + 1];
        for (int profile = 0; profile < cells.length; profile++) {
            for (int t = 0; t <= catalog.last; t++) {
                int start = kind == Kind.SIGHTING ? t : t - 1;
                int stratum = profiles.stratum(profile);
                cells[profile][t] = ABSENT;
                if (kind == Kind.SIGHTING ? strata.isSampled(stratum, t) : t > 0) {
                    int row = rows.indexOf(profiles.sex(profile), stratum, profiles.age(profile, start), t);
                    if (row == trials.size()) {
                        trials.add(0.0);
                    }
                    trials.set(row, trials.get(row) + profiles.knownAlive(profile, start));
                    cells[profile][t] = row;
                }
            }
        }
        Frame frame = frame(rows, strata::value).withInformation(row -> trials.get(row) * guess * (1 - guess));
        if (balanced) {
            frame.withBalancedYears(
                    catalog.occasions.stream().map(Occasion::label).toList());
        }
        design = rate.design(frame, guess, findings);
        for (int[] ofProfile : cells) {
            for (int t = 0; t < ofProfile.length; t++) {
                ofProfile[t] = ofProfile[t] == ABSENT ? ABSENT : design.cellOf(ofProfile[t]);
            }
        }
    }

    private Frame frame(Tuples rows, BiFunction<Integer, String, Covariate> covariates) {
        Frame frame = new Frame(rows.size())
                .withNumber("age", row -> rows.get(row)[AGE])
                .withNumber("adult", row -> rows.get(row)[AGE] == ageCap ? 1 : 0)
                .withSex(row -> rows.get(row)[SEX] == Profiles.FEMALE)
                .withOccasions(catalog.occasions, row -> rows.get(row)[OCCASION]);
        for (String name : strata.available) {
            frame.with(name, row -> covariates.apply(rows.get(row)[STRATUM], name));
        }
        return frame;
    }

    int cell(int profile, int occasion) {
        return cells[profile][occasion];
    }

    /** The design for one kind of animal, with a row for each of these occasions. */
    Design predict(int sex, int age, Map<String, Covariate> covariates, int[] occasions) {
        Tuples rows = new Tuples();
        for (int occasion : occasions) {
            rows.indexOf(sex, 0, age, occasion);
        }
        return design.on(frame(rows, (stratum, name) -> Objects.requireNonNull(covariates.get(name))));
    }

    /** The one cell of a constant rate, leaving aside any that the user fixed. */
    int constantCell() {
        for (int cell = 0; cell < design.cells(); cell++) {
            if (!design.isFixed(cell)) {
                return cell;
            }
        }
        return design.cells() == 1 ? 0 : ABSENT;
    }
}
