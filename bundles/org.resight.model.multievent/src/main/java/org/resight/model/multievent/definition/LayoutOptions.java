package org.resight.model.multievent.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** The options in which a user writes states, events and steps, declared and read. */
public final class LayoutOptions {
    public static final Option<List<String>> STATES =
            Option.texts("states", "The names of the states, dead among them.").required();
    public static final Option<List<String>> EVENTS = Option.texts(
                    "events", "The event codes as the data write them. The first is 'not seen'.")
            .required();
    public static final Option<Object> INITIAL = Option.tree(
            "initial",
            "The probability of each state at the first sighting. Without it, each state that can be seen has a share.");
    public static final Option<Object> TRANSITION = Option.tree(
                    "transition", "The steps from one occasion's state to the next's, each with a name and rows.")
            .required();
    public static final Option<Object> OBSERVATION = Option.tree(
                    "observation", "The steps from a state to an event, each with a name and rows.")
            .required();
    public static final List<Option<?>> ALL = List.of(STATES, EVENTS, INITIAL, TRANSITION, OBSERVATION);

    private static final int MOST_STATES = 300;
    private static final int MOST_EVENTS = 2000;
    private static final int MOST_STEPS = 20;
    private static final List<String> STEP_KEYS = List.of("name", "columns", "rows");

    private LayoutOptions() {}

    public static Definition.Layout read(Options options) {
        List<String> states = names(options.get(STATES), 1, MOST_STATES, options.pathOf(STATES));
        List<String> events = names(options.get(EVENTS), 2, MOST_EVENTS, options.pathOf(EVENTS));
        String place = options.pathOf(INITIAL);
        Optional<Step> initial = options.find(INITIAL)
                .map(row -> Step.of(place, "initial", List.of(""), states, Map.of("", cells(row, states, place))));
        List<Step> transition = steps(options.get(TRANSITION), options.pathOf(TRANSITION), states, states);
        List<Step> observation = steps(options.get(OBSERVATION), options.pathOf(OBSERVATION), states, events);
        List<Step> written = Stream.of(initial.stream(), transition.stream(), observation.stream())
                .flatMap(Function.identity())
                .toList();
        return new Definition.Layout(states, events, initial, transition, observation, written);
    }

    /** Throws unless a text can stand as a parameter in a cell. */
    public static void checkName(String name, String place) {
        if (!ExpressionParser.NAME.matcher(name).matches()
                || name.equals(Step.REST)
                || name.equals(Definition.INITIAL)) {
            throw new BadInputException("found '" + name + "', but a name is made of letters, digits and _, begins with"
                            + " a letter, and is neither 'rest' nor 'initial'.")
                    .in(place);
        }
    }

    /** Throws if a cell uses a parameter that is not declared, or none uses one that is. */
    public static void checkDeclared(Definition.Layout layout, Set<String> declared, String place) {
        declared.forEach(name -> checkName(name, place));
        for (Step step : layout.written()) {
            for (int row = 0; row < step.rows().size(); row++) {
                for (String name : step.namesIn(row)) {
                    if (!declared.contains(name)) {
                        throw new BadInputException(Words.unknown("parameter", name, declared) + " Each must stand in "
                                        + place + ".")
                                .in(step.placeOf(row));
                    }
                }
            }
        }
        Set<String> used = layout.names();
        for (String name : declared) {
            if (!used.contains(name)) {
                throw new BadInputException("no cell uses this parameter. Remove it, or put it in a step.")
                        .in(place + "." + name);
            }
        }
    }

    private static List<String> names(List<String> names, int least, int most, String place) {
        if (names.size() < least || names.size() > most) {
            throw new BadInputException("found " + Words.count(names.size(), "name") + ", but there must be from "
                            + least + " to " + most + ".")
                    .in(place);
        }
        Set<String> met = new HashSet<>();
        for (String name : names) {
            if (name.isBlank() || !met.add(name)) {
                throw new BadInputException(name.isBlank() ? "a name is empty." : "'" + name + "' is given twice.")
                        .in(place);
            }
        }
        return names;
    }

