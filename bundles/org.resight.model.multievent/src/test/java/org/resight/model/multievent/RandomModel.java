package org.resight.model.multievent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;

/** A random multievent model with data, and its likelihood by enumerating paths. It shares no code with the engine. */
final class RandomModel {
    private static final List<String> FORMULAS =
            List.of("~ 1", "~ 1", "~ year", "~ group", "~ group + (1|year)", "~ trend");

    /** A step: for each row, the factors of each cell by its column, and the column that takes the rest. */
    private record Row(Map<Integer, List<String>> cells, int rest) {}

    private final RandomGenerator random;
    private final Map<String, String> formulas = new LinkedHashMap<>();
    private final List<String> perUnitTime = new ArrayList<>();
    private final int states;
    private final int events;
    private final List<Row> initial;
    private final List<List<Row>> transition = new ArrayList<>();
    private final List<Row> detection = new ArrayList<>();
    private final List<Row> recording;
    private final int between;
    private final List<Occasion> occasions = new ArrayList<>();

    /** The last state is dead. */
    RandomModel(long seed, int length) {
        random = Fits.random(seed);
        states = random.nextInt(2, 5);
        events = random.nextInt(2, 5);
        between = random.nextInt(2, 5);
        initial = List.of(row(0, states - 1));
        transition.add(new ArrayList<>());
        for (int state = 0; state < states - 1; state++) {
            perUnitTime.add(parameter());
            transition.get(0).add(new Row(Map.of(state, List.of(perUnitTime.get(state))), states - 1));
            detection.add(new Row(Map.of(state, List.of(parameter())), states - 1));
        }
        transition.get(0).add(new Row(Map.of(), states - 1));
        detection.add(new Row(Map.of(), states - 1));
        transition.add(step(states, 0, between - 1, between - 1));
        transition.add(step(between, 0, states - 1, states - 1));
        recording = step(states, 1, events, 0);
        double time = 2001;
        for (int t = 0; t < length; t++) {
            occasions.add(new Occasion("t" + t, time, t == 0 || random.nextInt(8) > 0, Map.of()));
            time += random.nextInt(3) == 0 ? 1.5 : 1;
        }
    }

    private String parameter() {
        String name = "x" + formulas.size();
        formulas.put(name, FORMULAS.get(random.nextInt(FORMULAS.size())));
        return name;
    }

    private List<Row> step(int rows, int from, int to, int columnOfLast) {
        List<Row> step = new ArrayList<>();
        IntStream.range(1, rows).forEach(row -> step.add(row(from, to)));
        step.add(new Row(Map.of(), columnOfLast));
        return step;
    }

    /** A multinomial row, in which a parameter may repeat, or one with a product. */
    private Row row(int from, int to) {
        int rest = random.nextInt(from, to);
        List<Integer> others = IntStream.range(from, to)
                .filter(column -> column != rest && random.nextInt(4) > 0)
                .boxed()
                .toList();
        Map<Integer, List<String>> cells = new TreeMap<>();
        if (others.size() == 1 && random.nextBoolean()) {
            cells.put(others.get(0), List.of(parameter(), parameter()));
        } else if (others.size() == 2 && random.nextInt(3) == 0) {
            String shared = parameter();
            others.forEach(column -> cells.put(column, List.of(shared)));
        } else {
            others.forEach(column -> cells.put(column, List.of(parameter())));
        }
        return new Row(cells, rest);
    }

    Map<String, Object> options() {
        return Map.of(
                "states", names("s", states),
                "events", names("", events),
                "initial", texts(initial.get(0), states),
                "transition",
                        List.of(
                                written(transition.get(0), "s", names("s", states)),
                                written(transition.get(1), "s", names("b", between)),
                                written(transition.get(2), "b", names("s", states))),
                "observation",
                        List.of(
                                written(detection, "s", names("d", states)),
                                written(recording, "d", names("", events))),
                "parameters", formulas,
                "per_unit_time", perUnitTime);
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    }

    private static Map<String, Object> written(List<Row> step, String prefix, List<String> columns) {
        Map<String, Object> rows = new LinkedHashMap<>();
        step.forEach(row -> rows.put(prefix + rows.size(), texts(row, columns.size())));
        return Map.of("columns", columns, "rows", rows);
    }

    private static List<String> texts(Row row, int width) {
        return IntStream.range(0, width)
                .mapToObj(column ->
                        column == row.rest ? "rest" : String.join(" * ", row.cells.getOrDefault(column, List.of("0"))))
                .toList();
    }

