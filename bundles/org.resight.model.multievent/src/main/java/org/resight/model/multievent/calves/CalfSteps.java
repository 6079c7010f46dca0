package org.resight.model.multievent.calves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.data.CaptureHistory;
import org.resight.model.multievent.definition.Definition;
import org.resight.model.multievent.definition.Expression;
import org.resight.model.multievent.definition.Step;

/** Writes out the matrices that some {@link Rules} give. */
final class CalfSteps {
    static final String NON_BREEDER = "NB";
    static final String DEAD = "D";

    private static final String UNSEEN = "not seen";

    private final Rules rules;
    private final CalfEvents events;
    private final List<List<Integer>> families;
    private final List<String> states = new ArrayList<>(List.of(NON_BREEDER));

    /** The calves that have stayed, at last year's ages, and whether their mother must wait another year. */
    private record Kept(List<Integer> calves, boolean resting) {}

    private CalfSteps(Rules rules, CalfEvents events) {
        this.rules = rules;
        this.events = events;
        families = rules.families();
        families.forEach(family -> states.add(rules.stateOf(family)));
        states.add(DEAD);
    }

    static Definition define(Rules rules, CalfEvents events) {
        CalfSteps steps = new CalfSteps(rules, events);
        Definition.Layout layout = new Definition.Layout(
                steps.states,
                events.names(),
                Optional.empty(),
                steps.transition(),
                steps.observation(),
                List.of(rules.labels()));
        for (int age = 0; age <= rules.oldestAge(); age++) {
            for (String name : rules.labels().namesIn(age)) {
                if (CalfNames.isTaken(name)) {
                    throw new BadInputException("the model has another use for the name " + name + ".")
                            .in(rules.labels().placeOf(age));
                }
            }
        }
        Set<String> used = layout.names();
        Set<String> parameters = new LinkedHashSet<>(
                CalfNames.inOrder().stream().filter(used::contains).toList());
        parameters.addAll(used);
        Map<String, Expression> derived = new LinkedHashMap<>();
        derived.put(CalfNames.YOUNG_SURVIVAL, Expression.parse("S_Y * S_B"));
        if (used.contains("phi_C")) {
            derived.put(CalfNames.OLDER_SURVIVAL, Expression.parse("phi_C * S_B"));
        }
        derived.put(CalfNames.BIRTH_INTERVAL, Expression.parse(steps.birthInterval()));
        return Definition.of(layout, parameters, derived);
    }

    private List<Step> transition() {
        Map<String, Map<String, String>> survival = new LinkedHashMap<>();
        Map<String, Map<String, String>> staying = new LinkedHashMap<>();
        Map<String, Map<String, String>> births = new LinkedHashMap<>();
        survival.put(NON_BREEDER, Map.of(NON_BREEDER, "S_N", DEAD, Step.REST));
        staying.put(NON_BREEDER, Map.of(NON_BREEDER, "1"));
        births.put(NON_BREEDER, Map.of(rules.stateOf(List.of(0)), "psi_N", NON_BREEDER, Step.REST));
        for (List<Integer> family : families) {
            survival.put(rules.stateOf(family), Map.of(rules.stateOf(family), "S_B", DEAD, Step.REST));
            Map<String, String> row = new LinkedHashMap<>();
            parts(family, calf -> rules.mustLeave(family, calf) ? "" : rules.staying(family.get(calf)))
                    .forEach((calves, text) -> {
                        Kept kept = new Kept(calves, rules.isResting(family));
                        String name =
                                rules.stateOf(calves) + (kept.resting() && !rules.isResting(calves) ? " resting" : "");
                        row.put(name, text);
                        births.put(name, ageingAndBirth(kept));
                    });
            staying.put(rules.stateOf(family), row);
        }
        Stream.of(survival, staying, births).forEach(step -> step.put(DEAD, Map.of(DEAD, "1")));
        List<String> between = List.copyOf(births.keySet());
        return List.of(
                step("the adult survives", states, survival),
                step("her calves stay", between, staying),
                step("they age, and she gives birth", states, births));
    }

    private Map<String, String> ageingAndBirth(Kept kept) {
        List<Integer> older = kept.calves().stream()
                .map(age -> Math.min(age + 1, rules.oldestAge()))
                .toList();
        List<Integer> more = Rules.with(older, 0);
        return kept.resting() || !families.contains(more)
                ? Map.of(rules.stateOf(older), "1")
                : Map.of(rules.stateOf(more), "psi_B", rules.stateOf(older), Step.REST);
    }

