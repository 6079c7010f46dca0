package org.resight.tests.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Draws;
import org.resight.api.report.Results;
import org.resight.report.csv.CsvReport;

class CsvReportTest {
    @TempDir
    Path path;

    private Folder written(Results results) throws IOException {
        return new Folder(path).write(new CsvReport(), results);
    }

    @Test
    void summaryHasTheAgreedColumnsEveryDigitAndNaForWhatIsUndefined() throws IOException {
        assertThat(Files.readAllLines(
                        written(Samples.results(Samples.CONVERGED)).file("summary.csv")))
                .containsExactly(
                        "variable,mean,sd,q2.5,q50,q97.5,rhat,ess_bulk,ess_tail,mcse_mean",
                        "N[2024],384.31725,4.91234567,375,384,394,1.00123,1812.4,2200.6,0.11537",
                        "survival.female:adult,-0.41239,0.30000000000000004,-0.9876,-0.4,0.0123,0.99981,1500.2,1400,0.0077",
                        "\"psi[a,b]\",1.0E-9,2.5E-10,-1.0E-7,0.25,0.75,1.002,3000,2900,1.0E-12",
                        "constant,0,0,0,0,0,NA,NA,NA,NA");
    }

    @Test
    void drawsReadBackBitForBit() throws IOException {
        Draws draws = Samples.fit(Samples.CONVERGED).draws();
        List<List<String>> rows = written(Samples.results(Samples.CONVERGED)).csv("draws.csv");
        assertThat(rows).hasSize(101);
        assertThat(rows.get(0))
                .startsWith(".chain", ".iteration", ".draw")
                .endsWith(Samples.VARIABLES.toArray(String[]::new))
                .hasSize(7);
        assertThat(rows.get(50)).startsWith("1", "50", "50");
        assertThat(rows.get(51)).startsWith("2", "1", "51");
        for (int draw = 0; draw < draws.size(); draw++) {
            assertThat(rows.get(draw + 1).stream()
                            .skip(3)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(draws.row(draw));
        }
    }

    @Test
    void everyFileOfAFailedFitSaysSo() throws IOException {
        Folder folder = written(Samples.results(Samples.FAILED));
        for (String name : List.of("summary.csv", "parameters.csv", "texts.csv", "confidential/animals.csv")) {
            List<List<String>> rows = folder.csv(name);
            assertThat(rows.get(0)).endsWith("warning");
            assertThat(rows.subList(1, rows.size()))
                    .allSatisfy(row -> assertThat(row).endsWith("NOT CONVERGED"));
        }
        assertThat(folder.csv("draws.csv").get(0)).endsWith("NOT_CONVERGED");
        assertThat(folder.csv("draws.csv").get(100)).hasSize(8).endsWith("1");
    }

    @Test
    void formulasStayTextAndNumbersStayNumbers() throws IOException {
        List<List<String>> rows = written(Samples.results(Samples.CONVERGED)).csv("texts.csv");
        assertThat(rows)
                .extracting(row -> row.get(0))
                .contains(
                        Samples.SCRIPT, "'=1+1", "'@SUM(A1)", "'-2+3", Samples.NAMES, Samples.JAPANESE, "a, \"b\"\nc");
        assertThat(rows.get(1).get(1)).isEqualTo("-3");
    }

    @Test
    void aTableThatNamesAnimalsIsWrittenOnlyAsConfidential() throws IOException {
        Folder folder = written(Samples.results(Samples.CONVERGED));
        assertThat(folder.file("animals.csv")).doesNotExist();
        assertThat(folder.confidential().file("animals.csv")).content().contains(Samples.SECRET);
    }

    @Test
    void aTableNeverOverwritesAnotherFile() throws IOException {
        Table table = Table.of("summary", "", List.of(Table.Column.text("a", "A")), List.of(List.of("b")));
        List<Section> sections = List.of(Section.of("Tables", table));
        Folder folder = written(
                new Results("report", "", List.of(), List.of(), sections, Optional.of(Samples.fit(Samples.CONVERGED))));
        assertThat(folder.csv("summary.csv").get(0)).startsWith("variable");
        assertThat(folder.csv("summary_2.csv")).containsExactly(List.of("a"), List.of("b"));
    }
}
