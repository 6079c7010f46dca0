package org.resight.charts;

import java.util.ArrayList;
import java.util.List;

/** The marks of a drawing that is being laid out. */
final class Sketch {
    private final int width;
    private final List<Mark> marks = new ArrayList<>();

    Sketch(int width) {
        this.width = width;
    }

    int width() {
        return width;
    }

    List<Mark> marks() {
        return marks;
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void rule(double x1, double y1, double x2, double y2, int colour, double weight) {
        add(new Mark.Line(List.of(new Spot(x1, y1), new Spot(x2, y2)), colour, weight, Palette.SOLID));
    }

    void fill(Box box, int colour, double opacity) {
        add(new Mark.Area(box.corners(), colour, opacity));
    }

    /** A line of text whose middle is at the height {@code y}. */
    void text(String text, double x, double y, double anchor, double size) {
        add(new Mark.Text(text, new Spot(x, y + Lettering.DROP), anchor, size, Palette.INK, false, false));
    }

    /** Lines of text, as a block whose middle is at the height {@code y}. */
    void lines(List<String> lines, double x, double y, double anchor, double size) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x, y + (i - (lines.size() - 1) / 2.0) * Lettering.LEADING, anchor, size);
        }
    }
}
