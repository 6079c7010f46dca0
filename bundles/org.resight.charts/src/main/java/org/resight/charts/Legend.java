package org.resight.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.resight.api.document.Figure.Style;
import org.resight.api.document.Guide;

/** Gives each name in a figure its look, in the order of first appearance, and draws the key above the figure. */
final class Legend {
    private static final double SAMPLE = 26;
    private static final double GAP = 20;

    /**
     * How the series of one name are told from the others.
     *
     * @param index its place in the {@link Palette}
     */
    record Look(int index, Style style, List<Integer> dashes, boolean spread, boolean symbols) {
        int colour() {
            return Palette.colour(index);
        }
    }

    private final Map<String, Look> looks = new LinkedHashMap<>();
    private final Map<String, List<Integer>> guides = new LinkedHashMap<>();
    private int dashed;

    void add(String name, Style style, boolean spread, boolean symbols) {
        if (!looks.containsKey(name)) {
            List<Integer> dashes = style == Style.DASHED ? Palette.dashes(dashed++) : Palette.SOLID;
            looks.put(name, new Look(looks.size(), style, dashes, spread, symbols));
        }
    }

    void add(Guide guide) {
        if (!guide.name().isEmpty()) {
            guides.putIfAbsent(guide.name(), Palette.dashes(guides.size()));
        }
    }

    Look look(String name) {
        return Objects.requireNonNull(looks.get(name));
    }

    Mark line(Guide guide, Spot from, Spot to) {
        return new Mark.Line(List.of(from, to), Palette.AXIS, 1.2, guides.getOrDefault(guide.name(), Palette.SOLID));
    }

    /** Draws the key in as many rows as it needs, and gives its bottom. One series alone needs no key. */
    double draw(Sketch sketch, double left, double top) {
        List<String> names = new ArrayList<>(looks.keySet());
        names.remove("");
        if (looks.size() == 1 && guides.isEmpty()) {
            names.clear();
        }
        int series = names.size();
        names.addAll(guides.keySet());
        double x = left;
        double rowTop = top;
        double bottom = top;
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            List<String> lines = Lettering.wrap(name, Lettering.SIZE, sketch.width() - left - SAMPLE - 10);
            double width = SAMPLE + 6 + Lettering.widest(lines, Lettering.SIZE);
            if (x > left && x + width > sketch.width()) {
                x = left;
                rowTop = bottom;
            }
            double height = Math.max(1, lines.size()) * Lettering.LEADING + 4;
            Spot start = new Spot(x, rowTop + height / 2);
            if (i < series) {
                sample(sketch, look(name), start);
            } else {
                sketch.add(line(new Guide(name, 0), start, start.moved(SAMPLE, 0)));
            }
            sketch.lines(lines, x + SAMPLE + 6, start.y(), 0, Lettering.SIZE);
            x += width + GAP;
            bottom = Math.max(bottom, rowTop + height);
        }
        return names.isEmpty() ? top : bottom + 6;
    }

    private static void sample(Sketch sketch, Look look, Spot start) {
        Spot middle = start.moved(SAMPLE / 2, 0);
        Style style = look.style();
        if (style == Style.BARS) {
            sketch.fill(Box.around(middle, 14, 12), look.colour(), SeriesMarks.BAR_OPACITY);
            return;
        }
        if (style == Style.AREA || (look.spread() && (style == Style.LINE || style == Style.DASHED))) {
            sketch.fill(Box.around(middle, SAMPLE, 12), look.colour(), Palette.BAND_OPACITY);
        }
        if (style != Style.POINTS) {
            sketch.add(new Mark.Line(List.of(start, start.moved(SAMPLE, 0)), look.colour(), 2, look.dashes()));
        }
        if (look.symbols()) {
            sketch.add(Palette.symbol(look.index(), middle, 3.5));
        }
    }
}
