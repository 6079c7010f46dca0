package org.resight.importer.sightings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.resight.api.Words;

/** Rows that share a fate, with the numbers of the first few. */
final class Tally {
    private static final int SHOWN = 5;

    private final List<Integer> first = new ArrayList<>();
    private int count;

    void add(int row) {
        if (count++ < SHOWN) {
            first.add(row);
        }
    }

    /** "7 rows (2, 3, 5, 8, 13, ...)"; empty if there are none. */
    Optional<String> describe() {
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        Words.count(count, "row") + " (" + Words.some(first, SHOWN) + (count > SHOWN ? ", ...)" : ")"));
    }
}
