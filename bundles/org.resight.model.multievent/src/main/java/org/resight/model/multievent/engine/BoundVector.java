package org.resight.model.multievent.engine;

import java.util.Set;
import org.resight.model.multievent.definition.ProbabilityVector;

/** A {@link ProbabilityVector} whose probabilities are nodes of a posterior's graph. */
sealed interface BoundVector permits ConstantVector, FormulaVector {
    /** True if the data need its probabilities in this row. */
    boolean covers(int row);

    /** The node of a member, or of the rest by its name, in a row that it covers. */
    int node(String name, int row);

    /** The variables that it depends on. */
    Set<String> variables();
}