    private static List<Step> steps(Object tree, String path, List<String> states, List<String> ends) {
        List<?> written = tree instanceof List<?> list ? list : List.of(tree);
        if (written.isEmpty() || written.size() > MOST_STEPS) {
            throw new BadInputException(
                            "found " + written.size() + " steps, but there must be from 1 to " + MOST_STEPS + ".")
                    .in(path);
        }
        List<Step> steps = new ArrayList<>();
        List<String> rows = states;
        for (int i = 0; i < written.size(); i++) {
            Map<String, Object> keys = map(written.get(i), path + ", step " + (i + 1), "the keys name and rows");
            String name = String.valueOf(keys.getOrDefault("name", i + 1));
            String place = path + ", step " + (keys.containsKey("name") ? "'" + name + "'" : name);
            for (String key : keys.keySet()) {
                if (!STEP_KEYS.contains(key)) {
                    throw new BadInputException(Words.unknown("key", key, STEP_KEYS)).in(place);
                }
            }
            Map<String, Object> lines =
                    map(keys.get("rows"), place + ", rows", "a line for each of " + Words.some(rows, 20));
            List<String> columns =
                    columns(keys.get("columns"), lines, rows, i == written.size() - 1 ? ends : List.of(), place);
            Map<String, Map<String, String>> texts = new LinkedHashMap<>();
            lines.forEach((row, line) -> texts.put(row, cells(line, columns, place + ", row '" + row + "'")));
            steps.add(Step.of(place, name, rows, columns, texts));
            rows = columns;
        }
        return List.copyOf(steps);
    }

    /** The last step ends in {@code ends}. An earlier one has the columns that it declares, or else that it names. */
    private static List<String> columns(
            @Nullable Object declared, Map<String, Object> lines, List<String> rows, List<String> ends, String place) {
        if (declared != null) {
            List<?> items = declared instanceof List<?> list ? list : List.of(declared);
            List<String> given =
                    items.stream().map(item -> text(item, place + ", columns")).toList();
            if (!ends.isEmpty() && !ends.equals(given)) {
                throw new BadInputException("the last step's columns are " + Words.some(ends, 20) + ", in that order.")
                        .in(place);
            }
            return names(given, 1, MOST_EVENTS, place + ", columns");
        }
        if (!ends.isEmpty()) {
            return ends;
        }
        Set<String> named = new LinkedHashSet<>();
        for (Object line : lines.values()) {
            if (line instanceof List) {
                return rows;
            }
            named.addAll(cells(line, rows, place).keySet());
        }
        List<String> columns = Stream.concat(rows.stream().filter(named::contains), named.stream())
                .distinct()
                .toList();
        return names(columns, 1, MOST_EVENTS, place + ", columns");
    }

    /** A row is a list with a cell for each column, cells by column, or the one column that it always leads to. */
    public static Map<String, String> cells(Object line, List<String> columns, String place) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (line instanceof List<?> list) {
            if (list.size() != columns.size()) {
                throw new BadInputException("found " + Words.count(list.size(), "cell") + ", but the columns are the "
                                + columns.size() + " of " + Words.some(columns, 20) + ".")
                        .in(place);
            }
            for (int i = 0; i < list.size(); i++) {
                cells.put(columns.get(i), text(list.get(i), place));
            }
        } else if (line instanceof Map<?, ?> map) {
            map.forEach((column, cell) -> cells.put(String.valueOf(column), text(cell, place)));
        } else {
            cells.put(text(line, place), "1");
        }
        return cells;
    }

    /** The keys of a tree with their values, in the order written. */
    public static Map<String, Object> map(@Nullable Object tree, String place, String expected) {
        if (!(tree instanceof Map<?, ?> map)) {
            throw new BadInputException("found " + (tree == null ? "nothing" : "'" + tree + "'") + ", but it must have "
                            + expected + ".")
                    .in(place);
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        map.forEach((key, value) -> keys.put(String.valueOf(key), value));
        return keys;
    }

    private static String text(@Nullable Object cell, String place) {
        if (cell == null || cell instanceof List || cell instanceof Map) {
            throw new BadInputException("found " + (cell == null ? "nothing" : cell) + " where a name, a number or an"
                            + " expression must stand.")
                    .in(place);
        }
        return cell.toString();
    }
}
