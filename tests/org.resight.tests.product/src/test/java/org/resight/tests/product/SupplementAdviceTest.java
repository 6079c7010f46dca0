package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.workflow.run.Inspection;

/** Follows the advice on tables of births, years and animals word for word. In a file, a tilde ends a line. */
class SupplementAdviceTest {
    private static final String YEARLY = "id,2001,2002,2003~A,1,0,1~B,0,1,1";
    private static final String UNDATED = "id,t1,t2,t3~A,1,0,1~B,0,1,1";

    @TempDir
    Path folder;

    /** The message of the refusal, or else those of the warnings and notes. */
    private String messages(String data) {
        try {
            return inspect(data).findings().stream().map(Finding::message).collect(Collectors.joining(" "));
        } catch (BadInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private Inspection inspect(String data) {
        Desk desk = new Desk(folder);
        desk.write("assessment.yaml", "data: {" + data + "}");
        return Inspection.of(ListedPlugins.BUILT_IN, desk.assessment());
    }

    /** The data once the advice, which the first message must give, has been followed. */
    private Dataset advised(String histories, String table, String before, String advice, String after) {
        Sheet.of(folder, "a.csv", histories);
        Sheet.of(folder, "b.csv", table);
        assertThat(messages(before)).contains(advice);
        assertThat(messages(after)).doesNotContain(advice);
        return inspect(after).prepared().data();
    }

    private Dataset withOption(String key, String table, String advice, String option) {
        return advised(
                YEARLY,
                table,
                "histories: a.csv, " + key + ": b.csv",
                advice,
                "histories: a.csv, " + key + ": {file: b.csv, " + option + "}");
    }

    @Test
    void theColumnsOfBirthsAndLossesAreNamed() {
        assertThat(withOption(
                                "births",
                                "year,kits~2002,4~2003,5",
                                "'columns' names others, as in {born: ",
                                "columns: {born: kits}")
                        .births())
                .containsExactly(new Births(2002, 4, 0), new Births(2003, 5, 0));
        assertThat(withOption(
                                "births",
                                "year,born,drowned~2002,4,1~2003,5,2",
                                "columns: {lost: NAME}",
                                "columns: {lost: drowned}")
                        .births())
                .containsExactly(new Births(2002, 4, 1), new Births(2003, 5, 2));
    }

    @Test
    void historiesWithoutYearsAreGivenTheirFirst() {
        String dated = "histories: {file: a.csv, first_year: 2001}, ";
        assertThat(advised(
                                UNDATED,
                                "year,born~2002,4~2003,5",
                                "histories: a.csv, births: b.csv",
                                "'first_year'",
                                dated + "births: b.csv")
                        .births())
                .containsExactly(new Births(2002, 4, 0), new Births(2003, 5, 0));
        assertThat(advised(
                                UNDATED,
                                "id,birth_year~A,2000~B,2002",
                                "histories: a.csv, catalog: b.csv",
                                "'first_year'",
                                dated + "catalog: b.csv")
                        .animals())
                .extracting(animal -> animal.catalog().birthYear())
                .containsExactly(2000, 2002);
    }

    @Test
    void theColumnOfOccasionsIsNamed() {
        assertThat(withOption(
                                "years",
                                "Winter,ice~2001,3~2002,4~2003,9",
                                "{occasion: Winter}",
                                "columns: {occasion: Winter}")
                        .occasions())
                .extracting(occasion -> occasion.covariates().get("ice").text())
                .containsExactly("3", "4", "9");
    }

    @Test
    void aCovariateOfTheYearsIsSettled() {
        assertThat(withOption("years", "year,boat~2001,1~2002,2~2003,x", "'factors'", "factors: [boat]")
                        .occasions()
                        .get(0)
                        .covariates())
                .containsEntry("boat", new Covariate.Level("1"));
        assertThat(withOption("years", "year,km~2001,\"1,250\"~2002,\"2,500\"~2003,900", "'decimal'", "decimal: point")
                        .occasions()
                        .get(0)
                        .covariates())
                .containsEntry("km", new Covariate.Numeric(1250));
    }

    @Test
    void occasionsThatAreNoYearsGetTheirTimesFromATable() {
        assertThat(advised(
                                "id,birth_year,pond,river,lake~A,2000,1,0,1~B,2002,0,1,1",
                                "occasion,time~pond,2001~river,2002~lake,2004",
                                "histories: {file: a.csv, occasions: [pond, river, lake]}",
                                "Give them their times under the key 'years'",
                                "histories: {file: a.csv, occasions: [pond, river, lake]}, years: b.csv")
                        .occasions())
                .extracting(Occasion::year)
                .containsExactly(2001, 2002, 2004);
    }

    @Test
    void anOccasionWithoutSightingsIsMarkedAsNotSampled() {
        String histories = "id,2001,2002,2003~A,1,0,1~B,1,0,1~C,1,0,1";
        assertThat(advised(
                                histories,
                                "year,sampled~2001,1~2002,0~2003,1",
                                "histories: a.csv",
                                "not sampled",
                                "histories: a.csv, years: b.csv")
                        .occasions())
                .extracting(Occasion::sampled)
                .containsExactly(true, false, true);
    }

    @Test
    void theCataloguesIdsAndSexesAreNamed() {
        assertThat(withOption(
                                "catalog",
                                "Nickname,sex~A,F~B,M",
                                "'columns' names another, as in {id: ",
                                "columns: {id: Nickname}")
                        .animals())
                .extracting(Animal::sex)
                .containsExactly(Sex.FEMALE, Sex.MALE);
        String codes = "sex_codes: {1: female, 2: male}";
        assertThat(withOption("catalog", "id,sex~A,2~B,1", codes, codes).animals())
                .extracting(Animal::sex)
                .containsExactly(Sex.MALE, Sex.FEMALE);
    }

    @Test
    void theCataloguesDatesAreSettled() {
        String table = "id,birth_date~A,01/12/2000~B,02/12/2001";
        assertThat(withOption("catalog", table, "date_order: dmy", "date_order: dmy, year_start: 1 December")
                        .animals())
                .extracting(animal -> animal.catalog().birthYear())
                .containsExactly(2001, 2002);
        String sightings = "sightings: {file: a.csv, year_start: 1 December}, catalog: ";
        assertThat(advised(
                                "id,date~A,2000-12-20~A,2002-03-01~B,2002-03-01",
                                "id,birth_date~A,2000-12-15~B,2001-12-24",
                                sightings + "b.csv",
                                "the same year_start",
                                sightings + "{file: b.csv, year_start: 1 December}")
                        .animals())
                .extracting(animal -> animal.catalog().birthYear())
                .containsExactly(2001, 2002);
    }
}
