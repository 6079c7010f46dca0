package org.resight.workbench.widget;

import java.util.List;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.resight.charts.Drawing;
import org.resight.charts.Mark;
import org.resight.charts.Spot;

/** Paints the marks of a drawing, as the reports do. */
final class Painter {
    private static final int POINTS = 24;

    /** The width of a digit in ems, in the faces that drawings are laid out for. */
    private static final double DIGIT = 0.556;

    private final GC gc;
    private final float zoom;
    private final Transform transform;
    private final double pixelsPerEm;

    private Painter(GC gc, float zoom, Transform transform) {
        this.gc = gc;
        this.zoom = zoom;
        this.transform = transform;
        // Fonts come in whole points whose size in pixels depends on the system, so one is measured and scaled.
        gc.setFont(font(false));
        pixelsPerEm = gc.textExtent("0123456789").x / (10 * DIGIT);
    }

    static void paint(GC gc, Drawing drawing, float zoom) {
        Transform transform = new Transform(gc.getDevice());
        try {
            gc.setAntialias(SWT.ON);
            gc.setTextAntialias(SWT.ON);
            Painter painter = new Painter(gc, zoom, transform);
            painter.resetTransform();
            gc.setBackground(Look.colour(Look.PAPER));
            gc.fillRectangle(0, 0, drawing.width(), drawing.height());
            drawing.marks().forEach(painter::paint);
        } finally {
            gc.setTransform(null);
            transform.dispose();
        }
    }

    private static Font font(boolean bold) {
        return JFaceResources.getResources()
                .create(FontDescriptor.createFrom(Drawing.FONTS.get(0), POINTS, bold ? SWT.BOLD : SWT.NORMAL));
    }

    private void resetTransform() {
        transform.setElements(zoom, 0, 0, zoom, 0, 0);
        gc.setTransform(transform);
    }

    private void paint(Mark mark) {
        if (mark instanceof Mark.Text text) {
            write(text);
            return;
        }
        Path path = new Path(gc.getDevice());
        try {
            if (mark instanceof Mark.Line line) {
                trace(path, line.spots());
                gc.setForeground(Look.colour(line.colour()));
                gc.setLineAttributes(stroke(line));
                gc.drawPath(path);
            } else if (mark instanceof Mark.Area area) {
                trace(path, area.spots());
                fill(path, area.colour(), area.opacity());
            } else if (mark instanceof Mark.Dot dot) {
                float radius = (float) dot.radius();
                path.addArc(
                        (float) dot.centre().x() - radius,
                        (float) dot.centre().y() - radius,
                        2 * radius,
                        2 * radius,
                        0,
                        360);
                fill(path, dot.colour(), 1);
            }
        } finally {
            path.dispose();
        }
    }

    private static LineAttributes stroke(Mark.Line line) {
        LineAttributes stroke = new LineAttributes((float) line.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (!line.dashes().isEmpty()) {
            stroke.style = SWT.LINE_CUSTOM;
            stroke.dash = new float[line.dashes().size()];
            for (int i = 0; i < stroke.dash.length; i++) {
                stroke.dash[i] = line.dashes().get(i);
            }
        }
        return stroke;
    }

    private static void trace(Path path, List<Spot> spots) {
        spots.stream().findFirst().ifPresent(spot -> path.moveTo((float) spot.x(), (float) spot.y()));
        spots.stream().skip(1).forEach(spot -> path.lineTo((float) spot.x(), (float) spot.y()));
    }

    private void fill(Path path, int colour, double opacity) {
        gc.setBackground(Look.colour(colour));
        gc.setAlpha((int) Math.round(255 * opacity));
        gc.fillPath(path);
        gc.setAlpha(255);
    }

    private void write(Mark.Text text) {
        gc.setFont(font(text.bold()));
        gc.setForeground(Look.colour(text.colour()));
        int width = gc.stringExtent(text.text()).x;
        int ascent = gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading();
        float scale = (float) (text.size() / pixelsPerEm);
        transform.translate((float) text.at().x(), (float) text.at().y());
        transform.rotate(text.upward() ? -90 : 0);
        transform.scale(scale, scale);
        gc.setTransform(transform);
        gc.drawString(text.text(), (int) -Math.round(width * text.anchor()), -ascent, true);
        resetTransform();
    }
}
