package org.resight.charts;

import java.util.List;
import java.util.Locale;

/** One thing to paint. Lengths are in pixels, and colours are {@code 0xRRGGBB}. */
public sealed interface Mark {
    /**
     * Straight pieces from spot to spot, with butt ends and round joins.
     *
     * @param dashes lengths drawn and skipped in turn; empty for a solid line
     */
    record Line(List<Spot> spots, int colour, double width, List<Integer> dashes) implements Mark {}

    /** A filled polygon. */
    record Area(List<Spot> spots, int colour, double opacity) implements Mark {}

    /** A filled circle. */
    record Dot(Spot centre, double radius, int colour) implements Mark {}

    /**
     * One line of text in a sans-serif face no wider than those of {@link Drawing#FONTS}.
     *
     * @param at a place on its baseline
     * @param anchor the share of its width that lies before that place: 0, 0.5 or 1
     * @param upward it is turned to read from bottom to top
     */
    record Text(String text, Spot at, double anchor, double size, int colour, boolean bold, boolean upward)
            implements Mark {

        /** What to paint for a letter that no font has, so that it is not lost in silence. */
        public static String spelt(int letter) {
            return String.format(Locale.ROOT, "[U+%04X]", letter);
        }
    }

    /** The values under a region, to show while the pointer is there. Nothing is painted. */
    record Reading(Box region, String text) implements Mark {}
}
