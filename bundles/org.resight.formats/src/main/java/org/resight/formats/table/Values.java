package org.resight.formats.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Covariate;

/** The distinct cells of one column. Only all of them together show whether they are numbers, and in which spelling. */
public final class Values {
    private static final Pattern WITH_POINT = Pattern.compile(
            "[-+]?(?:(?:\\d++|[1-9]\\d{0,2}(?:[, '\u00a0\u202f]\\d{3}){1,5})(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern WITH_COMMA = Pattern.compile(
            "[-+]?(?:(?:\\d++|[1-9]\\d{0,2}(?:[. '\u00a0\u202f]\\d{3}){1,5})(?:,\\d++)?|,\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPING = Pattern.compile("[, '\u00a0\u202f]");
    private static final int LONGEST_NUMBER = 400;
    /** The digits of a number that a double is sure to hold. */
    private static final int SURELY_FINITE = 308;

    private static final int FEW_LEVELS = 8;

    private final String column;
    private final Optional<String> decimal;
    private final Optional<Character> separator;
    private final Map<String, Integer> firstRows = new LinkedHashMap<>();

    /** {@code column} is how messages name it, and {@code decimal} the value of {@link TableOptions#DECIMAL}. */
    public Values(String column, Optional<String> decimal, Optional<Character> separator) {
        this.column = column;
        this.decimal = decimal;
        this.separator = separator;
    }

    public void add(String cell, int row) {
        if (!Cells.isMissing(cell)) {
            firstRows.putIfAbsent(cell, row);
        }
    }

    public int distinct() {
        return firstRows.size();
    }

    /** The value of each cell that is not missing: numbers if all are numbers, and otherwise levels. */
    public Map<String, Covariate> covariates(Findings findings) {
        List<String> words =
                firstRows.keySet().stream().filter(cell -> !isNumber(cell)).toList();
        if (words.isEmpty()) {
            return numbers(findings);
        }
        if (2 * words.size() <= firstRows.size()) {
            findings.add(
                    Finding.warning(
                            "numbers-and-text",
                            "The column " + column + " holds numbers, but also text (first in row "
                                    + firstRows.get(words.get(0))
                                    + "), so it was read as a factor. Mend the cell, or list the column under the option 'factors'."));
        }
        return levels(findings);
    }

    /** True if many cells differ, and most of those are numbers with decimals. */
    public boolean seemMeasured() {
        return distinct() > FEW_LEVELS
                && 2
                                * firstRows.keySet().stream()
                                        .filter(cell -> isNumber(cell)
                                                && Cells.whole(cell).isEmpty())
                                        .count()
                        > distinct();
    }

    /** The level of each cell that is not missing. Spellings that differ only in case are one level. */
    public Map<String, Covariate> levels(Findings findings) {
        Map<String, Covariate> byLowerCase = new HashMap<>();
        Map<String, Covariate> levels = new HashMap<>();
        for (String cell : firstRows.keySet()) {
            levels.put(
                    cell, byLowerCase.computeIfAbsent(cell.toLowerCase(Locale.ROOT), key -> new Covariate.Level(cell)));
        }
        if (byLowerCase.size() < levels.size()) {
            findings.add(
                    Finding.warning(
                            "case-ignored",
                            "In the column " + column
                                    + ", values that differ only in letter case were read as one. If they are not, rename one of them."));
        }
        return levels;
    }

    /** The number in each cell that is not missing, refusing any other text. */
    public Map<String, Covariate> numbers(Findings findings) {
        boolean comma = hasDecimalComma(findings);
        Map<String, Covariate> numbers = new HashMap<>();
        firstRows.forEach((cell, row) -> {
            double value = parse(cell, comma);
            if (!Double.isFinite(value)) {
                throw fault(
                        cell,
                        "but it must be a number with a decimal " + (comma ? "comma" : "point")
                                + ". The option 'decimal' sets the mark.");
            }
            numbers.put(cell, new Covariate.Numeric(value));
        });
        return numbers;
    }

    private boolean hasDecimalComma(Findings findings) {
        if (decimal.isPresent()) {
            return decimal.get().equals("comma");
        }
        String doubtful = null;
        for (String cell : firstRows.keySet()) {
            if (cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0) {
                boolean point = isPlain(cell) || isSpelt(cell, WITH_POINT);
                if (point != isSpelt(cell, WITH_COMMA)) {
                    return !point;
                }
                doubtful = point && (doubtful == null || cell.indexOf(',') >= 0) ? cell : doubtful;
            }
        }
        boolean semicolons = separator.equals(Optional.of(';'));
        boolean comma = doubtful != null && doubtful.indexOf(',') >= 0;
        if (doubtful != null && comma && !semicolons) {
            throw fault(
                    doubtful,
                    "whose comma may mark decimals or thousands. Set the option 'decimal' to comma or point.");
        }
        if (doubtful != null && semicolons) {
            findings.add(
                    Finding.warning(
                            "decimal-assumed",
                            "In the column " + column + ", the " + (comma ? "comma" : "point")
                                    + " was read as the decimal mark, though it could mark thousands. The option 'decimal' settles it."));
        }
        return comma;
    }

    private BadInputException fault(String cell, String why) {
        return new BadInputException("found " + Cells.quoted(cell) + ", " + why)
                .in("row " + firstRows.get(cell) + ", column " + column);
    }

    /** Whether a cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return (cell.length() <= SURELY_FINITE && isPlain(cell))
                || Double.isFinite(parse(cell, false))
                || Double.isFinite(parse(cell, true));
    }

    /** The number in a cell, or NaN. */
    public static double parse(String cell, boolean decimalComma) {
        if (!decimalComma && isPlain(cell)) {
            return Double.parseDouble(cell);
        }
        if (!isSpelt(cell, decimalComma ? WITH_COMMA : WITH_POINT)) {
            return Double.NaN;
        }
        String text = cell.replace('\u2212', '-');
        String pointed = decimalComma ? text.replace(".", "").replace(',', '.') : text;
        return Double.parseDouble(GROUPING.matcher(pointed).replaceAll(""));
    }

    private static boolean isSpelt(String cell, Pattern spelling) {
        return cell.length() <= LONGEST_NUMBER
                && spelling.matcher(cell.replace('\u2212', '-')).matches();
    }

    /** Digits with at most one point, and perhaps a minus. Most numbers are, and they need no pattern. */
    private static boolean isPlain(String cell) {
        int from = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        boolean plain = cell.length() > from + (point < 0 ? 0 : 1) && cell.length() <= LONGEST_NUMBER;
        for (int i = from; plain && i < cell.length(); i++) {
            plain = i == point || (cell.charAt(i) >= '0' && cell.charAt(i) <= '9');
        }
        return plain;
    }
}
