package org.resight.formats.animals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.table.Cells;

/** A code in a history that means "found dead since the occasion before". */
public final class DeadCode {

    public static final Option<List<String>> DEAD =
            Option.texts("dead", "The code that means 'found dead since the occasion before'.");

    private static final Pattern WORDS =
            Pattern.compile("(?iu)dead|died|death|found dead|deceased|carcass|killed|mort|\u2020");
    /** How unlikely it must be that a living state is never seen again. */
    private static final double CHANCE = 1e-3;

    private DeadCode() {}

    /** The data with the codes that the option {@link #DEAD} names taken out of the histories, as deaths. */
    public static Dataset applied(Dataset data, Options options, Findings findings) {
        List<String> codes = options.find(DEAD).orElse(List.of());
        if (codes.isEmpty()) {
            if (options.find(Pairs.LIVE_DEAD).isEmpty()) {
                warn(data, findings);
            }
            return data;
        }
        if (Deaths.of(data).areRecorded()) {
            throw options.invalid(DEAD, "the table has columns for its deaths already. Leave this option out.");
        }
        Predicate<String> isDead = event -> codes.stream().anyMatch(event::equalsIgnoreCase);
        List<Occasion> occasions = Deaths.recordedAfter(data.occasions(), 0);
        Dataset read =
                data.with(occasions, Copies.changed(data.animals(), animal -> applied(animal, isDead, occasions)));
        Deaths deaths = Deaths.of(read);
        if (read.animals().stream().allMatch(animal -> deaths.interval(animal).isEmpty())) {
            throw options.invalid(
                    DEAD,
                    "no history has the code " + Cells.quoted(codes.get(0)) + ". The codes are "
                            + Words.some(data.sightingCodes(), 12) + ".");
        }
        return read;
    }

    private static Animal applied(Animal animal, Predicate<String> isDead, List<Occasion> occasions) {
        List<String> events = animal.history().events();
        int first = animal.history()
                .seenOccasions()
                .filter(t -> isDead.test(events.get(t)))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return animal;
        }
        // Some sheets repeat the code to the end of the row.
        CaptureHistory alive = new CaptureHistory(events.stream()
                .map(event -> isDead.test(event) ? CaptureHistory.UNSEEN : event)
                .toList());
        return Pairs.found(animal.withHistory(alive), first - 1, occasions);
    }

    /** The codes that seem to mean "found dead": words that say so, or the one code beside 1 if it ends histories. */
    private static List<String> likely(Dataset data) {
        if (Deaths.of(data).areRecorded() || !data.unseenCode().equals(CaptureHistory.UNSEEN)) {
            return List.of();
        }
        Set<String> codes = data.sightingCodes();
        // Among states A to D, the letter is no initial.
        boolean initials = codes.stream()
                .allMatch(code ->
                        code.matches("(?i)[1ald]") || WORDS.matcher(code).matches());
        List<String> words = codes.stream()
                .filter(code -> WORDS.matcher(code).matches()
                        || (initials && code.equalsIgnoreCase("d") && isAlwaysLast(code, data)))
                .toList();
        if (!words.isEmpty() || codes.size() != 2) {
            return words;
        }
        return codes.stream().filter(code -> endsHistories(code, data)).limit(1).toList();
    }

    /** Suggests the option for such codes. */
    public static Map<String, Object> suggest(Dataset data, Options options, Findings findings) {
        List<String> codes = options.find(Pairs.LIVE_DEAD).isPresent() ? List.of() : likely(data);
        if (codes.isEmpty()) {
            return Map.of();
        }
        findings.add(Finding.warning(
                "dead-code-assumed",
                "The code " + Cells.quoted(codes.get(0))
                        + " was read as 'found dead since the occasion before', as with the option dead: "
                        + asOption(codes) + ". If it is a living state, set the option live_dead: false."));
        return Map.of(DEAD.key(), codes);
    }

    /** Warns of such codes in data that are read as they stand. */
    private static void warn(Dataset data, Findings findings) {
        List<String> codes = likely(data);
        codes.stream()
                .findFirst()
                .ifPresent(code -> findings.add(Finding.warning(
                        "dead-code",
                        "The code " + Cells.quoted(code)
                                + " counts as a sighting, but it seems to mean 'found dead'. If it does, and the model has no such event, set the option dead: "
                                + asOption(codes) + ". If it does not, set live_dead: false.")));
    }

    private static boolean isAlwaysLast(String code, Dataset data) {
        return data.animals().stream().map(Animal::history).allMatch(history -> {
            int at = history.events().indexOf(code);
            return at < 0
                    || (at > history.firstSeen().orElse(at)
                            && history.seenOccasions()
                                    .allMatch(t -> t < at || history.event(t).equals(code)));
        });
    }

    private static boolean endsHistories(String code, Dataset data) {
        int last = data.occasions().size() - 1;
        int[] ends = new int[2];
        int[] others = new int[2];
        for (Animal animal : data.animals()) {
            int[] seen = animal.history().seenOccasions().toArray();
            for (int i = 0; i < seen.length; i++) {
                boolean isCode = animal.history().event(seen[i]).equals(code);
                boolean goesOn = i + 1 < seen.length
                        && !(isCode && animal.history().event(seen[i + 1]).equals(code));
                if (isCode && (goesOn || i == 0)) {
                    ends[1]++;
                } else if (isCode
                        && seen[i] < last
                        && !animal.history().event(seen[i - 1]).equals(code)) {
                    ends[0]++;
                } else if (!isCode && seen[i] < last) {
                    others[goesOn ? 1 : 0]++;
                }
            }
        }
        double unseenAgain = (others[0] + 1.0) / (others[0] + others[1] + 2.0);
        boolean repeats = data.animals().stream()
                .filter(animal -> Collections.frequency(animal.history().events(), code) > 1)
                .anyMatch(animal -> !animal.history().event(last).equals(code));
        return !repeats && 20 * ends[1] <= ends[0] && Math.pow(unseenAgain, ends[0]) < CHANCE;
    }

    private static String asOption(List<String> codes) {
        List<String> spelt = codes.stream().map(Cells::asOption).toList();
        return spelt.size() == 1 ? spelt.get(0) : spelt.toString();
    }
}
