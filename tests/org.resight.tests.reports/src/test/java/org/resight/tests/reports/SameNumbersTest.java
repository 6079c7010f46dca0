package org.resight.tests.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.report.Results;
import org.resight.report.csv.CsvReport;
import org.resight.report.html.HtmlReport;
import org.resight.report.xlsx.XlsxReport;

/** Each format is read back and set against summary.csv. */
class SameNumbersTest {
    private static final int[] DECIMALS = {3, 3, 3, 3, 3, 3, 0, 0, 4};

    private final Results results = Samples.results(Samples.CONVERGED);
    private Folder folder;
    private List<List<String>> summary;

    @BeforeEach
    void readSummary(@TempDir Path path) throws IOException {
        folder = new Folder(path);
        summary = folder.write(new CsvReport(), results).csv("summary.csv").stream()
                .skip(1)
                .toList();
        assertThat(summary).hasSize(4);
    }

    private void assertRoundedFrom(List<String> exact, String line) {
        List<String> shown = List.of(line.strip().split(" +"));
        assertThat(shown)
                .hasSize((int) exact.stream().filter(cell -> !cell.equals("NA")).count())
                .startsWith(exact.get(0));
        for (int i = 1; i < shown.size(); i++) {
            assertThat(Double.parseDouble(shown.get(i)))
                    .isCloseTo(Double.parseDouble(exact.get(i)), within(0.5 * Math.pow(10, -DECIMALS[i - 1])));
        }
        assertThat(shown).doesNotContain("-0.000");
    }

    @Test
    void thePageShowsThemRounded() throws IOException {
        List<String> rows = Jsoup.parse(folder.write(new HtmlReport(), results).file("report.html"))
                .select("#table-parameters tbody tr")
                .eachText();
        for (int i = 0; i < summary.size(); i++) {
            assertRoundedFrom(summary.get(i), rows.get(i));
        }
    }

    @Test
    void thePdfShowsThemRounded() throws IOException {
        String page = PdfReportTest.pages(folder, results).get(0);
        for (List<String> row : summary) {
            assertRoundedFrom(
                    row,
                    page.lines()
                            .filter(line -> line.startsWith(row.get(0)))
                            .findFirst()
                            .orElseThrow());
        }
    }

    @Test
    void theWorkbookHoldsEveryDigit() throws IOException {
        List<Double> numbers =
                XlsxReportTest.cells(folder.write(new XlsxReport(), results).file("report.xlsx"))
                        .get("summary")
                        .stream()
                        .filter(cell -> cell.getType() == CellType.NUMBER)
                        .map(cell -> cell.asNumber().doubleValue())
                        .toList();
        assertThat(numbers)
                .isEqualTo(summary.stream()
                        .flatMap(row -> row.stream().skip(1))
                        .filter(cell -> !cell.equals("NA"))
                        .map(Double::valueOf)
                        .toList());
    }
}
