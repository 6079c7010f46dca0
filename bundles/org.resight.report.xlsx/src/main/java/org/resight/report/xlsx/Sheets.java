package org.resight.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.resight.api.document.Listing;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.document.UniqueNames;
import org.resight.api.report.Results;

/** The sheets of one workbook. A text is always a text cell, and a number keeps every digit behind its format. */
final class Sheets {
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 70;
    private static final int PROSE_COLUMN = 110;
    private static final int LINE_POINTS = 15;
    private static final int HEADER_ROW = 2;
    private static final String ALARM = "B00020";

    private final Results results;
    private final Workbook workbook;

    Sheets(Results results, OutputStream out) {
        this.results = results;
        workbook = new Workbook(out, "Resight", "1.0");
    }

    void write(List<Table> tables) throws IOException {
        UniqueNames names = new UniqueNames(LONGEST_NAME);
        // Excel keeps this name for itself.
        names.claim("history");
        Worksheet about = newSheet(names.claim("about"));
        int row = opening(about);
        for (Table table : tables) {
            Worksheet sheet = newSheet(names.claim(table.id()));
            fill(sheet, table);
            text(about, row, 0, sheet.getName());
            about.style(row, 0).verticalAlignment("top").set();
            wrapped(about, row++, table.caption());
        }
        for (Section section : results.sections()) {
            for (Listing listing : Section.blocksOf(List.of(section), Listing.class)) {
                text(about, ++row, 0, section.title());
                for (String line : listing.lines()) {
                    wrapped(about, row++, line);
                }
            }
        }
        workbook.finish();
    }

    /** It prints one page wide, so that no row is parted from its name. */
    private Worksheet newSheet(String name) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        return sheet;
    }

    /** The title, the warnings and the answer. Gives the first row for the list of sheets. */
    private int opening(Worksheet about) {
        about.width(0, LONGEST_NAME);
        about.width(1, PROSE_COLUMN);
        text(about, 0, 0, results.title());
        about.style(0, 0).bold().fontSize(14).set();
        int row = 2;
        for (String alert : results.alerts()) {
            text(about, row, 0, "Warning");
            about.style(row, 0).bold().fontColor(ALARM).verticalAlignment("top").set();
            wrapped(about, row++, alert);
        }
        for (String line : results.headline()) {
            wrapped(about, row++, line);
        }
        for (String verdict : results.assurance().stream().toList()) {
            wrapped(about, row++, verdict);
        }
        text(about, ++row, 0, "Sheet");
        text(about, row, 1, "What it holds");
        about.range(row, 0, row, 1).style().bold().set();
        return row + 1;
    }

    private void fill(Worksheet sheet, Table table) {
        text(sheet, 0, 0, table.caption());
        results.caveat().ifPresent(caveat -> {
            text(sheet, 1, 0, caveat);
            sheet.style(1, 0).bold().fontColor(ALARM).set();
        });
        for (int i = 0; i < table.columns().size(); i++) {
            fillColumn(sheet, table, i);
        }
        sheet.freezePane(0, HEADER_ROW + 1);
        sheet.repeatRows(0, HEADER_ROW);
    }

    private static void fillColumn(Worksheet sheet, Table table, int index) {
        Table.Column column = table.columns().get(index);
        String side = table.holdsNumbers(index) ? "right" : "left";
        text(sheet, HEADER_ROW, index, column.heading());
        sheet.style(HEADER_ROW, index)
                .bold()
                .fillColor("E3EFF7")
                .horizontalAlignment(side)
                .set();
        int widest = column.heading().length();
        int row = HEADER_ROW;
        for (List<Object> cells : table.rows()) {
            row++;
            Object cell = cells.get(index);
            String shown = column.format(cell);
            widest = Math.max(widest, shown.length());
            if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                sheet.value(row, index, number);
                sheet.style(row, index)
                        .format(column.decimals() > 0 ? "0." + "0".repeat(column.decimals()) : "0")
                        .set();
            } else if (!shown.isEmpty()) {
                text(sheet, row, index, shown);
                // The text format keeps "=1+1" a text even after the cell is edited.
                sheet.style(row, index)
                        .format("@")
                        .horizontalAlignment(side)
                        .wrapText(shown.length() > WIDEST_COLUMN)
                        .set();
            }
        }
        sheet.width(index, Math.min(WIDEST_COLUMN, widest) + 3);
    }

    private static void wrapped(Worksheet about, int row, String text) {
        text(about, row, 1, text);
        about.style(row, 1).wrapText(true).verticalAlignment("top").set();
        // LibreOffice does not always make room for wrapped lines.
        about.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * (1 + text.length() / PROSE_COLUMN)));
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        sheet.value(row, column, text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT - 1) + "…");
    }
}
