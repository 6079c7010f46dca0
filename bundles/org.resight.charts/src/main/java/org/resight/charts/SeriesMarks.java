package org.resight.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.document.Figure.Series;
import org.resight.api.document.Figure.Style;
import org.resight.api.document.Guide;

/** Draws the series of one panel: first what is filled, then the lines and symbols over it. */
final class SeriesMarks {
    static final double BAR_OPACITY = 0.6;

    private static final double WIDEST_DODGE = 7;
    private static final int MOST_READINGS = 150;

    private final Figure figure;
    private final Box plot;
    private final Axis xAxis;
    private final Axis yAxis;
    private final Legend legend;
    private final Sketch sketch;

    SeriesMarks(Figure figure, Box plot, Axis xAxis, Axis yAxis, Legend legend, Sketch sketch) {
        this.figure = figure;
        this.plot = plot;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.legend = legend;
        this.sketch = sketch;
    }

    static Extent xExtent(List<Figure> figures) {
        Extent extent = new Extent();
        for (Figure figure : figures) {
            for (Series series : figure.series()) {
                boolean wide = series.style() == Style.BARS || series.style() == Style.STEPS;
                double margin = wide ? spacing(figure, series.style()) / 2 : 0;
                for (Point point : series.points()) {
                    extent.reach(point.x(), margin);
                }
            }
        }
        return extent;
    }

    static Extent yExtent(List<Figure> figures) {
        Extent extent = new Extent();
        for (Figure figure : figures) {
            for (Series series : figure.series()) {
                Style style = series.style();
                if (style == Style.BARS || style == Style.STEPS || style == Style.AREA) {
                    extent.include(0);
                }
                for (List<Point> run : runs(series)) {
                    for (int i = 0; i < run.size(); i++) {
                        extent.include(run.get(i).y());
                        if (style != Style.LAST_MARKED || i == run.size() - 1) {
                            extent.include(run.get(i).low());
                            extent.include(run.get(i).high());
                        }
                    }
                }
            }
            for (Guide guide : figure.guides()) {
                extent.include(guide.value());
            }
        }
        return extent;
    }

    /** The least distance between two places on x that series of this style use. */
    private static double spacing(Figure figure, Style style) {
        TreeSet<Double> places = new TreeSet<>();
        for (Series series : figure.series()) {
            for (Point point : series.style() == style ? series.points() : List.<Point>of()) {
                if (Extent.drawable(point.x())) {
                    places.add(point.x() + 0.0);
                }
            }
        }
        double least = Double.POSITIVE_INFINITY;
        double before = Double.NEGATIVE_INFINITY;
        for (double place : places) {
            least = Math.min(least, place - before);
            before = place;
        }
        return places.size() < 2 ? 1 : least;
    }

