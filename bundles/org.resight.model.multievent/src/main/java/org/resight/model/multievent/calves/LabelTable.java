package org.resight.model.multievent.calves;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.plugin.Options;
import org.resight.model.multievent.definition.LayoutOptions;
import org.resight.model.multievent.definition.Step;

/** The probability of each label for a calf of each age. */
final class LabelTable {
    /** The label of a calf whose age was not judged. */
    static final String UNKNOWN = "Unk";

    private static final int MOST_LABELS = 40;
    private static final Pattern BY_AGE = Pattern.compile("J(\\d{1,2})([-+]?)");

    /** Here u stands for gamma * (1 - alpha_C). */
    private static final List<String> BELUGA = List.of(
            "J0: gamma * alpha_Y; J1-: gamma * (1 - alpha_Y) * kappa_Y; J2-: gamma * (1 - alpha_Y) * (1 - kappa_Y)",
            "J1: gamma * alpha_C; J1-: u * omega_A * eta; J1+: u * omega_A * (1 - eta); J2-: u * (1 - omega_A)",
            "J2: gamma * alpha_C; J2-: u * omega_A * eta; J2+: u * omega_A * (1 - eta); J1+: u * (1 - omega_A)",
            "J3: gamma * alpha_C; J3+: u * omega_B; J2+: u * (1 - omega_B) * kappa_C; J1+: u * (1 - omega_B) * (1 - kappa_C)",
            "J4: gamma * alpha_C; J4+: u * omega_B; J3+: u * (1 - omega_B) * kappa_C;"
                    + " J2+: u * (1 - omega_B) * (1 - kappa_C) / 2; J1+: u * (1 - omega_B) * (1 - kappa_C) / 2");

    private static final List<String> SIMPLE = List.of(
            "J0: gamma * alpha; J1-: gamma * (1 - alpha)",
            "J1: gamma * beta; J1-: gamma * (1 - beta) * kappa; J1+: gamma * (1 - beta) * (1 - kappa)",
            "J1+: gamma * omega; J2+: gamma * (1 - omega)");

    private LabelTable() {}

    /** The user's table; else the preset's, if it has these ages; else one in which a label is exact or unknown. */
    static Step of(Options options, String structure, int oldestAge) {
        String place = options.pathOf(Rules.LABELS);
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        Optional<Object> given = options.find(Rules.LABELS);
        List<String> ages =
                IntStream.rangeClosed(0, oldestAge).mapToObj(Integer::toString).toList();
        if (given.isPresent()) {
            LayoutOptions.map(given.get(), place, "a line for each age from 0 to " + oldestAge)
                    .forEach((age, line) ->
                            rows.put(age, LayoutOptions.cells(line, List.of(), place + ", row '" + age + "'")));
        } else {
            List<String> preset = structure.equals(Rules.BELUGA) ? BELUGA : SIMPLE;
            for (int age = 0; age <= oldestAge; age++) {
                String exact = "J" + age + (age == oldestAge ? "+" : "") + ": gamma";
                rows.put(ages.get(age), cells(preset.size() == ages.size() ? preset.get(age) : exact));
            }
        }
        List<String> labels = rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(LabelTable::rank))
                .toList();
        check(labels, place);
        Step table = Step.of(place, "each is labelled, independently, by its age", ages, labels, rows);
        for (int age = 0; age <= oldestAge; age++) {
            String row = table.placeOf(age);
            table.namesIn(age).forEach(name -> LayoutOptions.checkName(name, row));
        }
        return table;
    }

    private static Map<String, String> cells(String line) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (String cell : (line + "; Unk: 1 - gamma").split("; ", -1)) {
            cells.put(
                    cell.substring(0, cell.indexOf(':')),
                    cell.substring(cell.indexOf(':') + 2).replace("u *", "gamma * (1 - alpha_C) *"));
        }
        return cells;
    }

    /** J0, J1-, J1, J1+, J2- and so on, then labels of other forms as they were written, and Unk last. */
    private static int rank(String label) {
        Matcher parts = BY_AGE.matcher(label);
        if (!parts.matches()) {
            return label.equals(UNKNOWN) ? 1001 : 1000;
        }
        return 3 * Integer.parseInt(parts.group(1)) + List.of("-", "", "+").indexOf(parts.group(2));
    }

    private static void check(List<String> labels, String place) {
        if (labels.size() > MOST_LABELS) {
            throw new BadInputException("found " + labels.size() + " labels, but the limit is " + MOST_LABELS + ".")
                    .in(place);
        }
        Set<String> met = new HashSet<>();
        for (String label : labels) {
            if (!label.matches("\\p{L}[^\\s,;/]*") || !met.add(label.toLowerCase(Locale.ROOT))) {
                throw new BadInputException(
                                "found '" + label + "', but a label begins with a letter, has no space, comma,"
                                        + " semicolon or slash, and differs from the others in more than case.")
                        .in(place);
            }
        }
    }
}
