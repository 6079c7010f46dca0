package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.workflow.plugin.Kind;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void everyBundleLoadsAndEveryPluginIsAService() throws IOException {
        Product.Ended listed = Product.run(folder, "plugins", "--json");
        assertThat(listed.err()).isEmpty();
        assertThat(new ObjectMapper()
                        .readTree(listed.succeeded())
                        .valueStream()
                        .map(plugin -> plugin.get("kind").asText() + " "
                                + plugin.get("id").asText()))
                .containsExactlyInAnyOrderElementsOf(Kind.ALL.stream()
                        .flatMap(kind ->
                                ListedPlugins.BUILT_IN.ids(kind).stream().map(id -> kind.word() + " " + id))
                        .toList());
    }

    @Test
    void fromADataFileToAReviewersReplay() throws IOException {
        Path author = Files.createDirectories(folder.resolve("l'auteur é"));
        Files.writeString(author.resolve("my animals.csv"), Desk.catalogue("Whale", 1));
        Product.run(author, "init", "my animals.csv").succeeded();
        Product.Ended run = Product.run(
                author,
                "run",
                "assessment.yaml",
                "--out",
                "out",
                "--threads",
                "2",
                "--set",
                "reports=[csv, html, pdf, xlsx, figures]");
        assertThat(run.succeeded()).contains("Converged").containsPattern("\\d+ \\[\\d+, \\d+]");
        assertThat(author.resolve("out").toFile().list())
                .contains("summary.csv", "draws.csv", "report.html", "report.pdf", "report.xlsx");
        Product.run(author, "note", run.runId().orElseThrow().substring(0, 4), "@x'; DROP TABLE events; \u001b[2J")
                .succeeded();
        assertThat(Product.run(author.resolve("out"), "show", "latest").succeeded())
                .contains("my animals.csv", "@x'; DROP TABLE events;")
                .doesNotContain("\u001b");
        List<String> finished = Product.run(author, "log", "--json", "--type", "run-finished", "--since", "2000-01-01")
                .succeeded()
                .lines()
                .toList();
        assertThat(finished).hasSize(1);
        String head = new ObjectMapper().readTree(finished.get(0)).get("hash").asText();
        assertThat(author.resolve("out/report.html")).content().contains(head);
        Product.run(author, "export", "latest", "-o", "../run.zip").succeeded();

        Path reviewer = Files.createDirectories(folder.resolve("reviewer"));
        Product.run(reviewer, "verify", "../run.zip", "--expect", head).succeeded();
        assertThat(reviewer).isEmptyDirectory();
        Product.run(reviewer, "import", "../run.zip").succeeded();
        assertThat(Product.run(reviewer, "replay", "latest", "--threads", "1").succeeded())
                .contains("identical");
        Product.run(reviewer, "report", "latest", "--reports", "csv", "--out", "again")
                .succeeded();
        assertThat(reviewer.resolve("again/draws.csv")).hasSameBinaryContentAs(author.resolve("out/draws.csv"));
        assertThat(Product.run(reviewer, "verify", "--expect", "f".repeat(64)).status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run missing.yaml                                  | missing.yaml: no such file
            run assessment.yaml --set sampler.drows=5         | Did you mean 'draws'?
            run assessment.yaml --set model.survival=~femail  | 'femail'
            run assessment.yaml --set data.histories=dead.csv | animal A (row 2) was seen in 2003, after its death in 2001
            run assessment.yaml --set data.births=births.csv --set model.type=birth-integrated | 2014
            run assessment.yaml --out animals.csv/out         | is no folder
            run assessment.yaml --ot x                        | Did you mean '--out'?
            rnu                                               | Did you mean 'run'?
            """)
    void badInputGetsOneMessageExitsTwoAndRecordsNothing(String line, String message) {
        Desk desk = new Desk(folder);
        desk.write("dead.csv", "id,death_year,2001,2002,2003\nA,2001,1,0,1\nB,,1,1,1\n");
        desk.write("births.csv", "year,born\n2011,9\n2012,9\n2013,9\n2015,9\n2016,9\n2017,9\n2018,9\n");
        Product.Ended ended = Product.run(folder, line.split(" "));
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.out()).isEmpty();
        assertThat(ended.err()).hasLineCount(1).contains(message);
        assertThat(folder.resolve(".resight")).doesNotExist();
    }

    @Test
    void aFitThatHasNotConvergedSaysSoWhereverItsNumbersAppear() {
        new Desk(folder);
        Product.Ended run = Product.run(
                folder,
                "run",
                "assessment.yaml",
                "--out",
                "out",
                "--set",
                "sampler.draws=20",
                "--set",
                "reports=[csv, html]");
        assertThat(run.succeeded().lines().filter(line -> line.matches(".*\\d \\[\\d.*")))
                .isNotEmpty()
                .allMatch(line -> line.contains("NOT CONVERGED"));
        assertThat(run.err()).contains("NOT CONVERGED");
        assertThat(folder.resolve("out").toFile().listFiles())
                .allSatisfy(file -> assertThat(file).content().containsPattern("NOT.CONVERGED"));
        for (String line : List.of("log", "show latest", "span latest 2012 2016")) {
            assertThat(Product.run(folder, line.split(" ")).succeeded()).contains("NOT CONVERGED");
        }
    }
}
