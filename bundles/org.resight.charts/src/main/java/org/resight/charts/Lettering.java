package org.resight.charts;

import java.util.ArrayList;
import java.util.List;

/** The room that text takes. It is estimated, a little generously, because the reader's machine picks the font. */
final class Lettering {
    static final double SIZE = 13;
    static final double SMALL = 12;
    static final double LEADING = 16;
    /** From the middle of a line of text down to its baseline. */
    static final double DROP = 4.3;

    private Lettering() {}

    static double width(String text, double size) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return ems * size;
    }

    static double widest(List<String> texts, double size) {
        double widest = 0;
        for (String text : texts) {
            widest = Math.max(widest, width(text, size));
        }
        return widest;
    }

    private static double ems(char letter) {
        if (" .,:;'|!iljI".indexOf(letter) >= 0) {
            return 0.3;
        }
        if ("frt()[]-/".indexOf(letter) >= 0) {
            return 0.38;
        }
        if ("mwMW%@".indexOf(letter) >= 0 || letter >= 0x2190) {
            return 1;
        }
        return Character.isUpperCase(letter) || letter > 0x24F ? 0.74 : 0.59;
    }

    /** Lines no wider than {@code room}, broken at spaces where there are any. An empty text has none. */
    static List<String> wrap(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        String rest = text.replace('\n', ' ').strip();
        while (!rest.isEmpty()) {
            int end = rest.offsetByCodePoints(0, 1);
            double used = width(rest.substring(0, end), size);
            while (end < rest.length()
                    && (used + ems(rest.charAt(end)) * size <= room || Character.isLowSurrogate(rest.charAt(end)))) {
                used += ems(rest.charAt(end++)) * size;
            }
            int space = rest.lastIndexOf(' ', end);
            if (end < rest.length() && space > 0) {
                end = space;
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }
}