    /** Histories that the model allows, with gaps, groups and losses on capture. Some are alike. */
    Dataset data(int count) {
        List<Animal> animals = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String[] history = new String[occasions.size()];
            Arrays.fill(history, "0");
            int first = i < 2 ? 0 : random.nextInt(occasions.size());
            int last = i < 2 ? occasions.size() - 1 : random.nextInt(first, occasions.size());
            int state = anyColumn(initial.get(0));
            for (int t = first; t <= last; t++) {
                if (t == first || (occasions.get(t).sampled() && random.nextBoolean())) {
                    history[t] = Integer.toString(anyColumn(recording.get(state)));
                } else if (random.nextInt(10) == 0) {
                    history[t] = ".";
                }
                state = anyColumn(
                        transition.get(2).get(anyColumn(transition.get(1).get(state))));
            }
            Animal animal = Animal.of("a" + i, new CaptureHistory(List.of(history)))
                    .withCovariates(Map.of("group", new Covariate.Level("g" + i % 2)))
                    .withLostOnCapture(i > 1 && random.nextInt(5) == 0);
            animals.addAll(Collections.nCopies(random.nextInt(1, 3), animal));
        }
        return Dataset.of(occasions, animals);
    }

    private int anyColumn(Row row) {
        List<Integer> columns = new ArrayList<>(row.cells.keySet());
        columns.add(row.rest);
        return columns.get(random.nextInt(columns.size()));
    }

    /** The probability of each path of states together with the animal's events, given the reported variables. */
    Map<List<Integer>, Double> paths(Animal animal, Map<String, Double> reported) {
        int first = animal.history().firstSeen().orElseThrow();
        int last = animal.lostOnCapture() ? animal.history().lastSeen().orElseThrow() : occasions.size() - 1;
        Map<List<Integer>, Double> paths = Map.of(List.of(), 1.0);
        for (int t = first; t <= last; t++) {
            Map<List<Integer>, Double> longer = new LinkedHashMap<>();
            for (Map.Entry<List<Integer>, Double> path : paths.entrySet()) {
                for (int state = 0; state < states; state++) {
                    int before = t == first ? -1 : path.getKey().get(t - first - 1);
                    List<Integer> extended = new ArrayList<>(path.getKey());
                    extended.add(state);
                    longer.put(extended, path.getValue() * factor(animal, t, before, state, reported));
                }
            }
            paths = longer;
        }
        return paths;
    }

    /** The forward recursion in logarithms, for histories too long to enumerate. */
    double logLikelihood(Animal animal, Map<String, Double> reported) {
        int first = animal.history().firstSeen().orElseThrow();
        int last = animal.lostOnCapture() ? animal.history().lastSeen().orElseThrow() : occasions.size() - 1;
        double[] logs = IntStream.range(0, states)
                .mapToDouble(state -> Math.log(factor(animal, first, -1, state, reported)))
                .toArray();
        for (int t = first + 1; t <= last; t++) {
            double[] next = new double[states];
            for (int to = 0; to < states; to++) {
                double[] terms = new double[states];
                for (int from = 0; from < states; from++) {
                    terms[from] = logs[from] + Math.log(factor(animal, t, from, to, reported));
                }
                next[to] = logSum(terms);
            }
            logs = next;
        }
        return logSum(logs);
    }

    private static double logSum(double[] logs) {
        double top = Arrays.stream(logs).max().orElseThrow();
        return Double.isInfinite(top)
                ? top
                : top
                        + Math.log(Arrays.stream(logs)
                                .map(log -> Math.exp(log - top))
                                .sum());
    }

    private double factor(Animal animal, int t, int before, int state, Map<String, Double> reported) {
        String group = "group=" + animal.covariates().get("group").text();
        ToDoubleFunction<String> value = name -> {
            double found = Stream.of("", "[t" + t + "]", "[" + group + "]", "[t" + t + "," + group + "]")
                    .map(index -> reported.get(name + index))
                    .filter(Objects::nonNull)
                    .findFirst()
                    // A parameter in a row that nothing leads to has no values, and no effect.
                    .orElse(0.25);
            return perUnitTime.contains(name)
                    ? Math.pow(
                            found,
                            occasions.get(t).time() - occasions.get(t - 1).time())
                    : found;
        };
        boolean seen = animal.history().isSeen(t);
        int event = seen ? Integer.parseInt(animal.history().event(t)) : 0;
        if (before < 0) {
            return cell(initial.get(0), state, value) * cell(recording.get(state), event, value);
        }
        double move = 0;
        for (int survivor = 0; survivor < states; survivor++) {
            for (int middle = 0; middle < between; middle++) {
                move += cell(transition.get(0).get(before), survivor, value)
                        * cell(transition.get(1).get(survivor), middle, value)
                        * cell(transition.get(2).get(middle), state, value);
            }
        }
        if (!seen && !(animal.history().isSampled(t) && occasions.get(t).sampled())) {
            return move;
        }
        return move
                * IntStream.range(0, states)
                        .mapToDouble(detected -> cell(detection.get(state), detected, value)
                                * cell(recording.get(detected), event, value))
                        .sum();
    }

    private static double cell(Row row, int column, ToDoubleFunction<String> value) {
        if (column == row.rest) {
            return 1
                    - row.cells.keySet().stream()
                            .mapToDouble(other -> cell(row, other, value))
                            .sum();
        }
        return row.cells.containsKey(column)
                ? row.cells.get(column).stream().mapToDouble(value).reduce(1, (a, b) -> a * b)
                : 0;
    }
}
