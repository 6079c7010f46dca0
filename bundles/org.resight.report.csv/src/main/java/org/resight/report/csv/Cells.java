package org.resight.report.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;

/** Values as R and spreadsheets both read them. */
final class Cells {
    /** Up to here a double holds every whole number. */
    private static final double LARGEST_WHOLE = 0x1p53;

    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-]\\d+(\\.\\d+)?");

    private Cells() {}

    static String of(Object cell) {
        if (cell instanceof Long whole) {
            return whole.toString();
        }
        return cell instanceof Number number ? number(number.doubleValue()) : text(cell.toString());
    }

    /** The shortest decimal that reads back as the same double. */
    static String number(double value) {
        if (isWhole(value)) {
            return Long.toString((long) value);
        }
        if (Double.isFinite(value)) {
            // Java 17's own conversion is several times slower, and not always the shortest.
            return NumberOutput.toString(value, true);
        }
        return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
    }

    static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
    }

    /** With an apostrophe before anything that a spreadsheet would run as a formula. */
    static String text(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
        return formula && !SIGNED_NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