    private List<Step> observation() {
        Map<String, Map<String, String>> adults = new LinkedHashMap<>();
        Map<String, Map<String, String>> calves = new LinkedHashMap<>();
        Map<String, Map<String, String>> labels = new LinkedHashMap<>();
        adults.put(NON_BREEDER, Map.of(NON_BREEDER, rules.commonDetection() ? "p" : "p_N", UNSEEN, Step.REST));
        calves.put(NON_BREEDER, Map.of(seenWith(List.of()), "1"));
        for (List<Integer> family : families) {
            String state = rules.stateOf(family);
            String detection = rules.commonDetection() ? "p" : family.isEmpty() ? "p_Bn" : "p_Bc";
            adults.put(state, Map.of(state, detection, UNSEEN, Step.REST));
            Map<String, String> seen = new LinkedHashMap<>();
            parts(family, calf -> rules.calfDetection(family.get(calf)))
                    .forEach((part, text) -> seen.put(seenWith(part), text));
            calves.put(state, seen);
            Map<String, String> labelled = new LinkedHashMap<>();
            events.labellings(family).forEach((event, text) -> labelled.put(events.nameOf(event), text));
            labels.put(seenWith(family), labelled);
        }
        adults.put(DEAD, Map.of(UNSEEN, "1"));
        calves.put(UNSEEN, Map.of(UNSEEN, "1"));
        labels.put(UNSEEN, Map.of(CaptureHistory.UNSEEN, "1"));
        return List.of(
                step("the adult is seen", List.copyOf(calves.keySet()), adults),
                step("her calves are seen", List.copyOf(labels.keySet()), calves),
                step("they are labelled", events.names(), labels));
    }

    static String seenWith(List<Integer> calves) {
        return calves.isEmpty()
                ? "alone"
                : calves.stream().map(String::valueOf).collect(Collectors.joining(" and ", "aged ", ""));
    }

    /** Each part of a family with its probability, when each calf is in it with a parameter of its own, or never. */
    private static Map<List<Integer>, String> parts(List<Integer> family, IntFunction<String> chances) {
        Map<List<Integer>, List<String>> parts = Map.of(List.of(), List.of());
        for (int calf = 0; calf < family.size(); calf++) {
            String chance = chances.apply(calf);
            int age = family.get(calf);
            if (!chance.isEmpty()) {
                Map<List<Integer>, List<String>> longer = new LinkedHashMap<>();
                parts.forEach((part, factors) -> {
                    longer.put(part, Rules.with(factors, "(1 - " + chance + ")"));
                    longer.put(Rules.with(part, age), Rules.with(factors, chance));
                });
                parts = longer;
            }
        }
        Map<List<Integer>, String> texts = new LinkedHashMap<>();
        parts.forEach((part, factors) -> texts.put(part, factors.isEmpty() ? "1" : String.join(" * ", factors)));
        return texts;
    }

    private static Step step(String name, List<String> columns, Map<String, Map<String, String>> rows) {
        return Step.of("the step '" + name + "'", name, List.copyOf(rows.keySet()), columns, rows);
    }

    /**
     * The mean years from one birth to the next for a mother who lives: the first year in which she can give birth, plus
     * 1 / psi_B - 1. Where she can have several calves, waiting for an older one to leave is left out, as in the paper.
     */
    private String birthInterval() {
        int gap = rules.yearsBetweenBirths();
        List<String> terms = new ArrayList<>(List.of("1 / psi_B"));
        if (rules.calvesAtOnce() > 1) {
            IntStream.range(0, gap - 1).forEach(years -> terms.add(stillThere(years)));
            return String.join(" + ", terms);
        }
        IntStream.range(1, rules.oldestAge()).forEach(years -> terms.add(stillThere(years)));
        terms.add(stillThere(rules.oldestAge()) + " / (1 - " + rules.staying(rules.oldestAge()) + ")");
        if (gap > 1) {
            terms.add("1 - " + stillThere(gap - 1));
        }
        return String.join(" + ", terms);
    }

    /** The probability that a newborn is with its mother so many years later. */
    private String stillThere(int years) {
        return years == 0
                ? "1"
                : IntStream.range(0, years).mapToObj(rules::staying).collect(Collectors.joining(" * "));
    }
}
