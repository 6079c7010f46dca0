package org.resight.model.jollyseber;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.model.jollyseber.Strata.Group;
import org.resight.model.jollyseber.Structure.Kind;

/** Numbers of animals at each occasion, in a row for each thing that is counted. */
final class Tally {
    /** Rows from ALL on hold changes from the occasion before, until they are summed. */
    static final int ENTRIES = 0;

    static final int DEATHS = 1;
    static final int ALL = 2;
    static final int PROVEN = 3;
    static final int SEXES = 4;
    static final int GROUPS = 6;

    final double[][] rows;

    private final int[][] groupRows;

    Tally(Specification model) {
        List<Group> groups = model.strata.groups();
        groupRows = new int[model.strata.size()][];
        Arrays.setAll(
                groupRows,
                stratum -> IntStream.range(0, groups.size())
                        .filter(group -> groups.get(group).strata().get(stratum))
                        .map(group -> GROUPS + group)
                        .toArray());
        rows = new double[GROUPS + groups.size()][model.catalog.last + 2];
    }

    /** Counts so many animals as entering at an occasion. */
    void enter(Kind kind, Life life, int occasion, double animals) {
        rows[ENTRIES][occasion] += animals;
        change(kind, life, occasion, animals);
    }

    /** Counts so many animals as last alive at an occasion. */
    void end(Kind kind, Life life, int occasion, double animals) {
        rows[DEATHS][occasion + 1] += kind.removed() ? 0 : animals;
        change(kind, life, occasion + 1, -animals);
    }

    /** Counts so many animals as alive from one occasion through another. */
    void lived(Kind kind, Life life, int entry, int last, double animals) {
        enter(kind, life, entry, animals);
        end(kind, life, last, animals);
    }

    private void change(Kind kind, Life life, int occasion, double animals) {
        rows[ALL][occasion] += animals;
        rows[SEXES + life.sex()][occasion] += animals;
        rows[PROVEN][Math.max(occasion, kind.provenFrom())] += animals;
        for (int row : groupRows[kind.stratum()]) {
            rows[row][occasion] += animals;
        }
    }

    /** Turns the changes into numbers alive. */
    void sum() {
        for (int row = ALL; row < rows.length; row++) {
            for (int t = 1; t < rows[row].length; t++) {
                rows[row][t] += rows[row][t - 1];
            }
        }
    }

    void set(Tally other) {
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(other.rows[row], 0, rows[row], 0, rows[row].length);
        }
    }

    void clear() {
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, 0));
    }
}
