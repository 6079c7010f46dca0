package org.resight.workbench.widget;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.data.Covariate;
import org.resight.api.document.Table;

/** A table as text for a spreadsheet. */
final class TableText {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(Inf|[0-9.]+(E-?[0-9]+)?)");

    private TableText() {}

    /** As readers see it. A caveat goes in every row, so that it stays with the numbers. */
    static String forClipboard(Table table, Optional<String> caveat) {
        return tabbed(cells(table, caveat, Table.Column::heading, Table.Column::format));
    }

    /** With every decimal. */
    static String csv(Table table, Optional<String> caveat) {
        return written(',', cells(table, caveat, Table.Column::key, (column, cell) -> exact(cell)));
    }

    private static String exact(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number)
                    ? new Covariate.Numeric(number).text()
                    : Table.Column.text("", "").format(number);
        }
        return cell.toString();
    }

    static String tabbed(List<List<String>> rows) {
        return written('\t', rows);
    }

    private static List<List<String>> cells(
            Table table,
            Optional<String> caveat,
            Function<Table.Column, String> header,
            BiFunction<Table.Column, Object, String> text) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        table.columns().stream().map(header), caveat.stream().map(words -> "warning"))
                .toList());
        for (List<Object> row : table.rows()) {
            Stream<String> cells = IntStream.range(0, row.size())
                    .mapToObj(i -> text.apply(table.columns().get(i), row.get(i)));
            rows.add(Stream.concat(cells, caveat.stream()).toList());
        }
        return rows;
    }

    private static String written(char separator, List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(TableText::inert).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A spreadsheet would run a text that begins like a formula. */
    private static String inert(String cell) {
        return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }
}
