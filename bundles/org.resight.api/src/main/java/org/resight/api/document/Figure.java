package org.resight.api.document;

import java.util.List;

/**
 * Series drawn against a shared pair of axes.
 *
 * @param id its name as a file: lower-case words joined by underscores
 */
public record Figure(String id, String caption, String xLabel, String yLabel, List<Series> series) implements Block {

    /** A value with its interval. The bounds equal the value where there is no interval. */
    public record Point(double x, double y, double low, double high) {
        public static Point of(double x, double y) {
            return new Point(x, y, y, y);
        }
    }

    /** A line through points, with a band where they have intervals. */
    public record Series(String name, List<Point> points) {
        public Series {
            points = List.copyOf(points);
        }
    }

    public Figure {
        if (!id.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException("a figure's id is lower-case words joined by underscores: " + id);
        }
        series = List.copyOf(series);
    }
}
