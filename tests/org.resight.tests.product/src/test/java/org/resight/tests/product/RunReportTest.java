package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.document.Section;
import org.resight.api.report.Results;
import org.resight.tests.support.ReferenceData;
import org.resight.workflow.run.Plan;

/** A run's report says only what is true of its own study. */
class RunReportTest {
    @TempDir
    Path folder;

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    @Test
    void onlyAStockAssessmentHasTheWordsOfOneAndFilesKeepTheirColumns() throws IOException {
        Desk desk = new Desk(folder);
        desk.run("reports=[csv, html]");
        assertThat(read("report.html"))
                .doesNotContainIgnoringCase("removal", "Nmin", "presumed", "calves", "pbr")
                .contains("Model: jolly-seber (survival ~ 1; sighting ~ 1).", "It leaves out", "<td>2017-18</td>");
        assertThat(read("population_size.csv")).contains(",minimum_alive,presumed_alive");
        assertThat(read("deaths_by_year.csv"))
                .startsWith("year,mean,sd,q2.5,q50,q97.5,known_dead,interval")
                .containsPattern("\n2018,.*,2017-18");
        assertThat(desk.run("model.pbr_recovery_factor=0.5").finished().headline())
                .anyMatch(line -> line.contains("a recovery factor of 0.5"));
    }

    @Test
    void noaasFilesAreAStockAssessmentUnlessTheUserSaysOtherwise() {
        Desk desk = new Desk(folder);
        String whales = "data.histories=" + ReferenceData.file("data/right-whale/NARW_JS_inputs_2024.Rdata");
        assertThat(Plan.of(ListedPlugins.BUILT_IN, desk.assessment(whales))
                        .model()
                        .options()
                        .asMap())
                .containsEntry("stock_assessment", true);
        assertThat(Plan.of(ListedPlugins.BUILT_IN, desk.assessment(whales, "model.stock_assessment=false"))
                        .model()
                        .options()
                        .asMap())
                .containsEntry("stock_assessment", false);
        String members = "{type: jolly-seber}, {type: jolly-seber, stock_assessment: false}";
        assertThat(Plan.of(
                                ListedPlugins.BUILT_IN,
                                desk.assessment(whales, "model={type: ensemble, members: [" + members + "]}"))
                        .members())
                .extracting(member -> member.model().options().asMap().get("stock_assessment"))
                .containsExactly(true, false);
    }

    @Test
    void dippersThatGrewAreNotSaidToDecline() {
        Desk desk = new Desk(folder);
        Results results = desk.results(
                desk.run("data.histories=" + ReferenceData.file("data/mark/dipper.inp"), "model.augment=300"));
        assertThat(results.sections())
                .filteredOn(section -> section.title().equals("Trend"))
                .singleElement()
                .asString()
                .contains("Over the whole study", "the probability of a decline is under 0.1%")
                .doesNotContain("largest");
    }

    @Test
    void itHasAuthorsADateAShortBodyAndAnIndexOfItsFiles() throws IOException {
        Desk desk = new Desk(folder);
        Results results =
                desk.results(desk.run("authors=[Survey team, '<Agency>']", "reports=[csv, html]", "model.augment=3"));
        assertThat(read("report.html")).containsPattern("Survey team; &lt;Agency&gt; · \\d+ \\w+ 20\\d\\d");
        List<String> titles = results.sections().stream().map(Section::title).toList();
        assertThat(titles.subList(titles.indexOf("References") + 1, titles.size()))
                .allMatch(title -> title.startsWith(Section.APPENDIX))
                .contains("Appendix: Diagnostics", "Appendix: Settings", "Appendix: Provenance");
        assertThat(results.warnings())
                .anyMatch(warning -> warning.contains("N may be too low"))
                .noneMatch(warning -> warning.contains("Set model.augment"));
        assertThat(read("report.html")).contains("Set model.augment");
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".csv") && !name.equals("index.csv")))
                    .containsExactlyInAnyOrderElementsOf(read("index.csv")
                            .lines()
                            .skip(1)
                            .map(line -> line.split(",", 2)[0])
                            .toList());
        }
    }
}
