package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.RandomStreams;
import org.resight.tests.support.ReferenceData;

/** Made-up data with known truths, on which default settings can give a wrong number that has converged. */
class DefaultEstimatesTest {
    private static final Path INPUTS = Path.of("src/test/resources/estimates").toAbsolutePath();

    @TempDir
    Path folder;

    private Outcome run(String assessment, String... settings) {
        Desk desk = new Desk(folder);
        desk.write("assessment.yaml", assessment);
        Outcome outcome = Outcome.of(desk.assessment(settings));
        assertThat(outcome.verdict()).startsWith("Converged");
        return outcome;
    }

    private Outcome afterInit(Path file, String... settings) {
        return run(new Sheet(file, List.of()).init("").text(), settings);
    }

    private Outcome plain(String file, String... settings) {
        return run("data: {histories: '%s'}%nmodel: {type: jolly-seber}".formatted(INPUTS.resolve(file)), settings);
    }

    @Test
    void sparseDataAreNeitherInflatedNorTakenForAClosedPopulation() {
        Outcome outcome = afterInit(INPUTS.resolve("sparse.inp"));
        assertThat(outcome.covers("N_super", 170)).isTrue();
        assertThat(outcome.summary("N[15]").median()).isCloseTo(104, withinPercentage(15));
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void anOldAssessmentKeepsItsEntryPriorAndIsGivenTheLineToAddOnce() {
        Outcome outcome = plain("sparse.inp");
        assertThat(outcome.summary("N_super").median()).isCloseTo(302, withinPercentage(5));
        assertThat(outcome.warnings()).contains("'entry_prior: shares'").hasLineCount(1);
        assertThat(outcome.verdict()).contains("Prior: it MATTERS");
    }

    @ParameterizedTest
    @CsvSource({"RISING, ~ trend + (1|year)", "FALLING, ~ trend + (1|year)", "CONSTANT, ~ (1|year)"})
    void initAddsATrendWhereEffortShowsOne(FieldStudy.Effort effort, String formula, @TempDir Path place) {
        FieldStudy study = IntStream.range(0, 1000)
                .mapToObj(i -> FieldStudy.draw(RandomStreams.of(2, "trend", i)))
                .filter(each -> each.effort() == effort
                        && each.animals() > 500
                        && each.occasions() > 8
                        && each.sighting() > 0.3)
                .findFirst()
                .orElseThrow();

        assertThat(Sheet.of(place, "sheet.csv", study.sheet()).init("").text()).contains("sighting: " + formula);
    }

    /** Fewer are seen each year. Where many stay and are seen throughout, that cannot be the effort. */
    @ParameterizedTest
    @CsvSource({"0, ~ trend + (1|year)", "60, ~ (1|year)"})
    void fallingNumbersGetATrendUnlessResightingsRuleOutTheEffort(int residents, String formula, @TempDir Path place) {
        StringBuilder sheet = new StringBuilder("id,2001,2002,2003,2004,2005,2006,2007,2008,2009,2010\n");
        for (int year = 0; year < 9; year++) {
            for (int animal = 0; animal < 45 - 5 * year; animal++) {
                String years = ",0".repeat(year) + (animal % 4 == 0 ? ",1,1" : ",1,0") + ",0".repeat(8 - year);
                sheet.append("V" + year + "x" + animal + years + "\n");
            }
        }
        for (int animal = 0; animal < residents; animal++) {
            int missed = 1 + animal % 8;
            sheet.append("R" + animal + ",1".repeat(missed) + ",0" + ",1".repeat(9 - missed) + "\n");
        }

        assertThat(Sheet.of(place, "sheet.csv", sheet.toString())
                        .init("jolly-seber")
                        .text())
                .contains("sighting: " + formula);
    }

    @Test
    void datesAsHeadersChangeNothingButTheUnitOfTime() {
        Outcome dated = afterInit(INPUTS.resolve("dated.csv"));
        assertThat(dated.summary("N[2023-07-13]").median())
                .isCloseTo(
                        afterInit(INPUTS.resolve("numbered.csv"))
                                .summary("N[6]")
                                .median(),
                        within(2.0))
                .isCloseTo(39, within(3.0));
        assertThat(dated.headline()).contains("over 2 days");
    }

    @Test
    void risingEffortIsNotTakenForGrowth() {
        Outcome outcome = afterInit(INPUTS.resolve("effort.inp"));
        assertThat(outcome.covers("N[1]", 200)).isTrue();
        assertThat(outcome.covers("N[8]", 205)).isTrue();
        assertThat(outcome.warnings()).isEmpty();
        assertThat(afterInit(INPUTS.resolve("effort.inp"), "model.sighting=~ 1").warnings())
                .contains("Try model.sighting: ~ (1|year).");
    }

    @Test
    void aCovariatesOriginDoesNotMatter() {
        for (String wing : List.of("wing", "wing_centred")) {
            assertThat(plain("uncentred-covariate.csv", "model.sighting=~ " + wing)
                            .summary("sighting." + wing)
                            .median())
                    .isCloseTo(0.234, within(0.01));
        }
        assertThat(plain("calendar.csv", "data.years=" + INPUTS.resolve("years.csv"), "model.sighting=~ calendar")
                        .summary("sighting.calendar")
                        .median())
                .isCloseTo(0.27, within(0.04));
    }

    @Test
    void aCovariatesUnitDoesNotMatter() {
        Outcome outcome = plain("small-values.csv", """
                model={type: multievent, states: [alive, dead], events: [0, 1], parameters: {phi: ~ mass, p: ~ 1}, \
                transition: [{name: survival, rows: {alive: {alive: phi, dead: rest}, dead: dead}}], \
                observation: [{name: detection, rows: {alive: {1: p, 0: rest}, dead: 0}}]}""");
        assertThat(outcome.summary("phi.mass").median()).isCloseTo(13.3, within(0.3));
        assertThat(outcome.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"no-recaptures.csv, No animal was seen twice", "two-occasions.csv, only two occasions"})
    void whatCannotBeEstimatedHasAReasonAndNoFigure(String file, String reason) {
        assertThat(plain(file).headline()).contains("no estimate", reason).doesNotContainPattern("\\d");
    }

    @Test
    void whatCanBeEstimatedLeads() {
        Outcome unsampled = plain("unsampled-last-headline.csv");
        assertThat(unsampled.headline()).startsWith("The population in 2019 is").contains("cannot be estimated");
        assertThat(unsampled.warnings()).doesNotContain("augment");
        Outcome lone = plain("single-animal-level.csv", "model.survival=~ site", "model.sighting=~ site");
        assertThat(lone.headline()).contains("only one animal has site=east", "With site=north, the population");
    }

    @ParameterizedTest
    @ValueSource(strings = {"u-care/geese.inp", "shearwater/titis2.txt"})
    void publicMultistateDataConvergeAsInitLeavesThem(String file) {
        assertThat(afterInit(ReferenceData.file("data/" + file)).headline()).contains("movement");
    }
}
