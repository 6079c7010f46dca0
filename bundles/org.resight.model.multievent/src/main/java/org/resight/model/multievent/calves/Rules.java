package org.resight.model.multievent.calves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.model.multievent.definition.Step;

/**
 * The biology from which a mother-calf model is built. Calves are written as their age classes, oldest first.
 *
 * @param oldestAge the last age class, which holds all older calves too
 * @param lastDependentAge calves up to this age cannot live without their mother
 * @param labels a row for each age class and a column for each label
 */
record Rules(
        String structure,
        int oldestAge,
        int lastDependentAge,
        int calvesAtOnce,
        int yearsBetweenBirths,
        boolean commonDetection,
        Step labels) {
    static final String BELUGA = "beluga";
    static final String SIMPLE = "simple";

    static final Option<String> STRUCTURE = Option.choice(
                    "structure", List.of(BELUGA, SIMPLE), "The preset that gives each rule that is not set here.")
            .withDefault(BELUGA);
    static final Option<Integer> OLDEST_AGE =
            Option.integer("oldest_age", 1, 12, "The last age class of calves, which holds all older ones too.");
    static final Option<Integer> LAST_DEPENDENT_AGE = Option.integer(
            "last_dependent_age", 0, 12, "Calves up to this age have S_Y and delta_Y; older ones phi_C and delta_C.");
    static final Option<Integer> CALVES_AT_ONCE =
            Option.integer("calves_at_once", 1, 3, "The most calves, of different ages, that a mother has with her.");
    static final Option<Integer> YEARS_BETWEEN_BIRTHS = Option.integer(
            "years_between_births", 1, 12, "The fewest years from the birth of a calf that lives to the next.");
    static final Option<String> ADULT_DETECTION = Option.choice(
            "adult_detection",
            List.of("by-state", "common"),
            "Whether adults are seen with p_N, p_Bn and p_Bc, or all with p.");
    static final Option<Object> LABELS =
            Option.tree("labels", "For each age class from 0, the probability of each label that such a calf can get.");
    static final List<Option<?>> OPTIONS = List.of(
            STRUCTURE, OLDEST_AGE, LAST_DEPENDENT_AGE, CALVES_AT_ONCE, YEARS_BETWEEN_BIRTHS, ADULT_DETECTION, LABELS);

    private static final int MOST_FAMILIES = 150;

    static Rules of(Options options) {
        String structure = options.get(STRUCTURE);
        boolean beluga = structure.equals(BELUGA);
        int oldest = options.find(OLDEST_AGE).orElse(beluga ? 4 : 2);
        Rules rules = new Rules(
                structure,
                oldest,
                options.find(LAST_DEPENDENT_AGE).orElse(1),
                options.find(CALVES_AT_ONCE).orElse(beluga ? 2 : 1),
                options.find(YEARS_BETWEEN_BIRTHS).orElse(beluga ? 2 : 1),
                options.find(ADULT_DETECTION).map("common"::equals).orElse(!beluga),
                LabelTable.of(options, structure, oldest));
        if (rules.lastDependentAge > oldest) {
            throw options.invalid(
                    LAST_DEPENDENT_AGE,
                    "found " + rules.lastDependentAge + ", but it may be at most oldest_age, " + oldest + ".");
        }
        if (rules.yearsBetweenBirths > oldest + 1) {
            throw options.invalid(
                    YEARS_BETWEEN_BIRTHS,
                    "found " + rules.yearsBetweenBirths
                            + ", but the calf's age counts those years, so it may be at most oldest_age + 1, "
                            + (oldest + 1) + ".");
        }
        if (rules.families().size() > MOST_FAMILIES) {
            throw options.invalid(
                    CALVES_AT_ONCE,
                    "these rules give " + rules.families().size() + " sets of calves, but the limit is " + MOST_FAMILIES
                            + ".");
        }
        return rules;
    }

    /** The options among {@code options} that are rules, as given. */
    static Map<String, Object> given(Options options) {
        Map<String, Object> given = new LinkedHashMap<>();
        OPTIONS.forEach(option -> options.find(option).ifPresent(value -> given.put(option.key(), value)));
        return given;
    }

    /** Every set of calves that a breeder can have, beginning with none. */
    List<List<Integer>> families() {
        List<List<Integer>> families = new ArrayList<>();
        addFamilies(List.of(), oldestAge, families);
        return families;
    }

    private void addFamilies(List<Integer> older, int highestAge, List<List<Integer>> families) {
        families.add(older);
        for (int age = 0; age <= highestAge && older.size() < calvesAtOnce; age++) {
            addFamilies(with(older, age), age - yearsBetweenBirths, families);
        }
    }

    static <T> List<T> with(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }

    /** The state of a breeder with these calves. */
    String stateOf(List<Integer> calves) {
        String newborn = structure.equals(SIMPLE) ? "y" : "yoy";
        return calves.stream().map(age -> age == 0 ? newborn : "c" + age).collect(Collectors.joining("", "B", ""));
    }

    /** The parameter with which a calf of this age is still with its mother a year later. */
    String staying(int age) {
        return age <= lastDependentAge ? "S_Y" : "phi_C";
    }

    String calfDetection(int age) {
        return age <= lastDependentAge ? "delta_Y" : "delta_C";
    }

    /** True if a calf has to leave, because its sibling would come closer to it in age class than two births can be. */
    boolean mustLeave(List<Integer> calves, int calf) {
        return calf + 1 < calves.size()
                && Math.min(calves.get(calf) + 1, oldestAge) - (calves.get(calf + 1) + 1) < yearsBetweenBirths;
    }

    /** True if a mother who has these calves cannot give birth next year, whatever becomes of them. */
    boolean isResting(List<Integer> calves) {
        return calves.stream().anyMatch(age -> age + 1 < yearsBetweenBirths);
    }
}
