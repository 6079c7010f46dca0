package org.resight.filter.animals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.data.LifeWindow;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;
import org.resight.importer.noaa.NoaaImporter;
import org.resight.tests.support.ReferenceData;

class AnimalFiltersTest {
    private static final Dataset DATA = Dataset.of(
            Occasion.years(2000, 3),
            List.of(
                    Animal.of("A1", CaptureHistory.parse("100"))
                            .withSex(Sex.FEMALE)
                            .withCatalog(new CatalogEntry(2000, null, null, null, null))
                            .withCovariates(
                                    Map.of("site", new Covariate.Level("North"), "mass", new Covariate.Numeric(2))),
                    Animal.of("B2", CaptureHistory.parse("01."))
                            .withCatalog(new CatalogEntry(null, 2002, null, null, null))
                            .withCovariates(Map.of("mass", new Covariate.Numeric(3))),
                    Animal.of("C3", CaptureHistory.parse("011"))
                            .withSex(Sex.MALE)
                            .withCatalog(new CatalogEntry(1999, 2002, null, null, null))));

    private final List<Finding> findings = new ArrayList<>();

    private Dataset apply(Filter filter, Dataset data, Map<String, ?> given) {
        return filter.apply(data, Options.of(filter, given), findings::add);
    }

    @ParameterizedTest
    @CsvSource({
        "sex, values, F, A1",
        "Site, values, north, A1",
        "mass, values, 3.0, B2",
        "mass, values, NA, C3",
        "mass, at_most, 2.5, A1",
        "sightings, at_least, 2, C3",
        "first_seen, values, 2000, A1"
    })
    void keepAndDropPartTheAnimalsBetweenThem(String column, String key, String value, String id) {
        Map<String, String> given = Map.of("column", column, key, value);
        assertThat(apply(new KeepFilter(), DATA, given).animals())
                .extracting(Animal::id)
                .containsExactly(id);
        assertThat(apply(new DropFilter(), DATA, given).animals())
                .extracting(Animal::id)
                .hasSize(2)
                .doesNotContain(id);
    }

    @Test
    void aMisspeltIdColumnOrValueIsRefusedWithASuggestion() {
        assertThatThrownBy(() -> apply(new DropFilter(), DATA, Map.of("ids", "a1")))
                .hasMessageContaining("Did you mean 'A1'?");
        assertThatThrownBy(() -> apply(new DropFilter(), DATA, Map.of("column", "sote", "values", "x")))
                .hasMessageContaining("Did you mean 'site'?");
        assertThatThrownBy(() -> apply(new DropFilter(), DATA, Map.of("column", "site", "values", "Nort")))
                .hasMessageContaining("Did you mean 'North'?");
        assertThatThrownBy(() -> apply(new DropFilter(), DATA, Map.of("ids", List.of("A1", "B2", "C3"))))
                .hasMessageContaining("no animals");
    }

    @Test
    void mergedIdsPoolWhatIsKnownUnderTheFirst() {
        Dataset merged = apply(new MergeFilter(), DATA, Map.of("ids", List.of("B2", "A1")));
        assertThat(merged.animals())
                .containsExactly(
                        Animal.of("B2", CaptureHistory.parse("110"))
                                .withSex(Sex.FEMALE)
                                .withCatalog(new CatalogEntry(2000, 2002, null, null, null))
                                .withCovariates(
                                        Map.of("site", new Covariate.Level("North"), "mass", new Covariate.Numeric(3))),
                        DATA.animals().get(2));
        assertThat(findings).extracting(Finding::code).containsExactly("merge-conflict");
    }

    @Test
    void idsWithDifferentBirthYearsCannotBeMerged() {
        assertThatThrownBy(() -> apply(new MergeFilter(), DATA, Map.of("ids", List.of(List.of("A1", "C3")))))
                .hasMessageContaining("different years of birth");
    }

    @Test
    void rowsWithOneIdAreMergedOnRequestAndADisputedSexIsUnknown() {
        Animal female = Animal.of("A", CaptureHistory.parse("100")).withSex(Sex.FEMALE);
        Dataset twice = DATA.withAnimals(
                List.of(female, female.withSex(Sex.MALE).withHistory(CaptureHistory.parse("001")), female));
        assertThat(apply(new MergeFilter(), twice, Map.of("duplicates", true)).animals())
                .containsExactly(Animal.of("A", CaptureHistory.parse("101")));
    }

    @Test
    void anAnimalIsDeadInItsDeathYearOnRequestUnlessItWasSeenAliveThen() {
        assertThat(apply(new CatalogFilter(), DATA, Map.of("dead_in_death_year", true))
                        .animals())
                .extracting(animal -> animal.states().deadAfter())
                .containsExactly(null, 2001, 2002);
    }

    @Test
    void noaasStatesFollowFromItsCatalogueAndOnlyThirtySixAgesChange() {
        NoaaImporter noaa = new NoaaImporter();
        Source source = Source.read(ReferenceData.file("data/right-whale/NARW_JS_inputs_2024.Rdata"));
        Dataset fitted = noaa.read(source, Options.of(noaa, Map.of()), Dataset.EMPTY, Findings.IGNORED);
        Dataset derived = apply(new CatalogFilter(), fitted, Map.of("alive_year_before", true));
        int aged = 0;
        for (int i = 0; i < fitted.animals().size(); i++) {
            Animal before = fitted.animals().get(i);
            Animal after = derived.animals().get(i);
            assertThat(LifeWindow.of(after, fitted.occasions()))
                    .as(before.name())
                    .isEqualTo(LifeWindow.of(before, fitted.occasions()));
            aged += Objects.equals(before.states().ageZero(), after.states().ageZero()) ? 0 : 1;
        }
        assertThat(aged).isEqualTo(36);
    }
}
