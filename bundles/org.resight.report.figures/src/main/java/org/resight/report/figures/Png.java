package org.resight.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.resight.charts.Drawing;
import org.resight.charts.Mark;
import org.resight.charts.Spot;

/** Paints drawings with Java 2D. It needs a font on this machine, and fails when it is made if there is none. */
final class Png {
    /** A very tall figure gets fewer pixels across rather than all the memory. */
    private static final double MOST_PIXELS = 40e6;

    /** Java's logical font, which borrows the letters of other scripts from whatever fonts are installed. */
    private final Font general = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

    private final Font preferred;

    Png() {
        preferred = Drawing.FONTS.stream()
                .map(family -> new Font(family, Font.PLAIN, 1))
                .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
                .findFirst()
                .orElse(general);
        if (preferred
                .getStringBounds("0", new FontRenderContext(null, true, true))
                .isEmpty()) {
            throw new IllegalStateException("the font has no digits");
        }
    }

    void write(Drawing drawing, int pixels, OutputStream out) throws IOException {
        double scale = Math.min(
                (double) pixels / drawing.width(), Math.sqrt(MOST_PIXELS / drawing.width() / drawing.height()));
        BufferedImage image = new BufferedImage(
                (int) Math.round(drawing.width() * scale),
                (int) Math.ceil(drawing.height() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (Mark mark : drawing.marks()) {
            paint(mark, graphics);
        }
        graphics.dispose();
        try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
            if (!ImageIO.write(image, "png", buffered)) {
                throw new IOException("this Java cannot write PNG files");
            }
        }
    }

    private void paint(Mark mark, Graphics2D graphics) {
        if (mark instanceof Mark.Line line) {
            float[] dashes = new float[line.dashes().size()];
            for (int i = 0; i < dashes.length; i++) {
                dashes[i] = line.dashes().get(i);
            }
            graphics.setColor(new Color(line.colour()));
            graphics.setStroke(new BasicStroke(
                    (float) line.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dashes.length == 0 ? null : dashes,
                    0));
            graphics.draw(path(line.spots()));
        } else if (mark instanceof Mark.Area area) {
            graphics.setColor(new Color(((int) Math.round(255 * area.opacity()) << 24) | area.colour(), true));
            graphics.fill(path(area.spots()));
        } else if (mark instanceof Mark.Dot dot) {
            double radius = dot.radius();
            graphics.setColor(new Color(dot.colour()));
            graphics.fill(
                    new Ellipse2D.Double(dot.centre().x() - radius, dot.centre().y() - radius, 2 * radius, 2 * radius));
        } else if (mark instanceof Mark.Text text) {
            paint(text, graphics);
        }
    }

    private void paint(Mark.Text text, Graphics2D graphics) {
        Font font = (preferred.canDisplayUpTo(text.text()) < 0 ? preferred : general)
                .deriveFont(text.bold() ? Font.BOLD : Font.PLAIN, (float) text.size());
        StringBuilder letters = new StringBuilder();
        text.text()
                .codePoints()
                .forEach(letter ->
                        letters.append(font.canDisplay(letter) ? Character.toString(letter) : Mark.Text.spelt(letter)));
        AffineTransform before = graphics.getTransform();
        graphics.translate(text.at().x(), text.at().y());
        if (text.upward()) {
            graphics.rotate(-Math.PI / 2);
        }
        graphics.setFont(font);
        graphics.setColor(new Color(text.colour()));
        double width = font.getStringBounds(letters.toString(), graphics.getFontRenderContext())
                .getWidth();
        graphics.drawString(letters.toString(), (float) (-text.anchor() * width), 0);
        graphics.setTransform(before);
    }

    private static Path2D path(List<Spot> spots) {
        Path2D path = new Path2D.Double();
        for (Spot spot : spots) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(spot.x(), spot.y());
            } else {
                path.lineTo(spot.x(), spot.y());
            }
        }
        return path;
    }
}
