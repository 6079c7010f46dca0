package org.resight.importer.sightings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.data.Importer;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;
import org.resight.tests.support.Mutations;
import org.resight.tests.support.ReferenceData;

class SightingsImporterTest {
    private static final Map<String, String> WINTER = Map.of("year_start", "1 December");

    private final List<Finding> findings = new ArrayList<>();

    private Dataset read(Importer importer, Source source, Map<String, ?> given, Dataset soFar) {
        return importer.read(source, Options.of(importer, given), soFar, findings::add);
    }

    private Dataset sightings(String text, Map<String, ?> given) {
        return read(new SightingsImporter(), new Source("test.csv", text.getBytes(UTF_8)), given, Dataset.EMPTY);
    }

    private Dataset catalog(String text, Map<String, ?> given, Dataset soFar) {
        return read(new CatalogImporter(), new Source("test.csv", text.getBytes(UTF_8)), given, soFar);
    }

    private Finding finding(String code) {
        return findings.stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> histories(Dataset data) {
        return data.animals().stream()
                .map(animal ->
                        animal.id() + ":" + String.join("", animal.history().events()))
                .toList();
    }

    @Test
    void aSurveyYearIsNamedForTheYearInWhichItEnds() {
        Dataset data = sightings("id,date,calf\nB,2019-12-01,J0\nA,2019-11-30,\nB,2020-11-30,J1-\n", WINTER);
        assertThat(data.labels()).containsExactly("2019", "2020");
        assertThat(histories(data)).containsExactly("A:10", "B:01");
        assertThat(data.animals().get(1).encounters())
                .containsExactly(
                        new Encounter(LocalDate.of(2019, 12, 1), 2020, "J0"),
                        new Encounter(LocalDate.of(2020, 11, 30), 2020, "J1-"));
        assertThat(findings).isEmpty();
    }

    @Property(tries = 100, seed = "1")
    void sightingsWrittenInAnyOrderAndSpellingReadBackTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                List.of("uuuu-MM-dd", "d/M/uuuu", "MM/dd/uuuu", "d MMM uuuu", "dd.MM.uu")
                        .get(random.nextInt(5)),
                Locale.ENGLISH);
        List<String> rows = new ArrayList<>();
        List<Animal> animals = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            CaptureHistory history = CaptureHistory.parse(
                    i == 0
                            ? "1111"
                            : Integer.toBinaryString(17 + random.nextInt(15)).substring(1));
            boolean decisive = i == 0;
            List<Encounter> seen = history.seenOccasions()
                    .mapToObj(t -> new Encounter(
                            LocalDate.of(1998 + t, 12, 1).plusDays(decisive ? 20 : random.nextInt(365)),
                            1999 + t,
                            random.nextBoolean() ? "" : "J1+"))
                    .toList();
            Animal animal = Animal.of("W" + i, history).withEncounters(seen);
            seen.forEach(one -> rows.add(animal.id() + ";" + format.format(one.date()) + ";" + one.label()));
            animals.add(animal);
        }
        Collections.shuffle(rows, random);
        Dataset read = sightings("id;date;label\n" + String.join("\n", rows), WINTER);
        assertThat(read.withAnimals(
                        read.animals().stream().map(animal -> animal.withRow(0)).toList()))
                .isEqualTo(Dataset.of(Occasion.years(1999, 4), animals));
    }

    @Test
    void aYearWithoutSightingsWasNotSampledUnlessTheOptionSaysSo() {
        String text = "id,year\nA,2001\nA,2003\n";
        assertThat(histories(sightings(text, Map.of()))).containsExactly("A:1.1");
        assertThat(finding("empty-years").message()).contains("2002", "empty_years");
        assertThat(histories(sightings(text, Map.of("empty_years", "sampled")))).containsExactly("A:101");
    }

    @Test
    void rowsWithoutIdOrDateAreLeftOutAndCounted() {
        assertThat(histories(sightings("id,date\nA,2001-05-01\n,2001-05-01\nB,\nC,2001\n", WINTER)))
                .containsExactly("A:1");
        assertThat(finding("sightings-without-id").message()).contains("1 row (3)");
        assertThat(finding("sightings-without-date").message()).contains("2 rows (4, 5)");
    }

    @Test
    void idsThatDifferInCaseAreOneAnimalUnlessTheOptionSaysNot() {
        String text = "id,year\nrb,2001\nRB,2002\n";
        assertThat(histories(sightings(text, Map.of()))).containsExactly("RB:11");
        assertThat(finding("id-case").animals()).containsExactly("RB");
        assertThat(histories(sightings(text, Map.of("case_sensitive", true)))).containsExactly("RB:01", "rb:10");
    }

    @Test
    void onlyColumnsThatNeverDifferWithinAnAnimalAreCovariates() {
        Dataset data = sightings("id,year,pod,depth\nA,2001,J,3\nA,2002,,4\n", Map.of());
        assertThat(data.animals().get(0).covariates()).isEqualTo(Map.of("pod", new Covariate.Level("J")));
        assertThat(finding("column-ignored").message()).contains("'depth'");
    }

    @Test
    void aCarcassGivesTheDeathYearAndNoSighting() {
        Dataset data = sightings("id,year,dead\nA,2001,0\nA,2002,1\nB,2002,\n", Map.of());
        assertThat(histories(data)).containsExactly("A:10", "B:01");
        assertThat(data.animals().get(0).states().deadAfter()).isEqualTo(2002);
    }

    @Test
    void aRowThatSaysNotSeenIsNoSightingThoughItsYearWasSampled() {
        assertThat(histories(sightings("id,year,seen\nA,2001,1\nA,2002,0\n", Map.of())))
                .containsExactly("A:10");
        sightings("id,year,y\nA,2001,1\nA,2002,0\n", Map.of());
        assertThat(finding("rows-as-sightings").message()).contains("'y'");
    }

    @Test
    void labelsCanBeTheEvents() {
        Dataset data =
                sightings("id,date,state\nA,2001-06-01,B\nA,2001-05-01,N\nA,2002-05-01,N\n", Map.of("events", "label"));
        assertThat(histories(data)).containsExactly("A:BN");
        assertThat(finding("labels-conflict").animals()).containsExactly("A");
    }

    @Test
    void theCatalogueDescribesTheAnimalsAndMismatchesAreFindings() {
        Dataset seen = sightings("id,date\n0012,2000-12-15\nB,2002-01-01\n", WINTER);
        String text = "id,sex,birth_date,death_year,pod\n12,F,2000-12-10,2005,J\nZ,M,,,K\n";
        assertThatThrownBy(() -> catalog(text, Map.of(), seen)).hasMessageContaining("same year_start");
        Animal calf = catalog(text, WINTER, seen).animals().get(0);
        assertThat(calf.sex()).isEqualTo(Sex.FEMALE);
        assertThat(calf.states()).isEqualTo(new KnownStates(2001, 2001, 2005, 2005, 2001, null));
        assertThat(finding("id-spelling").animals()).containsExactly("0012");
        assertThat(finding("not-in-catalog").animals()).containsExactly("B");
        assertThat(finding("not-sighted").animals()).containsExactly("Z");
    }

    @Test
    void aCatalogueWithTwoStoriesOrNoMatchIsRefused() {
        Dataset seen = sightings("id,year\nA,2001\n", Map.of());
        assertThatThrownBy(() -> catalog("id,sex\nA,F\nA,M\n", Map.of(), seen))
                .hasMessageContaining("row 3: the id 'A' is in row 2 too");
        assertThatThrownBy(() -> catalog("id,sex\nB,F\n", Map.of(), seen)).hasMessageContaining("none of its ids");
    }

    @Test
    void theWhaleSharksHaveTheirPublishedCountsAndFindings() {
        Source source = Source.read(ReferenceData.file("data/wildbook/whaleshark_encounters_2.csv"));
        Dataset data = read(new WildbookImporter(), source, Map.of(), Dataset.EMPTY);
        assertThat(data.animals()).hasSize(99);
        assertThat(data.animals().stream()
                        .mapToInt(animal -> animal.encounters().size())
                        .sum())
                .isEqualTo(1016);
        assertThat(data.labels()).startsWith("1986").endsWith("2016");
        assertThat(finding("not-approved").message()).contains("2 rows");
        List<String> disputed = finding("sex-conflict").animals();
        assertThat(data.animals().stream().filter(animal -> disputed.contains(animal.id())))
                .hasSize(10)
                .allMatch(animal -> animal.sex() == Sex.UNKNOWN);
    }

    @Test
    void wildbooksPrefixedHeadersAndUnknownDaysAreUnderstood() {
        Source source = new Source("export.csv", """
                Encounter.catalogNumber,MarkedIndividual.individualID,Encounter.year,Encounter.month,Encounter.day,Encounter.sex,Encounter.state
                e1,A,2001,-1,0,male,approved
                e2,Unassigned,2001,2,3,,approved
                e3,A,2002,2,3,unknown,unapproved
                """.getBytes(UTF_8));
        WildbookImporter wildbook = new WildbookImporter();
        assertThat(wildbook.recognize(source, Options.of(wildbook, Map.of()))).isEqualTo(Importer.Match.CERTAIN);
        Dataset data = read(wildbook, source, Map.of("only", Map.of("Encounter.state", "approved")), Dataset.EMPTY);
        assertThat(histories(data)).containsExactly("A:1");
        assertThat(data.animals().get(0).sex()).isEqualTo(Sex.MALE);
    }

    @Test
    void damagedTablesGiveDataOrARefusal() throws IOException {
        Path examples = Path.of(System.getProperty("resight.root"), "data", "formats");
        byte[] dated = Files.readAllBytes(examples.resolve("sightings.csv"));
        byte[] listed = Files.readAllBytes(examples.resolve("catalog.csv"));
        byte[] parted =
                "id,year,month,day,dead,sex,dob\nA,2001,Feb,28,0,F,1/13/1999\nB,2002,12,31,1,M,\nB,2001,0,0,0,M,\n"
                        .getBytes(UTF_8);
        Dataset seen = read(new SightingsImporter(), new Source("test.csv", dated), WINTER, Dataset.EMPTY);
        Random random = new Random(1);
        int tries = Integer.getInteger("fuzz.tries", 1200);
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            Source source = new Source(
                    "test.csv", Mutations.of(List.of(listed, dated, parted).get(i % 3), random));
            try {
                read(
                        i % 3 == 0 ? new CatalogImporter() : new SightingsImporter(),
                        source,
                        WINTER,
                        i % 3 == 0 ? seen : Dataset.EMPTY);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, tries - 1);
    }
}
