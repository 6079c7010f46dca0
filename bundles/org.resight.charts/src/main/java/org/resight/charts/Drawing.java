package org.resight.charts;

import java.util.List;
import java.util.Optional;
import org.resight.api.document.Diagram;
import org.resight.api.document.Figure;
import org.resight.api.document.Graphic;
import org.resight.api.document.IntervalPlot;
import org.resight.api.document.Panels;

/**
 * A figure laid out on white, without its caption.
 *
 * @param marks in the order of painting
 */
public record Drawing(int width, int height, List<Mark> marks) {
    /** The width in pixels at which a figure fills a page's column of text. */
    public static final int PAGE_WIDTH = 720;

    /** The least width in pixels that a figure can be laid out in. */
    public static final int LEAST_WIDTH = 240;

    /** The font families that suit its texts, best first. */
    public static final List<String> FONTS = List.of("Arial", "Helvetica", "Liberation Sans", "DejaVu Sans Condensed");

    public Drawing {
        marks = List.copyOf(marks);
    }

    /**
     * Lays a figure out at the height that it needs.
     *
     * @param caveat words to stamp above it, so that they go wherever it is copied
     */
    public static Drawing of(Graphic graphic, int width, Optional<String> caveat) {
        if (width < LEAST_WIDTH) {
            throw new IllegalArgumentException("a drawing is at least " + LEAST_WIDTH + " pixels wide, not " + width);
        }
        Sketch sketch = new Sketch(width);
        double top = 6;
        if (caveat.isPresent()) {
            sketch.add(new Mark.Text(caveat.get(), new Spot(width / 2.0, 18), 0.5, 14, Palette.ALARM, true, false));
            top += 22;
        }
        double bottom;
        if (graphic instanceof Figure figure) {
            bottom = PanelGrid.single(figure, sketch).draw(top);
        } else if (graphic instanceof Panels panels) {
            bottom = PanelGrid.of(panels, sketch).draw(top);
        } else if (graphic instanceof IntervalPlot plot) {
            bottom = new IntervalRows(plot, sketch).draw(top);
        } else {
            bottom = new StateRing((Diagram) graphic, sketch).draw(top);
        }
        return new Drawing(width, (int) Math.ceil(bottom + 6), sketch.marks());
    }
}
