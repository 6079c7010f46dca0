package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.Findings;
import org.resight.api.data.Occasion;
import org.resight.modelling.frame.RateRows;
import org.resight.numerics.formula.Design;
import org.resight.numerics.formula.Frame;
import org.resight.numerics.formula.Link;

/** One rate for every profile and occasion, as cells of its design. */
final class RateTable {
    /** Stands for the cell where the rate does not apply. */
    static final int ABSENT = -1;

    final RateKind kind;
    final RateRows rows;
    final Design design;

    private final int[][] cells;

    RateTable(RateKind kind, RateRows rows, Population population, double guess, boolean balanced, Findings findings) {
        this.kind = kind;
        this.rows = rows;
        Catalog catalog = population.catalog();
        Profiles profiles = population.profiles();
        boolean ofOccasions = kind.isOfSightings();
        double each = kind.information() * (kind.link() == Link.LOG ? 1 : guess * (1 - guess));
        List<Double> trials = new ArrayList<>();
        cells = new int[profiles.size()][catalog.last + 1];
        for (int profile = 0; profile < cells.length; profile++) {
            for (int t = 0; t <= catalog.last; t++) {
                cells[profile][t] = ABSENT;
                if (ofOccasions ? population.strata().isSampled(profiles.stratum(profile), t) : t > 0) {
                    int row = rows.numberOf(profiles.row(profile, t));
                    if (row == trials.size()) {
                        trials.add(0.0);
                    }
                    trials.set(row, trials.get(row) + profiles.knownAlive(profile, ofOccasions ? t : t - 1));
                    cells[profile][t] = row;
                }
            }
        }
        Set<String> variables = variables();
        Frame frame = rows.frame(IntStream.range(0, rows.size()).toArray())
                .withInformation(row -> trials.get(row) * each)
                .withWeights(row -> population.strata().frequency(rows.get(row).animal(), variables));
        if (balanced) {
            frame.withBalancedYears(
                    catalog.occasions.stream().map(Occasion::label).toList());
        }
        design = rows.bind(frame, guess, findings);
        for (int[] ofProfile : cells) {
            Arrays.setAll(ofProfile, t -> ofProfile[t] == ABSENT ? ABSENT : design.cellOf(ofProfile[t]));
        }
    }

    int cell(int profile, int occasion) {
        return cells[profile][occasion];
    }

    Set<String> variables() {
        return rows.rate().variables();
    }
}
