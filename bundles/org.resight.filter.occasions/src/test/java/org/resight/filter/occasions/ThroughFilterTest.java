package org.resight.filter.occasions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;
import org.resight.importer.noaa.NoaaImporter;
import org.resight.tests.support.ReferenceData;

class ThroughFilterTest {
    private static final int CUT = 2004;

    private static Dataset peel(Dataset data, Map<String, ?> given) {
        ThroughFilter filter = new ThroughFilter();
        return filter.apply(data, Options.of(filter, given), Findings.IGNORED);
    }

    @ParameterizedTest
    @CsvSource({"2019, 706", "2020, 713", "2021, 721"})
    void thePeelsOfTheRightWhalesHoldTheExpectedAnimals(int year, int whales) {
        NoaaImporter noaa = new NoaaImporter();
        Source source = Source.read(ReferenceData.file("data/right-whale/NARW_JS_inputs_2024.Rdata"));
        Dataset peeled = peel(
                noaa.read(source, Options.of(noaa, Map.of()), Dataset.EMPTY, Findings.IGNORED), Map.of("year", year));
        assertThat(peeled.animals()).hasSize(whales);
        assertThat(peeled.labels()).endsWith(Integer.toString(year));
    }

    @Property(tries = 200, seed = "1")
    void nothingAfterTheYearChangesThePeel(@ForAll long past, @ForAll long future, @ForAll long otherFuture) {
        assertThat(peel(world(past, future), Map.of("year", CUT)))
                .isEqualTo(peel(world(past, otherFuture), Map.of("year", CUT)));
    }

    /** Animals whose lives up to the cut come from one stream, and all that follows from another. */
    private static Dataset world(long pastSeed, long futureSeed) {
        Random past = new Random(pastSeed);
        Random future = new Random(futureSeed);
        int later = 1 + future.nextInt(4);
        List<Animal> animals = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            Integer born = past.nextBoolean() ? (Integer) (1995 + past.nextInt(5)) : null;
            Integer died = past.nextInt(4) == 0 ? (Integer) CUT : null;
            Integer calved = past.nextBoolean() ? (Integer) 2003 : afterCut(future);
            Integer lastHeardOf = 2002 + past.nextInt(3);
            Integer heardOfLater = died == null ? afterCut(future) : null;
            String history = bits(past, 5) + (died == null ? bits(future, later) : "0".repeat(later));
            CatalogEntry entry = new CatalogEntry(
                    born,
                    died != null ? died : afterCut(future),
                    null,
                    heardOfLater != null ? heardOfLater : lastHeardOf,
                    calved);
            animals.add(Animal.of("A" + i, CaptureHistory.parse(history))
                    .withCatalog(entry)
                    .withLostOnCapture(history.lastIndexOf('1') >= 5 && future.nextBoolean())
                    .withEncounters(CaptureHistory.parse(history)
                            .seenOccasions()
                            .mapToObj(t -> new Encounter(LocalDate.of(2000 + t, 6, 1), 2000 + t, ""))
                            .toList()));
        }
        for (int i = future.nextInt(5); i > 0; i--) {
            animals.add(Animal.of("B" + i, CaptureHistory.parse("00000" + bits(future, later))));
        }
        return Dataset.of(Occasion.years(2000, 5 + later), animals)
                .withBirths(List.of(new Births(CUT, past.nextInt(9), 0), new Births(CUT + 1, future.nextInt(9), 0)));
    }

    private static Integer afterCut(Random random) {
        return random.nextBoolean() ? (Integer) (CUT + 1 + random.nextInt(3)) : null;
    }

    private static String bits(Random random, int count) {
        return random.ints(count, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
    }

    @Test
    void theYoungOfTheLastYearAreDroppedOnlyWithDelayedMarking() {
        Animal calf = Animal.of("calf", CaptureHistory.parse("011"))
                .withCatalog(new CatalogEntry(2001, null, null, null, null));
        Dataset data = Dataset.of(Occasion.years(2000, 3), List.of(calf));
        assertThat(peel(data, Map.of("year", 2001)).animals()).hasSize(1);
        assertThat(peel(data.withDelayedMarking(true), Map.of("year", 2001)).animals())
                .isEmpty();
    }

    @Test
    void aDeathByTheYearIsKept() {
        Animal dead =
                Animal.of("A", CaptureHistory.parse("100")).withCatalog(new CatalogEntry(null, 2001, null, null, null));
        Dataset peeled = peel(Dataset.of(Occasion.years(2000, 3), List.of(dead)), Map.of("year", 2001));
        assertThat(peeled.animals().get(0).states()).isEqualTo(new KnownStates(null, null, 2001, 2001, null, null));
    }

    @Test
    void adultsSeenInTheNextSeasonAreKnownAliveOnRequest() {
        Animal winter = Animal.of("winter", CaptureHistory.parse("101"))
                .withEncounters(List.of(new Encounter(LocalDate.of(2001, 12, 20), 2002, "")));
        Animal summer =
                winter.withId("summer").withEncounters(List.of(new Encounter(LocalDate.of(2002, 7, 1), 2002, "")));
        Animal young = winter.withId("young").withCatalog(new CatalogEntry(2000, null, null, null, null));
        Dataset data = Dataset.of(Occasion.years(2000, 3), List.of(winter, summer, young));
        assertThat(peel(data, Map.of("year", 2001, "next_season_until", "31 March"))
                        .animals())
                .extracting(animal -> animal.states().aliveThrough())
                .containsExactly(2001, null, null);
    }

    @Test
    void aYearOutsideTheStudyIsRefused() {
        assertThatThrownBy(() -> peel(world(1, 1), Map.of("year", 204)))
                .hasMessageContaining("found 204, but it must be a year of the study, 2000 to");
    }
}
