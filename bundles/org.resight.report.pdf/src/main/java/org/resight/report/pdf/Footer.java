package org.resight.report.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import org.resight.api.report.Results;
import org.resight.report.pdf.Typefaces.Face;

/** Puts the title and the page number at the foot of each page, and a fit's caveat at its head. */
final class Footer extends PdfPageEventHelper {
    private static final float SIZE = 8;
    private static final int GREY = 0x666666;

    private final Results results;
    private final Typefaces faces;

    Footer(Results results, Typefaces faces) {
        this.results = results;
        this.faces = faces;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document page) {
        float y = page.bottom() - 24;
        String title = shortened(results.title().replace('\n', ' '), page.right() - page.left() - 40);
        show(writer, Element.ALIGN_LEFT, faces.set(title, Face.PLAIN, SIZE, GREY), page.left(), y);
        String number = Integer.toString(writer.getPageNumber());
        show(writer, Element.ALIGN_RIGHT, faces.set(number, Face.PLAIN, SIZE, GREY), page.right(), y);
        results.caveat()
                .ifPresent(caveat -> show(
                        writer,
                        Element.ALIGN_RIGHT,
                        faces.set(caveat, Face.BOLD, 10, Pages.ALARM),
                        page.right(),
                        page.top() + 14));
    }

    private String shortened(String title, float room) {
        if (faces.width(title, Face.PLAIN, SIZE) <= room) {
            return title;
        }
        int end = 0;
        while (faces.width(title.substring(0, end), Face.PLAIN, SIZE) < room - 2 * SIZE) {
            end = title.offsetByCodePoints(end, 1);
        }
        return title.substring(0, end) + "…";
    }

    private static void show(PdfWriter writer, int side, Phrase phrase, float x, float y) {
        ColumnText.showTextAligned(
                writer.getDirectContent(), side, phrase, x, y, 0, Cells.direction(phrase.getContent()), 0);
    }
}
