package org.resight.api.document;

import java.util.ArrayList;
import java.util.List;

/**
 * Series drawn against a shared pair of axes. Where every x is a whole number, so is every tick. A point whose y is
 * not finite leaves a gap.
 *
 * @param id its name as a file: lower-case words joined by underscores
 * @param yLabel with its unit, such as "Population size (animals)"; empty for an axis whose scale says nothing
 * @param guides horizontal lines, which the y axis always reaches
 * @param ticks names for places on the x axis, in place of numbers; empty for numbers
 */
public record Figure(
        String id,
        String caption,
        String xLabel,
        String yLabel,
        List<Series> series,
        List<Guide> guides,
        List<Tick> ticks)
        implements Block, Graphic {

    /** A value with its interval. The bounds equal the value where there is no interval. */
    public record Point(double x, double y, double low, double high) {
        public static Point of(double x, double y) {
            return new Point(x, y, y, y);
        }
    }

    /** The name of a place on the x axis, such as an occasion whose label is no number. */
    public record Tick(double x, String label) {}

    /** How a series is drawn. More styles may be added. */
    public enum Style {
        /** A line, with a band where its points have intervals. */
        LINE,
        /** A mark at each point, with a bar for its interval. Series at the same x stand side by side. */
        POINTS,
        /** A dashed line to compare with, with a band where its points have intervals. */
        DASHED,
        /** Bars from zero, centred on x. Series at the same x stand side by side. Also a histogram. */
        BARS,
        /** A line without a band that ends in a mark with its interval: a peel's estimate of its last year. */
        LAST_MARKED,
        /** A thin line through many points: a chain's trace. */
        THIN,
        /** A level step around each point: the outline of a histogram, where several lie over each other. */
        STEPS,
        /** A line filled down to zero: a density. */
        AREA
    }

    /**
     * Points in the order of x.
     *
     * @param name its entry in the legend. Series of one name share their colour and that entry, as the peels of one
     *     model do.
     */
    public record Series(String name, List<Point> points, Style style) {
        public Series {
            points = List.copyOf(points);
        }

        public Series(String name, List<Point> points) {
            this(name, points, Style.LINE);
        }

        public Series as(Style other) {
            return new Series(name, points, other);
        }
    }

    public Figure {
        Ids.check(id);
        series = List.copyOf(series);
        guides = List.copyOf(guides);
        ticks = List.copyOf(ticks);
    }

    public Figure(String id, String caption, String xLabel, String yLabel, List<Series> series) {
        this(id, caption, xLabel, yLabel, series, List.of(), List.of());
    }

    /** With one more horizontal line. */
    public Figure withGuide(String name, double y) {
        List<Guide> more = new ArrayList<>(guides);
        more.add(new Guide(name, y));
        return new Figure(id, caption, xLabel, yLabel, series, more, ticks);
    }

    public Figure withTicks(List<Tick> names) {
        return new Figure(id, caption, xLabel, yLabel, series, guides, names);
    }
}