    /** The stretches between gaps. */
    private static List<List<Point>> runs(Series series) {
        List<List<Point>> runs = new ArrayList<>();
        List<Point> points = series.points();
        int start = 0;
        for (int i = 0; i <= points.size(); i++) {
            if (i == points.size() || !drawable(points.get(i))) {
                if (i > start) {
                    runs.add(points.subList(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private static boolean drawable(Point point) {
        return Extent.drawable(point.x()) && Extent.drawable(point.y());
    }

    void draw() {
        for (Series series : figure.series()) {
            for (List<Point> run : runs(series)) {
                fill(series, run);
            }
        }
        for (Guide guide : figure.guides()) {
            if (Extent.drawable(guide.value())) {
                double y = y(guide.value());
                sketch.add(legend.line(guide, new Spot(plot.left(), y), new Spot(plot.right(), y)));
            }
        }
        for (Series series : figure.series()) {
            for (List<Point> run : runs(series)) {
                stroke(series, run);
            }
        }
        readings();
    }

    private double x(double value) {
        return plot.left() + xAxis.place(value);
    }

    private double y(double value) {
        return plot.bottom() - yAxis.place(value);
    }

    private double pixelsApart(Style style) {
        return spacing(figure, style) / (xAxis.most() - xAxis.least()) * plot.width();
    }

    /** The names that stand side by side at one x. */
    private List<String> neighbours(Style style) {
        List<String> names = new ArrayList<>();
        for (Series series : figure.series()) {
            if (series.style() == style && !names.contains(series.name())) {
                names.add(series.name());
            }
        }
        return names;
    }

    /** The width in pixels of one series' place among its neighbours. */
    private double slot(Style style) {
        double room = pixelsApart(style) / neighbours(style).size();
        return style == Style.BARS ? 0.85 * room : Math.min(WIDEST_DODGE, 0.7 * room);
    }

    private double dodge(Series series) {
        List<String> names = neighbours(series.style());
        return (names.indexOf(series.name()) - (names.size() - 1) / 2.0) * slot(series.style());
    }

    private List<Spot> path(List<Point> run) {
        List<Spot> spots = new ArrayList<>();
        for (Point point : run) {
            spots.add(new Spot(x(point.x()), y(point.y())));
        }
        return spots;
    }

    private void fill(Series series, List<Point> run) {
        int colour = legend.look(series.name()).colour();
        Style style = series.style();
        if (style == Style.BARS) {
            double half = slot(style) / 2;
            double dodge = dodge(series);
            for (Point point : run) {
                double x = x(point.x()) + dodge;
                sketch.fill(new Box(x - half, y(point.y()), x + half, y(0)), colour, BAR_OPACITY);
            }
        } else if (style == Style.AREA) {
            List<Spot> outline = path(run);
            outline.add(new Spot(outline.get(run.size() - 1).x(), y(0)));
            outline.add(new Spot(outline.get(0).x(), y(0)));
            sketch.add(new Mark.Area(outline, colour, Palette.BAND_OPACITY));
        } else if (style == Style.LINE || style == Style.DASHED) {
            band(run, colour);
        }
    }

    private void band(List<Point> run, int colour) {
        List<Spot> upper = new ArrayList<>();
        List<Spot> lower = new ArrayList<>();
        boolean wide = false;
        for (Point point : run) {
            boolean spread = point.low() < point.high();
            wide |= spread;
            upper.add(new Spot(x(point.x()), y(spread ? point.high() : point.y())));
            lower.add(new Spot(x(point.x()), y(spread ? point.low() : point.y())));
        }
        if (wide && run.size() > 1) {
            Collections.reverse(lower);
            upper.addAll(lower);
            sketch.add(new Mark.Area(upper, colour, Palette.BAND_OPACITY));
        }
    }

    private void stroke(Series series, List<Point> run) {
        Legend.Look look = legend.look(series.name());
        Style style = series.style();
        if (style == Style.POINTS || style == Style.BARS) {
            double dodge = dodge(series);
            for (Point point : run) {
                mark(point, dodge, look, style == Style.POINTS);
            }
        } else if (style == Style.STEPS) {
            double half = pixelsApart(style) / 2;
            List<Spot> steps = new ArrayList<>();
            for (Spot spot : path(run)) {
                steps.add(spot.moved(-half, 0));
                steps.add(spot.moved(half, 0));
            }
            sketch.add(new Mark.Line(steps, look.colour(), 1.2, Palette.SOLID));
        } else if (style == Style.LAST_MARKED) {
            List<Spot> spots = path(run);
            int last = run.size() - 1;
            double dodge = dodge(series);
            spots.set(last, spots.get(last).moved(dodge, 0));
            sketch.add(new Mark.Line(spots, look.colour(), 1.1, Palette.SOLID));
            mark(run.get(last), dodge, look, true);
        } else if (run.size() == 1) {
            mark(run.get(0), 0, look, true);
        } else {
            line(style, path(run), look);
        }
    }

    private void line(Style style, List<Spot> spots, Legend.Look look) {
        double weight = style == Style.THIN ? 0.6 : style == Style.LINE ? 2 : 1.6;
        List<Integer> dashes = look.dashes().isEmpty() ? Palette.dashes(0) : look.dashes();
        sketch.add(new Mark.Line(spots, look.colour(), weight, style == Style.DASHED ? dashes : Palette.SOLID));
        if (style == Style.LINE && look.symbols()) {
            for (Spot spot : spots) {
                sketch.add(Palette.symbol(look.index(), spot, 2.6));
            }
        }
    }

    private void mark(Point point, double dodge, Legend.Look look, boolean symbol) {
        double x = x(point.x()) + dodge;
        if (point.low() < point.high()) {
            sketch.rule(x, y(point.low()), x, y(point.high()), symbol ? look.colour() : Palette.INK, 1.4);
        }
        if (symbol) {
            sketch.add(Palette.symbol(look.index(), new Spot(x, y(point.y())), 3.2));
        }
    }

    /** A strip over each x, with the values of every series there. */
    private void readings() {
        TreeMap<Double, StringBuilder> texts = new TreeMap<>();
        for (Series series : figure.series()) {
            Style style = series.style();
            List<Point> points = series.points();
            if (style == Style.THIN
                    || style == Style.STEPS
                    || style == Style.AREA
                    || figure.yLabel().isEmpty()) {
                continue;
            }
            int first = style == Style.LAST_MARKED ? Math.max(0, points.size() - 1) : 0;
            for (Point point : points.subList(first, points.size())) {
                if (drawable(point)) {
                    texts.computeIfAbsent(point.x(), x -> new StringBuilder(placeName(x)))
                            .append('\n')
                            .append(series.name().isEmpty() ? figure.yLabel() : series.name())
                            .append(": ")
                            .append(Axis.reading(point.y(), point.low(), point.high()));
                }
            }
        }
        if (texts.size() > MOST_READINGS) {
            return;
        }
        double left = plot.left();
        for (Map.Entry<Double, StringBuilder> entry : texts.entrySet()) {
            Double next = texts.higherKey(entry.getKey());
            double right = next == null ? plot.right() : (x(entry.getKey()) + x(next)) / 2;
            sketch.add(new Mark.Reading(
                    new Box(left, plot.top(), right, plot.bottom()),
                    entry.getValue().toString()));
            left = right;
        }
    }

    private String placeName(double x) {
        for (Figure.Tick tick : figure.ticks()) {
            if (tick.x() == x) {
                return tick.label();
            }
        }
        return Axis.reading(x);
    }
}
