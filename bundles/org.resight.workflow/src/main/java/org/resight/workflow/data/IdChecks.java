package org.resight.workflow.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;

/** Ids that may split one animal in two, or stand for no animal at all. */
final class IdChecks {

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)x+|\\?+|0+|9{3,}|new|none|lost|missing|tbd|unk|unid|un(?:known|identified|marked|tagged|banded|ringed|assigned)\\b.*|not?[ _-]?(?:id|tag|band|ring|mark)(?:g?ed)?");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;/&+]\\s*| and | or ");

    private IdChecks() {}

    static void report(Dataset data, Findings findings) {
        if (!data.identified()) {
            return;
        }
        Map<String, String> byKey = new HashMap<>();
        Set<String> alike = new LinkedHashSet<>();
        for (Animal animal : data.animals()) {
            String earlier = byKey.putIfAbsent(key(animal.id()), animal.id());
            if (earlier != null && !earlier.equals(animal.id())) {
                alike.addAll(List.of(earlier, animal.id()));
            }
        }
        warn(
                "similar-ids",
                List.copyOf(alike),
                "differ from another only in case, accents, spaces, zeros or a question mark, and count as different animals. If two are one, spell them alike, or join them with the filter 'merge'.",
                findings);
        // Programs count from 0, and a catalogue of letters reaches X.
        boolean counted = byKey.containsKey("1") && byKey.containsKey("2");
        boolean lettered = byKey.containsKey("W");
        warn(
                "placeholder-ids",
                ids(
                        data,
                        id -> PLACEHOLDER.matcher(id).matches()
                                && !(counted
                                        && Character.isDigit(id.charAt(0))
                                        && (id.charAt(0) == '0' || byKey.containsKey(id.substring(1) + "8")))
                                && !(lettered && id.length() == 1)),
                "may stand for any animal that was not identified, but each counts as one animal. If so, leave it out with the filter 'drop'.",
                findings);
        warn(
                "joined-ids",
                ids(data, id -> {
                    String[] parts =
                            id.chars().allMatch(Character::isLetterOrDigit) ? new String[0] : SEPARATOR.split(id);
                    return parts.length > 1 && Arrays.stream(parts).allMatch(part -> byKey.containsKey(key(part)));
                }),
                "list other ids, but each counts as one more animal. If they are groups, give each animal a row of its own.",
                findings);
        warn(
                "rounded-ids",
                ids(data, id -> id.indexOf('+') > 0 && ROUNDED.matcher(id).matches()),
                "are numbers that a spreadsheet has rounded, so different animals may share them. Go back to the original file, and keep the column as text.",
                findings);
    }

    private static List<String> ids(Dataset data, Predicate<String> test) {
        return data.animals().stream().map(Animal::id).filter(test).distinct().toList();
    }

    private static void warn(String code, List<String> ids, String what, Findings findings) {
        if (!ids.isEmpty()) {
            findings.add(Finding.warning(code, "These ids " + what).about(ids));
        }
    }

    /** What is left of an id without what typists vary. A mark between two numbers stays, as in the toe clips 1-11 and 11-1. */
    private static String key(String id) {
        StringBuilder key = new StringBuilder();
        String plain = Normalizer.normalize(id, Normalizer.Form.NFD);
        boolean parted = false;
        for (int i = 0; i < plain.length(); i++) {
            char c = Character.toUpperCase(plain.charAt(i));
            boolean inNumber = !key.isEmpty() && Character.isDigit(key.charAt(key.length() - 1));
            if (Character.isSpaceChar(c)
                    || c == '?'
                    || c == '*'
                    || Character.getType(c) == Character.NON_SPACING_MARK
                    || ((c == '-' || c == '_')
                            && i + 1 < plain.length()
                            && Character.isDigit(plain.charAt(i + 1))
                            && i > 0)) {
                parted = inNumber;
                continue;
            }
            if (parted && Character.isDigit(c)) {
                key.append('-');
                inNumber = false;
            }
            parted = false;
            if (c != '0' || inNumber || i + 1 == plain.length() || !Character.isDigit(plain.charAt(i + 1))) {
                key.append(c);
            }
        }
        return key.toString();
    }
}
