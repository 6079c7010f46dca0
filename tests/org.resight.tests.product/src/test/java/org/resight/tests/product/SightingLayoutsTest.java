package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.data.Animal;
import org.resight.api.data.Sessions;
import org.resight.api.data.Sex;
import org.resight.modelling.frame.Period;
import org.resight.modelling.frame.Timeline;

/** Tables with a row for each sighting, laid out as researchers publish them. The rows are made up. */
class SightingLayoutsTest {
    @TempDir
    Path folder;

    private Sheet sheet(String header, int rows, IntFunction<String> row) {
        return Sheet.of(
                folder,
                "a.csv",
                header + "~" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("~")));
    }

    @Test
    void sexesAreReadInOtherLanguages() {
        assertThat(Sheet.of(folder, "a.csv", "id,year,sex~A,2001,Hona~B,2002,Hane~C,2003,Ok\u00e4nt~D,2003,f\u00eamea")
                        .data()
                        .animals())
                .extracting(Animal::sex)
                .containsExactly(Sex.FEMALE, Sex.MALE, Sex.UNKNOWN, Sex.FEMALE);
    }

    @Test
    void datesUnderAStrangeHeaderComeBeforeYearsAndMonths() {
        Sheet sheet = sheet("animal_id,giorno,year,month", 20, i -> i % 5 + "," + (14 + i / 5) + "/07/2015,2015,7");
        assertThat(sheet.data().labels()).containsExactly("2015-07-14", "2015-07-15", "2015-07-16", "2015-07-17");
    }

    @Test
    void yearsAreSessionsWhereNoAnimalIsSeenInTwo() {
        Sheet sheet = sheet(
                "id,date",
                60,
                i -> "A" + i / 20 + i % 7 + ","
                        + LocalDate.of(2020 + i / 20, 4, 1).plusDays(2L * (i % 20)));
        assertThat(Sessions.of(sheet.data()).labels()).containsExactly("2020", "2021", "2022");
        assertThat(sheet.init("").text()).contains("robust-design");
    }

    @Test
    void spatialCapturesAreReadByTheirSamplingOccasion() {
        assertThat(Sheet.of(folder, "a.csv", "LOC_ID,ANIMAL_ID,SO~1,9,1~5,9,2~7,4,2~7,4,3~8,2,3")
                        .seen())
                .isEqualTo("1 2 2");
    }

    @Test
    void trapsThatMoveArePointedOut() {
        String header = "trap,animal,occasion";
        assertThat(sheet(header, 40, i -> i / 2 + "," + i / 3 + "," + (i + 1)).advice())
                .contains("as if the traps were moved");
        assertThat(sheet(header, 40, i -> i % 10 + "," + i % 7 + "," + (i + 1)).advice())
                .isEmpty();
    }

    @Test
    void anAnimalsSeveralNamesAreNoGroup() {
        Sheet sheet = sheet(
                "id,year", 30, i -> "B" + i % 10 + " Z15-" + i % 10 + (i % 5 == 0 ? " +" : "") + "," + (2001 + i / 10));
        assertThat(sheet.seen()).isEqualTo("10 10 10");
    }

    @Test
    void marksThatStartAgainForEachSpeciesAndPlotArePointedOut() {
        Sheet sheet = sheet(
                "species,plot,status,mark,year",
                48,
                i -> (i % 2 == 0 ? "frog," : "toad,") + i / 2 % 2 + (i < 16 ? ",new" : ",recap") + ",\"LF" + i / 4 % 2
                        + (i / 8 % 2 == 0 ? "" : ",RH1") + "\"," + (2001 + i / 16));
        assertThat(sheet.advice()).contains("of several species", "only: {species: toad}");
        assertThat(sheet.with("only: {species: toad}").advice()).contains("new more than once");
        Sheet apart = sheet.with("only: {species: toad, plot: 0}");
        assertThat(apart.advice()).isEmpty();
        assertThat(apart.seen()).isEqualTo("4 4 4");
    }

    @Test
    void reusedMarksAndMovedTrapsAreNoticedInAnyPartOfALongTable() {
        IntFunction<String> bySpecies = i -> (i < 400 ? "frog," : "toad,") + i % 50 + "," + (2001 + i % 400 / 50);
        assertThat(sheet("species,mark,year", 800, bySpecies).advice()).contains("of several species");
        // The first rows are of the first days, in which every trap stays.
        IntFunction<String> byDay = i -> (i / 200 * 10 + i % 10) + "," + i / 7 + "," + (1 + i / 50);
        assertThat(sheet("trap,animal,occasion", 2000, byDay).advice()).contains("as if the traps were moved");
    }

    @Test
    void aTagThatFewRowsHaveYieldsToTheAnimalsNumber() {
        Sheet sheet = sheet(
                "Year,Number,PIT", 40, i -> (2001 + i / 10) + "," + i % 10 + "," + (i < 25 ? "" : "43-" + i % 10));
        assertThat(sheet.seen()).isEqualTo("10 10 10 10");
    }

    @Test
    void wintersWithABreakAtTheNewYearAreKeptWhole() {
        Sheet sheet = sheet(
                "id,date",
                40,
                i -> i % 5 + "," + LocalDate.of(2020 + i / 10, 12, 1).plusDays(i % 10 < 5 ? 0 : 100));
        assertThat(sheet.init("").text()).containsPattern("year_start|occasions");
        assertThat(sheet.data().labels()).doesNotContain("2020");
    }

    @Test
    void twoColumnsOfOneNameAreBothKept() {
        assertThat(sheet("id,year,Coords,Coords", 6, i -> i % 2 + "," + (2001 + i / 2) + ",10.4,-84.0")
                        .data()
                        .animals()
                        .get(0)
                        .covariates())
                .containsOnlyKeys("Coords", "Coords.1");
    }

    @ParameterizedTest
    @CsvSource({"SVLmm", "score"})
    void aNumberThatHappensToRepeatIsNotOfferedAsTheId(String header) {
        Sheet sheet = sheet(
                "CaptureDate,Sex," + header,
                60,
                i -> "7/" + (15 + i / 20) + "/18," + (i % 2 == 0 ? "F" : "M") + "," + (50 + i % 25));
        assertThat(sheet.advice()).contains("none seems to name the animals").doesNotContain("id: " + header);
    }

    @ParameterizedTest
    @CsvSource({"day, day", "week, day", "week, week", "survey, month", "month, month", "month, year"})
    void survivalNamesItsUnitOfTime(String occasions, String unit) {
        Sheet sheet = sheet(
                        "id,date",
                        12,
                        i -> i % 3 + "," + LocalDate.of(2020, 4, 1).plusDays(40L * (i / 3) + i % 3))
                .with("occasions: " + occasions + "; time_unit: " + unit);
        assertThat(Period.UNIT.words(Timeline.of(sheet.data().occasions()))).isEqualTo("per " + unit);
    }
}
