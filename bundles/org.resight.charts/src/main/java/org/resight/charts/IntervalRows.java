package org.resight.charts;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.document.Figure;
import org.resight.api.document.Guide;
import org.resight.api.document.IntervalPlot;
import org.resight.api.document.IntervalPlot.Interval;

/** Lays out an interval plot: a named row for each category, with its groups one below the other. */
final class IntervalRows {
    private static final double LANE = 13;
    private static final double LARGEST_LABEL_SHARE = 0.4;

    private final IntervalPlot plot;
    private final Sketch sketch;
    private final Legend legend = new Legend();
    private final Map<String, List<Interval>> rows = new LinkedHashMap<>();
    private final Extent extent = new Extent();

    IntervalRows(IntervalPlot plot, Sketch sketch) {
        this.plot = plot;
        this.sketch = sketch;
        for (Interval interval : plot.intervals()) {
            rows.computeIfAbsent(interval.category(), category -> new ArrayList<>())
                    .add(interval);
            legend.add(interval.group(), Figure.Style.LINE, false, true);
            extent.include(interval.low());
            extent.include(interval.centre());
            extent.include(interval.high());
        }
        for (Guide guide : plot.guides()) {
            legend.add(guide);
            extent.include(guide.value());
        }
    }

    /** Gives the bottom of what it drew. */
    double draw(double top) {
        double labelRoom = Math.min(
                sketch.width() * LARGEST_LABEL_SHARE, Lettering.widest(List.copyOf(rows.keySet()), Lettering.SIZE) + 1);
        double left = labelRoom + 14;
        double right = sketch.width() - Axis.RIGHT_MARGIN;
        double plotTop = legend.draw(sketch, left, top);
        Axis axis = Axis.horizontal(extent, right - left);
        List<Box> bands = new ArrayList<>();
        double bottom = plotTop;
        for (Map.Entry<String, List<Interval>> row : rows.entrySet()) {
            List<String> label = Lettering.wrap(row.getKey(), Lettering.SIZE, labelRoom);
            double height =
                    Math.max(label.size() * Lettering.LEADING, row.getValue().size() * LANE) + 9;
            Box band = new Box(left, bottom, right, bottom + height);
            if (bands.size() % 2 == 0) {
                sketch.fill(band, Palette.STRIPE, 1);
            }
            sketch.lines(label, left - 8, band.centre().y(), 1, Lettering.SIZE);
            bands.add(band);
            bottom += height;
        }
        for (Figure.Tick tick : axis.ticks()) {
            double x = left + axis.place(tick.x());
            sketch.rule(x, plotTop, x, bottom, Palette.GRID, 1);
        }
        for (Guide guide : plot.guides()) {
            if (Extent.drawable(guide.value())) {
                double x = left + axis.place(guide.value());
                sketch.add(legend.line(guide, new Spot(x, plotTop), new Spot(x, bottom)));
            }
        }
        Iterator<Box> band = bands.iterator();
        for (List<Interval> row : rows.values()) {
            drawRow(row, band.next(), axis);
        }
        axis.drawBelow(new Box(left, plotTop, right, bottom), 0, sketch);
        List<String> label = Lettering.wrap(plot.valueLabel(), Lettering.SIZE, right - left);
        double height = label.size() * Lettering.LEADING;
        sketch.lines(label, (left + right) / 2, bottom + 26 + height / 2, 0.5, Lettering.SIZE);
        return bottom + 26 + height;
    }

    private void drawRow(List<Interval> row, Box band, Axis axis) {
        StringBuilder reading = new StringBuilder(row.get(0).category());
        for (int i = 0; i < row.size(); i++) {
            Interval interval = row.get(i);
            if (!Extent.drawable(interval.centre())) {
                continue;
            }
            Legend.Look look = legend.look(interval.group());
            double y = band.centre().y() + (i - (row.size() - 1) / 2.0) * LANE;
            double zero = band.left();
            if (interval.low() < interval.high()) {
                sketch.rule(
                        zero + axis.place(interval.low()),
                        y,
                        zero + axis.place(interval.high()),
                        y,
                        look.colour(),
                        1.5);
            }
            if (interval.innerLow() < interval.innerHigh()) {
                double from = zero + axis.place(interval.innerLow());
                sketch.fill(
                        new Box(from, y - 4.5, zero + axis.place(interval.innerHigh()), y + 4.5), look.colour(), 0.4);
            }
            sketch.add(Palette.symbol(look.index(), new Spot(zero + axis.place(interval.centre()), y), 3.6));
            reading.append('\n')
                    .append(interval.group().isEmpty() ? "" : interval.group() + ": ")
                    .append(Axis.reading(interval.centre(), interval.low(), interval.high()));
        }
        sketch.add(new Mark.Reading(band, reading.toString()));
    }
}
