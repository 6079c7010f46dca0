package org.resight.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The wording that messages share: counts, lists and suggestions for a misspelt name. */
public final class Words {
    private static final int CHOICES_SHOWN = 25;
    private static final int SHARED_BEGINNING = 6;

    private Words() {}

    /** "1 animal", "1,200 animals". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** "a, b, c and 4 more". */
    public static String some(Collection<?> items, int most) {
        String shown = items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() <= most ? shown : shown + " and " + (items.size() - most) + " more";
    }

    /** "unknown key 'drows'. Did you mean 'draws'? Allowed: chains, draws." */
    public static String unknown(String what, String found, Collection<String> allowed) {
        return "unknown " + what + " '" + found + "'. "
                + nearest(found, allowed)
                        .map(name -> "Did you mean '" + name + "'? ")
                        .orElse("")
                + (allowed.isEmpty() ? "None is allowed here." : "Allowed: " + some(allowed, CHOICES_SHOWN) + ".");
    }

    /** The name that {@code found} is most likely a slip for. */
    public static Optional<String> nearest(String found, Collection<String> names) {
        String typed = found.toLowerCase(Locale.ROOT);
        int tolerated = Math.min(4, Math.max(2, typed.length() / 3));
        return names.stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= tolerated)
                .min(Comparator.comparingInt(name -> edits(typed, name.toLowerCase(Locale.ROOT))))
                .filter(name -> edits(typed, name.toLowerCase(Locale.ROOT)) <= Math.min(tolerated, name.length() - 1))
                .or(() -> names.stream()
                        .filter(name -> name.regionMatches(true, 0, typed, 0, SHARED_BEGINNING))
                        .findFirst());
    }

    /** Levenshtein distance, written out because the API depends on no library. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
