package org.resight.charts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.document.Figure.Series;
import org.resight.api.document.Figure.Style;
import org.resight.api.document.Guide;
import org.resight.api.document.Panels;

/** Lays out one figure, or several in a grid: the key, and each panel's title, axes and labels. */
final class PanelGrid {
    private static final double RIGHT_MARGIN = Axis.RIGHT_MARGIN;
    private static final double TICKS_HEIGHT = 24;
    private static final int NARROWEST_PANEL = 170;
    private static final int NARROWEST_PLOT = 20;
    private static final int MOST_SYMBOLS = 40;

    private final List<Figure> panels;
    private final int columns;
    private final boolean sameScale;
    private final boolean titled;
    private final Sketch sketch;
    private final Legend legend = new Legend();
    private final double cellWidth;
    private final double plotHeight;

    private PanelGrid(List<Figure> panels, int columns, boolean sameScale, boolean titled, Sketch sketch) {
        this.panels = panels;
        this.columns = Math.max(1, Math.min(Math.min(columns, panels.size()), sketch.width() / NARROWEST_PANEL));
        this.sameScale = sameScale;
        this.titled = titled;
        this.sketch = sketch;
        cellWidth = (double) sketch.width() / this.columns;
        if (panels.size() == 1) {
            plotHeight = Math.max(160, cellWidth * 0.42);
        } else {
            plotHeight = Math.max(110, cellWidth * (this.columns == 1 ? 0.27 : 0.46));
        }
        for (Figure panel : panels) {
            enter(panel);
        }
    }

    static PanelGrid single(Figure figure, Sketch sketch) {
        return new PanelGrid(List.of(figure), 1, false, false, sketch);
    }

    static PanelGrid of(Panels grid, Sketch sketch) {
        return new PanelGrid(grid.panels(), grid.columns(), grid.sameScale(), true, sketch);
    }

    private void enter(Figure panel) {
        Set<String> lines = new HashSet<>();
        for (Series series : panel.series()) {
            if (series.style() == Style.LINE) {
                lines.add(series.name());
            }
        }
        for (Series series : panel.series()) {
            boolean spread = false;
            for (Point point : series.points()) {
                spread |= point.low() < point.high();
            }
            // Solid lines differ by more than their colour wherever there is room for it.
            boolean rival = series.style() == Style.LINE
                    && lines.size() > 1
                    && series.points().size() <= MOST_SYMBOLS / columns;
            boolean marked = series.style() == Style.POINTS || series.style() == Style.LAST_MARKED;
            legend.add(series.name(), series.style(), spread, rival || marked);
        }
        for (Guide guide : panel.guides()) {
            legend.add(guide);
        }
    }

    /** Gives the bottom of what it drew. */
    double draw(double top) {
        List<Axis> yAxes = new ArrayList<>();
        double labelsWidth = 0;
        double ticksWidth = 0;
        for (Figure panel : panels) {
            Axis axis = Axis.vertical(SeriesMarks.yExtent(sameScale ? panels : List.of(panel)), plotHeight);
            if (panel.yLabel().isEmpty()) {
                axis = axis.named(List.of());
            }
            yAxes.add(axis);
            labelsWidth =
                    Math.max(labelsWidth, Math.min(cellWidth / 2, yLabel(panel).size() * Lettering.LEADING));
            ticksWidth = Math.max(ticksWidth, axis.widestLabel());
        }
        boolean oneYLabel = panels.stream().map(Figure::yLabel).distinct().count() == 1;
        boolean oneXLabel = panels.stream().map(Figure::xLabel).distinct().count() == 1;
        double shared = oneYLabel ? labelsWidth + 4 : 0;
        double cell = (sketch.width() - shared) / columns;
        double inset =
                Math.min(cell - RIGHT_MARGIN - NARROWEST_PLOT, (oneYLabel ? 0 : labelsWidth + 4) + ticksWidth + 12);
        double y = legend.draw(sketch, shared + inset, top);
        for (int first = 0; first < panels.size(); first += columns) {
            int end = Math.min(panels.size(), first + columns);
            double plotTop = y + 4 + titles(first, end, y, shared + inset, cell, cell - inset - RIGHT_MARGIN);
            y = plotTop + plotHeight + TICKS_HEIGHT;
            for (int i = first; i < end; i++) {
                Figure panel = panels.get(i);
                double left = shared + (i - first) * cell;
                Box plot = new Box(left + inset, plotTop, left + cell - RIGHT_MARGIN, plotTop + plotHeight);
                plot(panel, plot, left, yAxes.get(i), columns == 1 && oneXLabel ? panels : List.of(panel));
                if (i == first || !oneYLabel) {
                    drawYLabel(panel, i == first ? 0 : left, plot);
                }
                if (!oneXLabel || i + columns >= panels.size()) {
                    y = Math.max(y, drawXLabel(panel, plot));
                }
            }
            y += end < panels.size() ? 8 : 0;
        }
        return y;
    }

    /** Draws the titles of a row, and gives the height that they take. */
    private double titles(int first, int end, double top, double left, double cell, double room) {
        double height = 0;
        for (int i = first; i < end && titled; i++) {
            // Bold letters are about a tenth wider.
            List<String> lines = Lettering.wrap(panels.get(i).caption(), Lettering.SMALL * 1.1, room + RIGHT_MARGIN);
            for (int line = 0; line < lines.size(); line++) {
                Spot at = new Spot(left + (i - first) * cell, top + 12 + line * Lettering.LEADING);
                sketch.add(new Mark.Text(lines.get(line), at, 0, Lettering.SMALL, Palette.INK, true, false));
            }
            height = Math.max(height, lines.size() * Lettering.LEADING);
        }
        return height;
    }

    private List<String> yLabel(Figure panel) {
        return Lettering.wrap(panel.yLabel(), Lettering.SIZE, plotHeight + 8);
    }

    private void drawYLabel(Figure panel, double left, Box plot) {
        double x = left + Lettering.SIZE;
        for (String line : yLabel(panel)) {
            Spot at = new Spot(x, plot.centre().y());
            sketch.add(new Mark.Text(line, at, 0.5, Lettering.SIZE, Palette.INK, false, true));
            x += Lettering.LEADING;
        }
    }

    private double drawXLabel(Figure panel, Box plot) {
        List<String> lines = Lettering.wrap(panel.xLabel(), Lettering.SIZE, plot.width());
        double top = plot.bottom() + TICKS_HEIGHT + 2;
        double height = lines.size() * Lettering.LEADING;
        sketch.lines(lines, plot.centre().x(), top + height / 2, 0.5, Lettering.SIZE);
        return top + height;
    }

    private void plot(Figure panel, Box plot, double leftmost, Axis yAxis, List<Figure> sharingX) {
        Axis xAxis = Axis.horizontal(SeriesMarks.xExtent(sharingX), plot.width());
        if (!panel.ticks().isEmpty()) {
            xAxis = xAxis.named(panel.ticks());
        }
        for (Figure.Tick tick : yAxis.ticks()) {
            double y = plot.bottom() - yAxis.place(tick.x());
            sketch.rule(plot.left(), y, plot.right(), y, Palette.GRID, 1);
            sketch.text(tick.label(), plot.left() - 6, y, 1, Lettering.SMALL);
        }
        new SeriesMarks(panel, plot, xAxis, yAxis, legend, sketch).draw();
        xAxis.drawBelow(plot, leftmost, sketch);
    }
}
