package org.resight.workbench.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.data.LifeWindow;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.workflow.data.Difference;
import org.resight.workflow.data.PreparedData;
import org.resight.workflow.data.Shape;

/** The animals at one stage of the data, as rows to show. It needs no display. */
final class Histories {
    /** What is known of an animal at an occasion. */
    enum Cell {
        SEEN("seen"),
        ALIVE("not seen, known alive"),
        UNKNOWN("not seen"),
        ABSENT("not yet entered"),
        DEAD("dead or lost"),
        NOT_SAMPLED("not sampled");

        private final String words;

        Cell(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    /**
     * An animal.
     *
     * @param after what the filter leaves of it; empty if it is removed
     * @param touched whether the filter changes it in more than its occasions
     */
    record Row(Animal animal, int place, int sightings, Optional<Animal> after, boolean touched) {}

    static final List<String> HEADINGS = List.of("Animal", "Sex", "Born", "Seen");

    private final String name;
    private final String summary;
    private final Dataset data;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> events;
    private final int[] placesAfter;

    /** The data {@code before} a filter, with what it does to them marked. Give one dataset twice for no filter. */
    Histories(String name, String summary, Dataset before, Dataset after) {
        this.name = name;
        this.summary = summary;
        data = before;
        List<String> labelsAfter = after.labels();
        placesAfter = before.labels().stream().mapToInt(labelsAfter::indexOf).toArray();
        Map<String, Deque<Animal>> left = new HashMap<>();
        after.animals()
                .forEach(animal -> left.computeIfAbsent(animal.id(), id -> new ArrayDeque<>(1))
                        .add(animal));
        Set<String> codes = new TreeSet<>();
        for (Animal animal : before.animals()) {
            Optional<Animal> kept = Optional.ofNullable(left.get(animal.id())).map(Deque::poll);
            animal.history()
                    .seenOccasions()
                    .forEach(t -> codes.add(animal.history().event(t)));
            rows.add(new Row(
                    animal,
                    rows.size(),
                    animal.history().sightings(),
                    kept,
                    kept.map(later -> differs(animal, later)).orElse(true)));
        }
        events = List.copyOf(codes);
    }

    /** The data as they are fitted, then what each filter does. */
    static List<Histories> stages(PreparedData prepared) {
        List<Histories> stages = new ArrayList<>();
        stages.add(new Histories(
                "The data as fitted", Shape.of(prepared.data()).text() + ".", prepared.data(), prepared.data()));
        for (PreparedData.Filtered step : prepared.filters()) {
            Difference difference = new Difference(step.before(), step.after());
            String changes = Arrays.stream(Difference.Change.values())
                    .filter(change -> !difference.items(change).isEmpty())
                    .map(change -> change.text(difference.items(change).size()))
                    .collect(Collectors.joining("; "));
            stages.add(new Histories(
                    "What filter " + stages.size() + " ("
                            + step.filter().plugin().id() + ") does",
                    "It " + (changes.isEmpty() ? "changed nothing" : changes) + ". That left "
                            + Shape.of(step.after()).text() + ".",
                    step.before(),
                    step.after()));
        }
        return stages;
    }

    private boolean differs(Animal before, Animal after) {
        return before.sex() != after.sex()
                || IntStream.range(0, placesAfter.length)
                        .anyMatch(t -> placesAfter[t] >= 0
                                && !before.history()
                                        .event(t)
                                        .equals(after.history().event(placesAfter[t])));
    }

    String name() {
        return name;
    }

    String summary() {
        return summary;
    }

    List<Occasion> occasions() {
        return data.occasions();
    }

    /** The codes of the sightings, in order. */
    List<String> events() {
        return events;
    }

    List<Row> rows() {
        return rows;
    }

    boolean isFiltering() {
        return rows.stream().anyMatch(Row::touched)
                || Arrays.stream(placesAfter).anyMatch(place -> place < 0);
    }

    /** Whether the filter takes this cell away or changes it. */
    boolean isLost(Row row, int occasion) {
        return placesAfter[occasion] < 0
                || row.after()
                        .map(after -> !after.history()
                                .event(placesAfter[occasion])
                                .equals(row.animal().history().event(occasion)))
                        .orElse(true);
    }

    List<Cell> cells(Row row) {
        Animal animal = row.animal();
        Optional<LifeWindow> life = LifeWindow.of(animal, data.occasions());
        int removedAfter =
                animal.lostOnCapture() ? animal.history().lastSeen().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
        List<Cell> cells = new ArrayList<>();
        for (int t = 0; t < data.occasions().size(); t++) {
            if (animal.history().isSeen(t)) {
                cells.add(Cell.SEEN);
            } else if (t > removedAfter || (life.isPresent() && t > life.get().latestAlive())) {
                cells.add(Cell.DEAD);
            } else if (life.isPresent() && t < life.get().earliestEntry()) {
                cells.add(Cell.ABSENT);
            } else if (!animal.history().isSampled(t)) {
                cells.add(Cell.NOT_SAMPLED);
            } else {
                cells.add(
                        life.isPresent()
                                        && t >= life.get().firstAlive()
                                        && t <= life.get().lastAlive()
                                ? Cell.ALIVE
                                : Cell.UNKNOWN);
            }
        }
        return cells;
    }

    /** The texts under {@link #HEADINGS}. */
    static List<String> texts(Row row) {
        Animal animal = row.animal();
        return List.of(
                animal.id(),
                animal.sex() == Sex.UNKNOWN ? "" : animal.sex().name().substring(0, 1),
                Objects.toString(animal.states().ageZero(), ""),
                Integer.toString(row.sightings()));
    }

    /** Columns count through {@link #HEADINGS}, then the occasions. With -1, what a filter touches comes first. */
    static Comparator<Row> order(int column) {
        return switch (column) {
            case -1 -> Comparator.comparing(row -> !row.touched());
            // Shorter ids first, so that 9 comes before 10.
            case 0 ->
                Comparator.<Row>comparingInt(row -> row.animal().id().length())
                        .thenComparing(row -> row.animal().id());
            case 1 -> Comparator.comparing(row -> row.animal().sex());
            case 2 ->
                Comparator.comparingInt(
                        row -> Objects.requireNonNullElse(row.animal().states().ageZero(), Integer.MAX_VALUE));
            case 3 -> Comparator.comparingInt(Row::sightings);
            default ->
                Comparator.<Row, Boolean>comparing(
                                row -> !row.animal().history().isSeen(column - HEADINGS.size()))
                        .thenComparing(row -> row.animal().history().event(column - HEADINGS.size()));
        };
    }
}
