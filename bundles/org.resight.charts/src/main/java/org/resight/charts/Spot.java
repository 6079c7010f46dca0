package org.resight.charts;

/** A place in a drawing, in pixels from its top left corner. */
public record Spot(double x, double y) {
    Spot moved(double right, double down) {
        return new Spot(x + right, y + down);
    }

    double distance(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
