package org.resight.model.multievent.calves;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.model.multievent.definition.Step;

/**
 * Pools what the surveys of one season say of one adult's calves. It finds the families that fit the records best, and
 * of those the smallest. Each calf then gets the narrowest label that covers all the labels that must be its own.
 */
final class SeasonLabels {
    private final CalfEvents events;
    private final List<List<Integer>> families;
    private final List<BitSet> agesOf = new ArrayList<>();
    private final int mostCalves;

    /** The labels of the pooled event, and whether some family could have had all the records as they are. */
    record Pooled(List<Integer> labels, boolean consistent) {}

    /** One way to give the labels of a record to different calves of a family. */
    private record Match(List<Integer> calves, int misfit) {}

    SeasonLabels(Rules rules, CalfEvents events) {
        this.events = events;
        families = rules.families();
        mostCalves = families.stream().mapToInt(List::size).max().orElseThrow();
        rules.labels().columns().forEach(label -> agesOf.add(new BitSet()));
        for (int age = 0; age <= rules.oldestAge(); age++) {
            for (Step.Cell cell : rules.labels().cells().get(age)) {
                agesOf.get(cell.column()).set(age);
            }
        }
    }

    /** Pools records, each of which holds the labels of calves that were seen together. */
    Pooled pool(Collection<List<Integer>> given) {
        Set<List<Integer>> records = new LinkedHashSet<>();
        for (List<Integer> labels : given) {
            if (labels.size() > mostCalves) {
                labels.forEach(label -> records.add(List.of(label)));
            } else if (!labels.isEmpty()) {
                records.add(labels);
            }
        }
        int fewest =
                Math.min(mostCalves, given.stream().mapToInt(List::size).max().orElse(0));
        Map<List<Integer>, Integer> misfits = new LinkedHashMap<>();
        families.stream()
                .filter(family -> family.size() >= fewest)
                .forEach(family -> misfits.put(
                        family,
                        records.stream()
                                .mapToInt(
                                        labels -> matches(labels, family).get(0).misfit())
                                .sum()));
        int least = Collections.min(misfits.values());
        misfits.values().removeIf(misfit -> misfit > least);
        int size = misfits.keySet().stream().mapToInt(List::size).min().orElseThrow();
        List<List<Integer>> best = misfits.keySet().stream()
                .filter(family -> family.size() == size)
                .toList();
        return new Pooled(
                labelsOf(records, least == 0 ? best : best.subList(0, 1), least == 0),
                least == 0 && given.stream().allMatch(labels -> labels.size() <= mostCalves));
    }

    private List<Integer> labelsOf(Set<List<Integer>> records, List<List<Integer>> best, boolean fits) {
        int size = best.get(0).size();
        List<Set<Integer>> own =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(size).toList();
        Set<Integer> unplaced = new TreeSet<>();
        for (List<Integer> labels : records) {
            List<Match> matches = best.stream()
                    .flatMap(family -> matches(labels, family).stream())
                    .toList();
            // Calves that were seen together are written older first, wherever that can be so.
            List<Match> asWritten = matches.stream()
                    .filter(match -> match.calves()
                            .equals(match.calves().stream().sorted().toList()))
                    .toList();
            List<Match> kept = asWritten.isEmpty() || labels.stream().anyMatch(events::isUnknown) ? matches : asWritten;
            for (int i = 0; i < labels.size(); i++) {
                int place = i;
                List<Integer> calves = kept.stream()
                        .map(match -> match.calves().get(place))
                        .distinct()
                        .toList();
                (calves.size() == 1 ? own.get(calves.get(0)) : unplaced).add(labels.get(i));
            }
        }
        unplaced.removeIf(events::isUnknown);
        own.forEach(labels -> labels.removeIf(events::isUnknown));
        if (size > 0 && own.stream().allMatch(Set::isEmpty)) {
            own.get(0).addAll(unplaced);
        }
        return IntStream.range(0, size)
                .mapToObj(calf -> covering(
                        own.get(calf),
                        fits ? -1 : best.get(0).get(calf),
                        best.get(0).get(calf)))
                .toList();
    }

    /** The best ways to match a record to a family. A label's misfit is how far its ages lie from the calf's. */
    private List<Match> matches(List<Integer> labels, List<Integer> family) {
        List<Match> matches = List.of(new Match(List.of(), 0));
        for (int label : labels) {
            matches = matches.stream()
                    .flatMap(match -> IntStream.range(0, family.size())
                            .filter(calf -> !match.calves().contains(calf))
                            .mapToObj(calf -> new Match(
                                    Rules.with(match.calves(), calf),
                                    match.misfit() + distance(label, family.get(calf)))))
                    .toList();
        }
        int least = matches.stream().mapToInt(Match::misfit).min().orElseThrow();
        return matches.stream().filter(match -> match.misfit() == least).toList();
    }

    private int distance(int label, int age) {
        return agesOf.get(label).stream()
                .map(other -> Math.abs(other - age))
                .min()
                .orElse(Byte.MAX_VALUE);
    }

    /**
     * The narrowest label that covers some labels, and {@code extraAge} unless that is -1. With nothing to cover, or no
     * label that is wide enough, it is the widest that a calf of {@code age} can have.
     */
    private int covering(Set<Integer> labels, int extraAge, int age) {
        BitSet ages = new BitSet();
        labels.forEach(label -> ages.or(agesOf.get(label)));
        if (extraAge >= 0) {
            ages.set(extraAge);
        }
        Comparator<Integer> byWidth =
                Comparator.comparingInt(label -> agesOf.get(label).cardinality());
        List<Integer> all = IntStream.range(0, agesOf.size()).boxed().toList();
        return all.stream()
                .filter(label -> !labels.isEmpty() && ages.stream().allMatch(agesOf.get(label)::get))
                .min(byWidth.thenComparing(label -> !labels.contains(label)).thenComparing(Comparator.reverseOrder()))
                .or(() -> all.stream()
                        .filter(label -> agesOf.get(label).get(age))
                        .max(byWidth.thenComparing(events::isUnknown)))
                .orElseThrow();
    }
}
