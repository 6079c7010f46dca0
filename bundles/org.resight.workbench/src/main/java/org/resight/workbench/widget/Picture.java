package org.resight.workbench.widget;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.resight.charts.Drawing;
import org.resight.charts.Mark;
import org.resight.charts.Spot;
import org.resight.charts.Svg;

/** A drawing that is laid out for the width that it has, and shows the values under the pointer. */
public final class Picture extends Canvas {
    private static final int WIDEST = 960;
    private static final int EXPORT_ZOOM = 3;

    private final IntFunction<Drawing> layout;
    private Drawing drawing;
    private int laidOutFor = Drawing.PAGE_WIDTH;
    private String reading = "";
    private Point pointer = new Point(0, 0);

    public Picture(Composite parent, String name, IntFunction<Drawing> layout) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.layout = layout;
        drawing = layout.apply(Drawing.PAGE_WIDTH);
        Controls.named(this, name).setBackground(parent.getBackground());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> point(new Point(event.x, event.y)));
        addListener(SWT.MouseExit, event -> point(new Point(-1, -1)));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return widthHint == SWT.DEFAULT
                ? new Point(Drawing.LEAST_WIDTH, drawing.height())
                : new Point(widthHint, at(widthHint).height());
    }

    private Drawing at(int available) {
        int width = Math.max(Drawing.LEAST_WIDTH, Math.min(WIDEST, available));
        if (laidOutFor != width) {
            laidOutFor = width;
            drawing = layout.apply(width);
        }
        return drawing;
    }

    private void point(Point place) {
        String found = "";
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Reading values && values.region().contains(new Spot(place.x, place.y))) {
                found = values.text();
            }
        }
        if (!found.equals(reading)) {
            reading = found;
            pointer = place;
            setData("reading", reading);
            redraw();
        }
    }

    private void paint(GC gc) {
        Painter.paint(gc, at(getSize().x), 1);
        if (!reading.isEmpty()) {
            gc.setFont(getFont());
            Point size = gc.textExtent(reading);
            int left = pointer.x + size.x + 34 < getSize().x ? pointer.x + 18 : Math.max(0, pointer.x - size.x - 30);
            int top = Math.max(0, Math.min(pointer.y + 12, getSize().y - size.y - 10));
            gc.setBackground(Look.colour(0x2B3440));
            gc.fillRoundRectangle(left, top, size.x + 12, size.y + 8, 6, 6);
            gc.setForeground(Look.colour(Look.PAPER));
            gc.drawText(reading, left + 6, top + 4, true);
        }
    }

    /** Adds the links that copy and save it; {@code stem} is a path without its extension. */
    void offer(Composite row, Path stem, String description) {
        Controls.link(row, "Copy", () -> Transfers.copy(pixels(), ImageTransfer.getInstance()));
        Controls.link(row, "Save PNG…", () -> Transfers.save(Path.of(stem + ".png"), this::png));
        Controls.link(
                row,
                "Save SVG…",
                () -> Transfers.save(
                        Path.of(stem + ".svg"),
                        () -> Svg.of(drawing, description).getBytes(UTF_8)));
    }

    private ImageData pixels() {
        Image image = new Image(getDisplay(), EXPORT_ZOOM * drawing.width(), EXPORT_ZOOM * drawing.height());
        GC gc = new GC(image);
        try {
            Painter.paint(gc, drawing, EXPORT_ZOOM);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    private byte[] png() {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {pixels()};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
