package org.resight.report.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.util.List;
import org.resight.charts.Drawing;
import org.resight.charts.Mark;
import org.resight.charts.Spot;
import org.resight.report.pdf.Typefaces.Face;

/** Paints a drawing as PDF paths and text. PDF measures y upward from the bottom. */
final class VectorFigure {
    private final Drawing drawing;
    private final Typefaces faces;
    private final PdfTemplate canvas;

    VectorFigure(Drawing drawing, Typefaces faces, PdfWriter writer) {
        this.drawing = drawing;
        this.faces = faces;
        canvas = writer.getDirectContent().createTemplate(drawing.width(), drawing.height());
    }

    Image image() {
        canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        for (Mark mark : drawing.marks()) {
            canvas.saveState();
            paint(mark);
            canvas.restoreState();
        }
        return Image.getInstance(canvas);
    }

    private void paint(Mark mark) {
        if (mark instanceof Mark.Line line) {
            float[] dashes = new float[line.dashes().size()];
            for (int i = 0; i < dashes.length; i++) {
                dashes[i] = line.dashes().get(i);
            }
            canvas.setLineDash(dashes, 0);
            canvas.setLineWidth((float) line.width());
            canvas.setColorStroke(new Color(line.colour()));
            trace(line.spots());
            canvas.stroke();
        } else if (mark instanceof Mark.Area area) {
            canvas.setColorFill(new Color(area.colour()));
            if (area.opacity() < 1) {
                PdfGState translucent = new PdfGState();
                translucent.setFillOpacity((float) area.opacity());
                canvas.setGState(translucent);
            }
            trace(area.spots());
            canvas.fill();
        } else if (mark instanceof Mark.Dot dot) {
            canvas.setColorFill(new Color(dot.colour()));
            canvas.circle((float) dot.centre().x(), y(dot.centre()), (float) dot.radius());
            canvas.fill();
        } else if (mark instanceof Mark.Text text) {
            int side = text.anchor() == 0
                    ? Element.ALIGN_LEFT
                    : text.anchor() < 1 ? Element.ALIGN_CENTER : Element.ALIGN_RIGHT;
            ColumnText.showTextAligned(
                    canvas,
                    side,
                    faces.set(text.text(), text.bold() ? Face.BOLD : Face.PLAIN, (float) text.size(), text.colour()),
                    (float) text.at().x(),
                    y(text.at()),
                    text.upward() ? 90 : 0,
                    Cells.direction(text.text()),
                    0);
        }
    }

    private void trace(List<Spot> spots) {
        canvas.moveTo((float) spots.get(0).x(), y(spots.get(0)));
        for (Spot spot : spots.subList(1, spots.size())) {
            canvas.lineTo((float) spot.x(), y(spot));
        }
    }

    private float y(Spot spot) {
        return (float) (drawing.height() - spot.y());
    }
}
