package org.resight.workbench.data;

import java.util.Collections;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.resight.workbench.widget.Look;

/** Paints the rows of the grid that are in sight, and knows where each cell lies. */
final class GridPainter {
    static final int ROW = 20;
    static final int HEAD = 54;

    private static final int[] EDGES = {0, 130, 175, 230, 285};
    private static final int NARROWEST_CELL = 18;
    private static final int WIDEST_CELL = 40;
    private static final int[] EVENT_COLOURS = {0x0072B2, 0xD55E00, 0x007F5C, 0xB0578C, 0xA87400, 0x2F8FC4, 0x333333};

    private final Histories histories;
    private final int cell;
    private final int firstOccasion;

    GridPainter(Histories histories, int width, int firstOccasion) {
        this.histories = histories;
        this.firstOccasion = firstOccasion;
        int share = (width - left()) / Math.max(1, histories.occasions().size());
        cell = Math.max(NARROWEST_CELL, Math.min(WIDEST_CELL, share));
    }

    private static int left() {
        return EDGES[EDGES.length - 1];
    }

    int occasionsInSight(int width) {
        return Math.max(1, (width - left()) / cell);
    }

    /** As {@link Histories#order} counts them; -1 if there is none. */
    int columnAt(int x) {
        for (int column = 0; column < EDGES.length - 1; column++) {
            if (x < EDGES[column + 1]) {
                return column;
            }
        }
        int occasion = firstOccasion + (x - left()) / cell;
        return occasion < histories.occasions().size() ? Histories.HEADINGS.size() + occasion : -1;
    }

    static int colour(Histories.Cell kind, int event) {
        return switch (kind) {
            case SEEN -> EVENT_COLOURS[event % EVENT_COLOURS.length];
            case ALIVE -> 0xC4DFF0;
            case UNKNOWN -> 0xEFEFEF;
            case ABSENT -> Look.PAPER;
            case DEAD -> 0x8A8A8A;
            case NOT_SAMPLED -> 0xF3E9C6;
        };
    }

    void head(GC gc, int width, int sorted, boolean descending) {
        gc.setBackground(Look.colour(0xF4F5F7));
        gc.fillRectangle(0, 0, width, HEAD);
        for (int column = 0; column < Histories.HEADINGS.size(); column++) {
            gc.setForeground(Look.colour(column == sorted ? Look.BLUE : Look.INK));
            String arrow = column != sorted ? "" : descending ? " ▾" : " ▴";
            gc.drawString(Histories.HEADINGS.get(column) + arrow, EDGES[column] + 6, HEAD - ROW, true);
        }
        Transform upward = new Transform(gc.getDevice());
        upward.rotate(-90);
        gc.setTransform(upward);
        int middle = (cell - gc.getFontMetrics().getHeight()) / 2;
        for (int t = firstOccasion; t < histories.occasions().size() && x(t) < width; t++) {
            gc.setForeground(Look.colour(t + Histories.HEADINGS.size() == sorted ? Look.BLUE : Look.INK));
            gc.drawString(fitted(gc, histories.occasions().get(t).label(), HEAD - 6), 4 - HEAD, x(t) + middle, true);
        }
        gc.setTransform(null);
        upward.dispose();
    }

    private int x(int occasion) {
        return left() + (occasion - firstOccasion) * cell;
    }

    void row(GC gc, Histories.Row row, int y, int width, boolean selected) {
        if (selected) {
            gc.setBackground(Look.colour(0xFFE38A));
            gc.fillRectangle(0, y - 1, width, ROW + 1);
        }
        int drop = (ROW - gc.getFontMetrics().getHeight()) / 2;
        gc.setForeground(Look.colour(row.touched() ? Look.ALARM : Look.INK));
        List<String> texts = Histories.texts(row);
        for (int column = 0; column < texts.size(); column++) {
            gc.drawString(
                    fitted(gc, texts.get(column), EDGES[column + 1] - EDGES[column] - 8),
                    EDGES[column] + 6,
                    y + drop,
                    true);
        }
        List<Histories.Cell> cells = histories.cells(row);
        for (int t = firstOccasion; t < cells.size() && x(t) < width; t++) {
            String event = row.animal().history().event(t);
            boolean seen = cells.get(t) == Histories.Cell.SEEN;
            boolean lost = histories.isLost(row, t);
            gc.setBackground(Look.colour(
                    lost
                            ? lostColour(seen)
                            : colour(cells.get(t), seen ? Collections.binarySearch(histories.events(), event) : 0)));
            gc.fillRectangle(x(t), y, cell - 1, ROW - 1);
            if (seen && (lost || histories.events().size() > 1)) {
                String mark = lost ? "×" : fitted(gc, event, cell - 2);
                gc.setForeground(Look.colour(Look.PAPER));
                gc.drawString(mark, x(t) + (cell - 1 - gc.stringExtent(mark).x) / 2, y + drop, true);
            }
        }
    }

    static int lostColour(boolean seen) {
        return seen ? Look.ALARM : 0xFCE1E3;
    }

    private static String fitted(GC gc, String text, int room) {
        String shown = text;
        for (int kept = Math.min(40, text.length() - 1); kept > 0 && gc.stringExtent(shown).x > room; kept--) {
            shown = text.substring(0, kept) + (kept > 1 ? "…" : "");
        }
        return shown;
    }
}
