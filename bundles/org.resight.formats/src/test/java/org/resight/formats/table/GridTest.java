package org.resight.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;
import org.resight.tests.support.Mutations;

class GridTest {
    private static final List<List<String>> CLEAN =
            List.of(List.of("id", "place"), List.of("\u00c51", "Big Bay"), List.of("B2", "a,b"));

    private static Options options(Map<String, ?> given) {
        return Options.of("table", TableOptions.after(List.of()), given);
    }

    private static List<List<String>> cells(byte[] content, Map<String, ?> given) {
        List<List<String>> rows = new ArrayList<>();
        Grid.all(new Source("file", content), options(given)).get(0).rows(row -> rows.add(row.cells()));
        return rows;
    }

    private static List<List<String>> cells(String text) {
        return cells(text.getBytes(UTF_8), Map.of());
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = GridTest.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,place\n\u00c51,Big Bay\nB2,\"a,b\"",
                "\ufeffid;place\r\n\u00c51;Big Bay\r\n;\r\nB2;a,b\r\n",
                "id\tplace\r\u00c51\tBig Bay\r\rB2\ta,b\r",
                " id , place\n\u00c51\u00a0, Big Bay \nB2, \"a,b\"\n\u001a",
                "sep=|\nid|place\n\u00c51|Big Bay\nB2|a,b\n",
                "id   place\n  \u00c51 \"Big Bay\"\nB2 \t \"a,b\"\n",
                "/* made\nup */\nid,place\n\u00c51,Big Bay /* ? */\nB2,\"a,b\"\n"
            })
    void textAsPeopleSaveItGivesTheSameCells(String text) {
        assertThat(cells(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void theEncodingIsRecognised(String charset) {
        assertThat(cells("id,place\n\u00c51,Big Bay\nB2,\"a,b\"\n".getBytes(Charset.forName(charset)), Map.of()))
                .isEqualTo(CLEAN);
    }

    @Test
    void aGuessedCodePageIsAFindingAndAnOptionOverridesIt() {
        byte[] content = "id,x\n\u01511,2\n".getBytes(Charset.forName("windows-1250"));
        List<Finding> findings = new ArrayList<>();
        Grid.all(new Source("file", content), options(Map.of())).get(0).report(findings::add);
        assertThat(findings)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("'encoding'");
        assertThat(cells(content, Map.of("encoding", "windows-1250")).get(1)).containsExactly("\u01511", "2");
    }

    @Test
    void aQuotationLeftOpenIsRefusedRatherThanSwallowingTheRest() {
        assertThatThrownBy(() -> cells("id,note\nA,\"open\nB,x\n"))
                .hasMessage("row 2: a quotation mark (\") is never closed.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip.rds", "bzip2.rds", "xz.rds", "plain.rds", "version2.rds", "workspace.Rdata"})
    void aDataFrameReadsAsRPrintsIt(String name) throws IOException {
        assertThat(cells(resource(name), Map.of()).stream().map(row -> String.join("|", row)))
                .containsExactly(
                        "id|count|size|site|seen|text|date|time|sorted",
                        "a|1|1.5|north|TRUE|7|2020-12-01|2020-11-30|1",
                        "\u00e9|2|||FALSE|8||2020-12-01|2",
                        "|3|100000|south||9|1969-12-31||3");
    }

    @Test
    void aMatrixIsChosenByNameAndKeepsItsRowNames() throws IOException {
        assertThat(cells(resource("workspace.Rdata"), Map.of("sheet", "y")))
                .containsExactly(List.of("", "2001", "2002"), List.of("A", "1", "1"), List.of("B", "0", "1"));
        assertThatThrownBy(() -> cells(resource("workspace.Rdata"), Map.of("sheet", "fram")))
                .hasMessageContaining("Did you mean 'frame'?");
    }

    @Test
    void rsTextFormatIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> cells(resource("ascii.rds"), Map.of())).hasMessageContaining("ascii = TRUE");
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Made up");
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Seals");
            sheet.value(1, 0, "ch");
            sheet.value(1, 1, 1990);
            sheet.value(1, 2, "date");
            sheet.value(1, 3, "ok");
            sheet.value(2, 0, 101);
            sheet.style(2, 0).format("00000").set();
            sheet.value(2, 2, LocalDateTime.of(2020, 4, 3, 23, 0));
            sheet.style(2, 2).format("dd/mm/yyyy").set();
            sheet.value(2, 3, true);
            sheet.formula(3, 0, "1+1");
        }
        return out.toByteArray();
    }

    @Test
    void aSheetReadsAsTheSpreadsheetShowsIt() throws IOException {
        assertThat(cells(workbook(), Map.of("sheet", "seals")))
                .containsExactly(
                        List.of("ch", "1990", "date", "ok"),
                        List.of("00101", "", "2020-04-03", "true"),
                        List.of("#FORMULA"));
    }

    @Test
    void theFirstSheetThatSuitsIsReadAndNamed() throws IOException {
        List<Finding> findings = new ArrayList<>();
        DataTable table = DataTable.find(
                        new Source("file", workbook()), options(Map.of()), header -> header.has(Role.of("ch")))
                .orElseThrow();
        table.report(List.of(), findings::add);
        assertThat(table.head().get(0).number()).isEqualTo(3);
        assertThat(findings)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("'Seals'", "'sheet'");
    }

    @Test
    void damagedFilesGiveCellsOrARefusal() throws IOException {
        byte[] workspace = new GZIPInputStream(new ByteArrayInputStream(resource("workspace.Rdata"))).readAllBytes();
        Random random = new Random(1);
        for (byte[] sound : List.of(
                resource("plain.rds"),
                workspace,
                resource("gzip.rds"),
                resource("xz.rds"),
                resource("bzip2.rds"),
                workbook())) {
            int refused = 0;
            for (int i = 0; i < Integer.getInteger("fuzz.tries", 400); i++) {
                byte[] damaged = Mutations.of(sound, random);
                try {
                    cells(damaged, Map.of());
                } catch (BadInputException e) {
                    refused++;
                }
            }
            assertThat(refused).isPositive();
        }
    }

    @Test
    void aVectorLongerThanTheLimitIsRefusedBeforeItIsAllocated() {
        ByteBuffer file = ByteBuffer.allocate(22)
                .put("X\n".getBytes(UTF_8))
                .putInt(2)
                .putLong(0)
                .putInt(14)
                .putInt(Integer.MAX_VALUE);
        assertThatThrownBy(() -> cells(file.array(), Map.of())).hasMessageContaining("limit of 30,000,000 R values");
    }

    @Test
    void listsNestedBeyondTheLimitAreRefused() {
        ByteBuffer file = ByteBuffer.allocate(14 + 8 * 100_000)
                .put("X\n".getBytes(UTF_8))
                .putInt(2)
                .putLong(0);
        while (file.hasRemaining()) {
            file.putInt(19).putInt(1);
        }
        assertThatThrownBy(() -> cells(file.array(), Map.of())).hasMessageContaining("levels of nesting");
    }

    @Test
    void theLimitOnSizeHoldsAfterUnpacking() throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write("1,0\n".repeat(1 << 20).getBytes(UTF_8));
        }
        byte[] members = member.toString(ISO_8859_1).repeat(130).getBytes(ISO_8859_1);
        assertThatThrownBy(() -> cells(members, Map.of())).hasMessageContaining("limit of 500 MB");
    }

    @Test
    void aRowLongerThanTheLimitIsRefused() {
        assertThatThrownBy(() -> cells("a,b\n" + "x".repeat(3_000_000))).hasMessageContaining("1,000,000 characters");
    }
}
