package org.resight.importer.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.BadInputException;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.api.data.Source;
import org.resight.tests.support.Mutations;

class WideImporterTest {
    private static final String CLEAN = "id,sex,birth_year,size,1990,1991,1992\nA,F,1989,1.5,1,0,1\nB,,,,0,1,0\n";

    private final Reading reading = new Reading();

    @Test
    void eachColumnGetsItsRole() {
        Dataset data = reading.text(CLEAN);
        assertThat(data.occasions()).isEqualTo(Occasion.years(1990, 3));
        assertThat(data.animals())
                .containsExactly(
                        Animal.of("A", CaptureHistory.parse("101"))
                                .withSex(Sex.FEMALE)
                                .withCatalog(new CatalogEntry(1989, null, null, null, null))
                                .withCovariates(Map.of("size", new Covariate.Numeric(1.5)))
                                .withRow(2),
                        Animal.of("B", CaptureHistory.parse("010")).withRow(3));
        assertThat(reading.findings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID;Sex;Birth Year;size;Y1990;Y1991;Y1992\nA;female;1989;1,5;1;0;1\nB;NA;NA;NA;0;1;0\n",
                "Seals 1990 1992\n\nid sex birth_year size year_1990 year_1991 year_1992\nA f 1989 1.5 1 0 1\nB U NA NA 0 1 0\n",
                "Seals,,,,,,\nid,sex,birth_year,size,1992,1991,1990\nA,F,1989.0,1.5,1.0,0.0,1.0\n,,,,,,\nB,,,,0.0,1.0,0.0\nTotal,,,,1,1,1\nSource: made up\n",
                "id,female,birth_year,size,1990,1991,1992\nA,1,1989,1.5,1,0,1\nB,NA,,,0,1,0\n",
                "\"\",\"id\",\"sex\",\"birth_year\",\"size\",\"X1990\",\"X1991\",\"X1992\"\n1,A,F,1989,1.5,TRUE,FALSE,TRUE\n2,B,NA,NA,NA,FALSE,TRUE,FALSE\n",
                "sex birth_year size X1990 X1991 X1992\nA F 1989 1.5 1 0 1\nB NA NA NA 0 1 0\n",
                "id,sex,dob,size,1990,1991,1992\nA,F,25/12/1989,1.5,1,,1\nid,sex,dob,size,1990,1991,1992\nB,,,,,1,\n"
            })
    void aTableAsPeopleSaveItGivesTheSameData(String text) {
        assertThat(Reading.withoutRows(reading.text(text))).isEqualTo(Reading.withoutRows(reading.text(CLEAN)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,1990,1991~A,1,0~B,1|row 3: found 2 cells",
                "id,1990,1991~A,1,0,1|row 2: found 4 cells",
                "id,1990,1991~A,0.5,0|row 2, occasion 1: found '0.5'",
                "id,1990,1990~A,1,0|two columns are for the occasion '1990'",
                "id,1990,1991~,1,0|row 2, column 'id': found nothing",
                "id,sex,1990,1991~A,2,1,0|'sex_codes'",
                "id,birth_year,1990,1991~A,89,1,0|a year needs four digits",
                "id,w,1990,1991~A,\"1,234\",1,0|'decimal'",
                "id,1990,1991|no rows of data",
                "id,y99,y00,y01~A,1,0,1|years of two digits",
                "id,north 2001,south 2001,north 2002,south 2002~A,1,0,1,1|'north', 'south'",
                "id,1990,1991~A,1,0~not a footnote~B,0,1|row 3: found 1 cell",
                "id,freq,1990,1991~A,2,1,0|stands for 2 animals",
                "ch,freq~101,2000000|limit of 1,000,000 animals",
                "ch~101~11|the option length: 3",
                "id,date~A,2020-01-01|under the key 'sightings'",
                "year,born,lost~1990,6,0~1991,8,1|found the columns 'year', 'born', 'lost'",
                "1 0 1 25~0 1 1 3~0 0 1 1|column 4 is never 0",
                "1 0 1 250~0 1 1 300|names: [t1, t2, t3, freq]",
                "H: S: LC:~101 1 0|found the header 'LC:'"
            })
    void aFaultIsRefusedWithItsPlaceAndRemedy(String text, String message) {
        assertThatThrownBy(() -> reading.text(text.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,1990,1991~A,1,0~B,,1|blank-assumed",
                "id,1990,1991,1992~A,1,,0~B,0,,1|blank-occasion",
                "id,1990,1991~A,1,0~B,O,1|rare-event-code",
                "id,1990,199l,1992~A,1,1,0|column-among-occasions",
                "id,1990,1993~A,1,0|unequal-intervals",
                "id,1990,1991,1992a~A,1,0,1|column-among-occasions",
                "id,1990/91,1991/92~A,1,0|season-years",
                "id,seen1990,seen1991,size1990,size1991~A,1,0,3,|occasions-assumed",
                "ch,n~101,4|count-as-covariate",
                "id,w,1990,1991~A,3,1,0~B,4kg,1,0|numbers-and-text",
                "1,2,3~1,0,1|header-assumed"
            })
    void eachAssumptionIsAFinding(String text, String code) {
        reading.text(text.replace('~', '\n'));
        assertThat(reading.codes()).contains(code);
    }

    @Test
    void aBlankCanMeanNotSampled() {
        Dataset data = reading.text("id,1990,1991,1992\nA,1,NA,NA\nB,0,1,NA\n", "blank", "not-sampled");
        assertThat(Reading.histories(data)).containsExactly("1..", "01.");
        assertThat(data.occasions()).extracting(Occasion::sampled).containsExactly(true, true, false);
    }

    @Test
    void optionsNameWhatHeadersDoNot() {
        Dataset data = reading.text(
                "Seal,sex,spring,summer,pen\nA,1,1,0,3\n",
                "columns",
                Map.of("id", "Seal"),
                "occasions",
                List.of("spring", "summer"),
                "sex_codes",
                Map.of("1", "female"),
                "factors",
                "pen");
        assertThat(data.labels()).containsExactly("spring", "summer");
        assertThat(data.animals())
                .containsExactly(Animal.of("A", CaptureHistory.parse("10"))
                        .withSex(Sex.FEMALE)
                        .withCovariates(Map.of("pen", new Covariate.Level("3")))
                        .withRow(2));
    }

    @Test
    void aTableWithoutAHeaderKeepsItsFirstRowAndTakesTimesFromOptions() {
        Dataset data = reading.text(
                "Made-up seals\nS1 1 0 1 F\nS2 0 1 1 M\n", "first_year", 2001, "intervals", List.of(0.5, 2));
        assertThat(data.labels()).containsExactly("2001", "2001.5", "2003.5");
        assertThat(data.animals()).extracting(Animal::id).containsExactly("S1", "S2");
        assertThat(data.animals()).extracting(Animal::sex).containsExactly(Sex.FEMALE, Sex.MALE);
    }

    @Test
    void aSortedTableWithoutAHeaderKeepsItsLastOccasion() {
        assertThat(reading.text("0 0 1\n".repeat(500) + "1 1 0\n").seenByOccasion())
                .containsExactly(1, 1, 500);
    }

    @Test
    void numbersWithExponentsOrFullWidthDigitsAreNumbers() {
        Dataset data = reading.text("id,1990,1991\n1e+05,1E+00,\uff10\n");
        assertThat(data.animals())
                .containsExactly(Animal.of("100000", CaptureHistory.parse("10")).withRow(2));
    }

    @Test
    void wholeHistoriesKeepTheirLeadingZerosOrGetThemBack() {
        assertThat(Reading.histories(reading.text("ch,freq\n0010,2\n1A.0,-1\n")))
                .containsExactly("0010", "0010", "1A.0");
        assertThat(Reading.histories(reading.text("ch\n10\n1100\n", "length", 4)))
                .containsExactly("0010", "1100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ch,freq~100100,3~101000,2|live_dead|true", "ch,freq~102,3~110,2|dead|2"})
    void theAnimalsOfARowWithADeathStayCopiesUnderTheirOwnIds(String text, String option, String value) {
        Dataset data = reading.text(text.replace('~', '\n'), option, value);
        Deaths deaths = Deaths.of(data);
        List<String> runs = new ArrayList<>();
        data.forEachRun((animal, count) ->
                runs.add(count + " dead in " + deaths.interval(animal).orElse(-1)));

        assertThat(runs).containsExactly("3 dead in 1", "2 dead in -1");
        assertThat(data.animals()).extracting(Animal::id).containsExactly("#1", "#2", "#3", "#4", "#5");
    }

    @Test
    void theHeadedFormatHasGroupsLossesAndFactors() {
        Dataset data = reading.text(
                "H:A2001 H: H:A2003 S:male S:female RC: $COV:site COV:mass\n/* made up */\n1 0 2 1 0 -1 7 2.5\n0 1 1 0 2 0 8 3\n");
        assertThat(data.labels()).containsExactly("2001", "2002", "2003");
        assertThat(data.animals()).extracting(Animal::sex).containsExactly(Sex.MALE, Sex.FEMALE, Sex.FEMALE);
        assertThat(data.animals()).extracting(Animal::lostOnCapture).containsExactly(true, false, false);
        assertThat(data.animals().get(0).covariates())
                .isEqualTo(Map.of(
                        "group",
                        new Covariate.Level("male"),
                        "site",
                        new Covariate.Level("7"),
                        "mass",
                        new Covariate.Numeric(2.5)));
    }

    @Test
    void moreOccasionsThanTheLimitAreRefused() {
        assertThatThrownBy(() -> reading.text("ch\n" + "10".repeat(1001)))
                .hasMessageContaining("limit of 2,000 occasions");
    }

    @Test
    void theYearsGiveTimesCovariatesAndOccasionsNotSampled() {
        Dataset data = reading.supplement(
                new YearsImporter(),
                reading.text("id,1990,1991,1992\nA,1,0,1\n"),
                "year,time,sampled,ice\n1989,,,9\n1990,1990.5,,2\n1991,,no,\n1992,,,3\n");
        assertThat(data.occasions())
                .containsExactly(
                        new Occasion("1990", 1990.5, true, Map.of("ice", new Covariate.Numeric(2))),
                        Occasion.ofYear(1991).withSampled(false),
                        Occasion.ofYear(1992).withCovariates(Map.of("ice", new Covariate.Numeric(3))));
        assertThat(Reading.histories(data)).containsExactly("1.1");
    }

    @Test
    void supplementsThatContradictThemselvesOrTheHistoriesAreRefused() {
        Dataset data = reading.text(CLEAN);
        assertThatThrownBy(() -> reading.supplement(new YearsImporter(), data, "year,sampled\n1990,0\n"))
                .hasMessageContaining("animal A (row 2) was seen");
        assertThatThrownBy(() -> reading.supplement(new YearsImporter(), data, "year,time\n1990,2000\n"))
                .hasMessageContaining("later than the one before");
        assertThatThrownBy(() -> reading.supplement(new BirthsImporter(), data, "year,born,lost\n1990,2,3\n"))
                .hasMessageContaining("row 2, column 'lost'");
        assertThatThrownBy(() -> reading.supplement(new BirthsImporter(), data, "year,born\n1990,2\n1990,3\n"))
                .hasMessageContaining("in row 2 too");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wide.csv", "rmark.csv", "headed.txt", "births.csv", "years.csv"})
    void damagedTablesGiveDataOrARefusal(String name) throws IOException {
        Path examples = Path.of(System.getProperty("resight.root"), "data", "formats");
        Dataset histories = reading.file(Source.read(examples.resolve("wide.csv")));
        byte[] sound = Files.readAllBytes(examples.resolve(name));
        Random random = new Random(1);
        int tries = Integer.getInteger("fuzz.tries", 400);
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            byte[] damaged = Mutations.of(sound, random);
            try {
                switch (name) {
                    case "births.csv" ->
                        reading.supplement(new BirthsImporter(), histories, new String(damaged, UTF_8));
                    case "years.csv" -> reading.supplement(new YearsImporter(), histories, new String(damaged, UTF_8));
                    default -> reading.file(new Source(name, damaged));
                }
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, tries - 1);
    }
}
