package org.resight.model.multievent.definition;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * Parameters that sum to one together with a rest. A probability on its own is a vector of one.
 *
 * @param key its name among the priors
 * @param cells the parameter in each cell but the rest; one may stand in several
 * @param rest the name under which the rest is reported; empty if it has none
 */
public record ProbabilityVector(String key, List<String> cells, String rest) {
    static ProbabilityVector of(List<String> cells) {
        return new ProbabilityVector(String.join(", ", new LinkedHashSet<>(cells)), List.copyOf(cells), "");
    }

    /** Each parameter once. */
    public List<String> members() {
        return List.copyOf(new LinkedHashSet<>(cells));
    }

    /** The number of cells that a parameter stands in. */
    public int repeats(String member) {
        return Collections.frequency(cells, member);
    }

    public boolean isSingle() {
        return cells.size() == 1 && rest.isEmpty();
    }
}
