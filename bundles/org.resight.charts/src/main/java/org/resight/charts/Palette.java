package org.resight.charts;

import java.util.ArrayList;
import java.util.List;

/** Colours from Okabe and Ito's set, which colour-blind readers can tell apart, each with a symbol for grey print. */
final class Palette {
    static final int INK = 0x222222;
    static final int AXIS = 0x666666;
    static final int GRID = 0xE6E6E6;
    static final int STRIPE = 0xF5F5F5;
    static final int PAPER = 0xFFFFFF;
    static final int ALARM = 0xB00020;
    static final double BAND_OPACITY = 0.2;
    static final List<Integer> SOLID = List.of();

    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);
    private static final List<List<Integer>> DASHES = List.of(List.of(7, 4), List.of(2, 3), List.of(9, 3, 2, 3));

    private Palette() {}

    static int colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    static List<Integer> dashes(int index) {
        return DASHES.get(index % DASHES.size());
    }

    /** Five shapes against seven colours, so that 35 series differ. */
    static Mark symbol(int index, Spot at, double radius) {
        return switch (index % 5) {
            case 0 -> new Mark.Dot(at, radius, colour(index));
            case 1 -> polygon(index, at, 1.25 * radius, 4, 45);
            case 2 -> polygon(index, at, 1.4 * radius, 3, -90);
            case 3 -> polygon(index, at, 1.3 * radius, 4, 0);
            default -> polygon(index, at, 1.4 * radius, 3, 90);
        };
    }

    private static Mark polygon(int index, Spot at, double radius, int sides, double firstDegrees) {
        List<Spot> corners = new ArrayList<>();
        for (int corner = 0; corner < sides; corner++) {
            double angle = Math.toRadians(firstDegrees + 360.0 * corner / sides);
            corners.add(at.moved(radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        return new Mark.Area(corners, colour(index), 1);
    }
}
