package org.resight.model.multievent.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Occasion;
import org.resight.model.multievent.definition.Definition;
import org.resight.model.multievent.definition.Step;

/** What a model that is built on the engine knows of its own subject. */
public interface Subject {
    /** The place among the events of a code that stands for a sighting, or {@link BadInputException}. */
    int event(String code);

    /** What the model assumes, in prose. */
    String assumptions();

    /** The parameters that are per unit of time, and so are raised to the length of each interval. */
    default List<String> perUnitTime() {
        return List.of();
    }

    /** False for an occasion that the model has put between those of the user's data. */
    default boolean isInData(Occasion occasion) {
        return true;
    }

    /** What a parameter or a derived variable is, in a few words; may be empty. */
    default String meaning(String name) {
        return "";
    }

    /** A plausible value for chains to start near. For one of several shares, it is its part of what the later ones leave. */
    default OptionalDouble guess(String name) {
        return OptionalDouble.empty();
    }

    /** The figure that a constant probability is drawn in, as the start of its caption. */
    default String topic(String name) {
        return "The probabilities that do not change with time";
    }

    /** Sentences that explain the names of the states; may be empty. */
    default String stateKey() {
        return "";
    }

    /** The decimals that a variable has in the headline. */
    default int decimals(String name) {
        return 3;
    }

    /** The observation steps as readers see them. */
    default List<Step> observationShown(Definition definition) {
        return definition.observation();
    }

    /** True if a parameter or a derived variable belongs in the headline. */
    default boolean leads(String name) {
        return true;
    }

    /** Sets of states whose probability is reported beside that of each state, in order. */
    default Map<String, BitSet> stateGroups() {
        return Map.of();
    }

    /** Checks a fit, given the expected number of occasions that the animals spent in each state. */
    default void review(Supplier<double[]> occupancy, Findings findings) {}
}
