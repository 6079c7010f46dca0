package org.resight.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resight.api.data.Sex;
import org.resight.formats.StoredNumber;

/** What the text of a cell means. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "-", "?", ".", "\u2013", "\u2014");
    private static final Set<String> YES = Set.of("1", "true", "yes", "y", "t");
    private static final Set<String> NO = Set.of("0", "false", "no", "n", "f");
    private static final Pattern WHOLE = Pattern.compile("([-+]?\\d{1,15})(?:[.,]0{1,2}|[.,]0{4,})?");
    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d(?:\\.\\d{1,18})?[eE]\\+\\d\\d?");
    private static final Pattern ROUND_ID = Pattern.compile("\\de\\+0\\d");
    private static final String FORMULA_STARTS = "=+-@";
    private static final int LONGEST_SHOWN = 40;

    private Cells() {}

    /** Without stray spaces, and without the marks that keep a spreadsheet from taking it for a number or formula. */
    public static String clean(String raw) {
        int start = 0;
        int end = raw.length();
        while (start < end && isSpace(raw.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(raw.charAt(end - 1))) {
            end--;
        }
        if (end - start >= 3 && raw.startsWith("=\"", start) && raw.charAt(end - 1) == '"') {
            return raw.substring(start + 2, end - 1);
        }
        if (end - start >= 2 && raw.charAt(start) == '\'' && needsGuard(raw.charAt(start + 1))) {
            start++;
        }
        return narrowed(raw.substring(start, end));
    }

    /** With plain digits and letters for the full-width ones that East Asian keyboards type. */
    private static String narrowed(String cell) {
        return !cell.isEmpty()
                        && cell.charAt(0) >= '\uff01'
                        && cell.chars().allMatch(c -> c < 128 || (c >= 0xff01 && c <= 0xff5e))
                ? Normalizer.normalize(cell, Normalizer.Form.NFKC)
                : cell;
    }

    /** A user's text as a cell that no spreadsheet will run as a formula. {@link #clean} undoes it. */
    public static String guarded(String text) {
        boolean risky = !text.isEmpty() && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 || text.charAt(0) == '\'');
        return risky ? "'" + text : text;
    }

    private static boolean needsGuard(char first) {
        return FORMULA_STARTS.indexOf(first) >= 0 || first == '\'' || Character.isDigit(first);
    }

    /** White space of any kind, with the invisible characters that copying and old editors leave. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** A whole number, also when written 12.0, 12,00 or 1.2e+01. 12,000 could be either of two, and is none. */
    public static OptionalLong whole(String cell) {
        if (isShortAndPlain(cell)) {
            return OptionalLong.of(Integer.parseInt(cell));
        }
        Matcher number = WHOLE.matcher(cell.replace('\u2212', '-'));
        if (number.matches()) {
            return OptionalLong.of(Long.parseLong(number.group(1)));
        }
        double value = SCIENTIFIC.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        return value == Math.rint(value) && Math.abs(value) < StoredNumber.INEXACT
                ? OptionalLong.of((long) value)
                : OptionalLong.empty();
    }

    /** Most cells are, and they need no pattern. */
    private static boolean isShortAndPlain(String cell) {
        boolean plain = !cell.isEmpty() && cell.length() < 10;
        for (int i = 0; plain && i < cell.length(); i++) {
            plain = cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
        }
        return plain;
    }

    /** True or false in any usual spelling. */
    public static Optional<Boolean> flag(String cell) {
        OptionalLong number = whole(cell);
        String word = number.isPresent() ? Long.toString(number.getAsLong()) : cell.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    /** A sex in any usual spelling. Numbers are none: there is no rule for which is which. */
    public static Optional<Sex> sex(String cell) {
        return isMissing(cell) ? Optional.of(Sex.UNKNOWN) : SexWords.of(cell);
    }

    /** An id, without the decimals that a program gives to whole numbers with gaps, and with R's 1e+05 spelt out. */
    public static String id(String cell) {
        if (cell.length() == "1e+05".length()
                && cell.charAt(1) == 'e'
                && ROUND_ID.matcher(cell).matches()) {
            return Long.toString(whole(cell).orElseThrow());
        }
        return cell.endsWith(".0") && whole(cell).isPresent() ? cell.substring(0, cell.length() - 2) : cell;
    }

    /** A stored number as a cell. */
    public static String text(double value) {
        return StoredNumber.text(value);
    }

    /** A text as the value of an option, in quotes where YAML needs them. */
    public static String asOption(String text) {
        return text.matches("[\\p{L}\\d][\\p{L}\\d_. /-]*") && !text.equalsIgnoreCase("null")
                ? text
                : "'" + text.replace("'", "''") + "'";
    }

    /** A cell as a message shows it. */
    public static String quoted(String cell) {
        String shown = cell.length() > LONGEST_SHOWN ? cell.substring(0, LONGEST_SHOWN) + "..." : cell;
        return cell.isEmpty() ? "nothing" : "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }
}
