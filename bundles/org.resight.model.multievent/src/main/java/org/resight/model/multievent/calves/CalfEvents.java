package org.resight.model.multievent.calves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.model.multievent.definition.Step;

/**
 * What can be recorded of an adult: not seen, alone, or the labels of the calves with her. Labels are given by their
 * places in the label table, the older calf's first. Unk says nothing of which calf it was, so it stands last.
 */
final class CalfEvents {
    static final int ALONE = 1;

    private static final int MOST_EVENTS = 5000;
    private static final Pattern BETWEEN_LABELS = Pattern.compile("[\\s,;/]+");

    private final Rules rules;
    private final List<String> labels;
    private final int unknown;

    /** The calves of each event from {@link #ALONE} on. */
    private final List<List<Integer>> calves;

    CalfEvents(Rules rules) {
        this.rules = rules;
        labels = rules.labels().columns();
        unknown = labels.indexOf(LabelTable.UNKNOWN);
        Set<List<Integer>> found = new HashSet<>();
        // Any part of a family is a family too, so this covers calves that were missed.
        for (List<Integer> family : rules.families()) {
            found.addAll(labellings(family).keySet());
            if (found.size() > MOST_EVENTS) {
                throw new BadInputException(
                                "these labels give more than 5,000 events. Use fewer labels or calves at once.")
                        .in(rules.labels().place());
            }
        }
        calves = found.stream()
                .sorted(Comparator.<List<Integer>>comparingInt(List::size)
                        .thenComparingInt(this::section)
                        .thenComparing(CalfEvents::array, Arrays::compare))
                .toList();
    }

    private static int[] array(List<Integer> labels) {
        return labels.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The order of Himes Boor et al.'s codes: pairs whose labels fall, then pairs with Unk, then the others. */
    private int section(List<Integer> event) {
        if (event.size() < 2) {
            return 0;
        }
        return event.contains(unknown) ? 1 : event.get(0) > event.get(1) ? 0 : 2;
    }

    /** The events that calves of these ages can give once they are all seen, each with its probability as text. */
    Map<List<Integer>, String> labellings(List<Integer> ages) {
        Map<List<Integer>, String> ways = Map.of(List.of(), "");
        for (int age : ages) {
            Map<List<Integer>, String> longer = new LinkedHashMap<>();
            ways.forEach((before, text) -> {
                for (Step.Cell cell : rules.labels().cells().get(age)) {
                    String factor = ages.size() == 1 ? written(age, cell) : "(" + written(age, cell) + ")";
                    longer.put(Rules.with(before, cell.column()), text.isEmpty() ? factor : text + " * " + factor);
                }
            });
            ways = longer;
        }
        Map<List<Integer>, String> events = new LinkedHashMap<>();
        ways.forEach((way, text) ->
                events.merge(ordered(way), text.isEmpty() ? "1" : text, (one, other) -> one + " + " + other));
        return events;
    }

    private String written(int age, Step.Cell cell) {
        return cell.isRest()
                ? rules.labels().cells().get(age).stream()
                        .filter(other -> !other.isRest())
                        .map(other -> " - (" + other.text() + ")")
                        .collect(Collectors.joining("", "1", ""))
                : cell.text();
    }

    private List<Integer> ordered(List<Integer> event) {
        return event.stream().sorted(Comparator.comparing(this::isUnknown)).toList();
    }

    boolean isUnknown(int label) {
        return label == unknown;
    }

    /** Every event as it is written in data: 0, 1, J1+, J2+ J0. */
    List<String> names() {
        return Stream.concat(Stream.of(CaptureHistory.UNSEEN), calves.stream().map(this::nameOf))
                .toList();
    }

    String nameOf(List<Integer> event) {
        return event.isEmpty()
                ? CaptureHistory.SEEN
                : ordered(event).stream().map(labels::get).collect(Collectors.joining(" "));
    }

    /** The labels of an event that is a sighting. */
    List<Integer> calvesOf(int event) {
        return calves.get(event - ALONE);
    }

    /** The labels in a text, whatever their case. Nothing, and 1, is an adult alone. */
    List<Integer> labelsIn(String text) {
        if (text.isBlank() || text.strip().equals(CaptureHistory.SEEN)) {
            return List.of();
        }
        return BETWEEN_LABELS
                .splitAsStream(text.strip())
                .map(word -> IntStream.range(0, labels.size())
                        .filter(label -> labels.get(label).equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(
                                () -> new BadInputException("the model has no event '" + text + "'. An event is 0 (not"
                                        + " seen), 1 (alone), or the labels of the calves, older first: "
                                        + String.join(", ", labels) + "."
                                        + (word.matches("\\d+")
                                                ? " If the histories hold numbered codes, in which 1 is 'not seen', give them the option unseen: 1."
                                                : ""))))
                .toList();
    }

    /** The place of a sighting among {@link #names}. Where 1 is "not seen", the codes are those places from 1. */
    int event(String code, Dataset data) {
        if (isNumbered(data) && code.matches("\\d{1,9}")) {
            int number = Integer.parseInt(code);
            if (number <= ALONE || number > calves.size() + 1) {
                throw new BadInputException(
                        "the model has no event " + code + ". Its codes go from 1 to " + (calves.size() + 1) + ".");
            }
            return number - 1;
        }
        List<Integer> found = new ArrayList<>(labelsIn(code));
        if (!calves.contains(ordered(found))) {
            // Written with the younger calf first, it can still mean only one thing.
            Collections.reverse(found);
        }
        int place = calves.indexOf(ordered(found));
        if (place < 0) {
            throw new BadInputException("the model has no event '" + code + "': a mother has at most "
                    + rules.calvesAtOnce() + " calves with her, born at least "
                    + Words.count(rules.yearsBetweenBirths(), "year") + " apart.");
        }
        return place + ALONE;
    }

    static boolean isNumbered(Dataset data) {
        return data.unseenCode().equals("1");
    }

    /** How these data write an adult who was seen alone. */
    static String alone(Dataset data) {
        return isNumbered(data) ? "2" : CaptureHistory.SEEN;
    }
}
