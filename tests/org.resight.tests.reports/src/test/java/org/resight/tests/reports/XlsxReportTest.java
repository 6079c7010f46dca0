package org.resight.tests.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.document.Block;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.report.Results;
import org.resight.report.xlsx.XlsxReport;

class XlsxReportTest {
    @TempDir
    Path path;

    /** The cells that are not empty, by sheet. */
    static Map<String, List<Cell>> cells(Path file) throws IOException {
        Map<String, List<Cell>> cells = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                cells.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .flatMap(row -> row.stream())
                                .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
                                .toList());
            }
        }
        return cells;
    }

    private Map<String, List<Cell>> written(Results results) throws IOException {
        return cells(new Folder(path).write(new XlsxReport(), results).file("report.xlsx"));
    }

    @Test
    void usersTextsAreTextCells() throws IOException {
        List<Cell> cells = written(Samples.results(Samples.CONVERGED)).get("texts");
        assertThat(cells).allMatch(cell -> cell.getFormula() == null);
        assertThat(cells)
                .filteredOn(cell -> cell.getType() == CellType.STRING)
                .extracting(Cell::getText)
                .contains(Samples.SCRIPT, Samples.FORMULA, "@SUM(A1)", Samples.NAMES, Samples.JAPANESE);
    }

    @Test
    void aTableThatNamesAnimalsGoesToAConfidentialWorkbook() throws IOException {
        assertThat(written(Samples.results(Samples.CONVERGED)).keySet())
                .containsExactly("about", "summary", "parameters", "wide", "texts");
        assertThat(cells(path.resolve("confidential/report_confidential.xlsx")).get("animals"))
                .extracting(Cell::getText)
                .contains(Samples.SECRET);
    }

    @Test
    void everySheetOfAFailedFitSaysSo() throws IOException {
        assertThat(written(Samples.results(Samples.FAILED)).values())
                .allSatisfy(sheet ->
                        assertThat(sheet).anyMatch(cell -> cell.getText().startsWith("NOT CONVERGED")));
    }

    @Test
    void sheetsGetNamesThatExcelAllows() throws IOException {
        List<Block> tables = Stream.of("history", "a".repeat(40), "a".repeat(41))
                .<Block>map(id -> Table.of(id, "", List.of(), List.of()))
                .toList();
        Results results =
                new Results("report", "", List.of(), List.of(), List.of(new Section("", tables)), Optional.empty());
        assertThat(written(results).keySet())
                .containsExactly("about", "history_2", "a".repeat(31), "a".repeat(29) + "_2");
    }
}
