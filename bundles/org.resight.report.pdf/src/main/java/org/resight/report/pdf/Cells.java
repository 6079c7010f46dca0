package org.resight.report.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.text.Bidi;
import java.util.List;

/** Every block is set in cells of a table, whose height is known before it is placed. */
final class Cells {
    private Cells() {}

    static PdfPCell of(Phrase phrase) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setPaddingBottom(4);
        cell.setLeading(0, 1.35f);
        cell.setRunDirection(direction(phrase.getContent()));
        return cell;
    }

    /** Words in Hebrew or Arabic are ordered and joined only if the library is asked to. */
    static int direction(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? PdfWriter.RUN_DIRECTION_LTR
                : PdfWriter.RUN_DIRECTION_NO_BIDI;
    }

    static PdfPTable table(float... widths) {
        PdfPTable table = new PdfPTable(widths.length);
        table.setTotalWidth(widths);
        table.setLockedWidth(true);
        table.setHorizontalAlignment(Element.ALIGN_LEFT);
        table.setSpacingAfter(4);
        return table;
    }

    /** Cells one below the other. */
    static PdfPTable column(float width, List<PdfPCell> cells) {
        PdfPTable table = table(width);
        cells.forEach(table::addCell);
        return table;
    }
}
