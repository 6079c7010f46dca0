package org.resight.model.multievent.calves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Finding;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.data.Filter;
import org.resight.api.plugin.Options;
import org.resight.model.multievent.Fits;

class SurveyFiltersTest {
    private static final CalfLabelsFilter POOL = new CalfLabelsFilter();
    private static final FalseAssociationsFilter DROP = new FalseAssociationsFilter();

    private final List<Finding> findings = new ArrayList<>();

    /** One adult, seen in one season on a day for each label. */
    private static Dataset season(String... labels) {
        Dataset data = Fits.data("10");
        List<Encounter> encounters = IntStream.range(0, labels.length)
                .mapToObj(day -> new Encounter(LocalDate.of(2001, 7, 1 + day), 2001, labels[day].strip()))
                .toList();
        return data.withAnimals(List.of(data.animals().get(0).withEncounters(encounters)));
    }

    private Dataset apply(Filter filter, Dataset data) {
        return filter.apply(data, Options.of(filter, Map.of()), findings::add);
    }

    private static Dataset simulated(String yaml) {
        MotherCalfSimulator simulator = new MotherCalfSimulator();
        return simulator
                .simulate(Fits.options(simulator, Fits.yaml(yaml)), Fits.random(1))
                .data();
    }

    private static long calfYears(Dataset data) {
        return data.animals().stream()
                .flatMap(animal -> animal.history().events().stream())
                .filter(event -> event.length() > 1)
                .count();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' & '              | 1       | false
            J0 & & J0          | J0      | false
            J0 & Unk           | J0      | false
            Unk & Unk          | Unk     | false
            J0 & J1-           | J1-     | false
            J2+ & J3+          | J2+     | false
            J4 & J4+           | J4+     | false
            J1- & J1+          | Unk     | false
            J0 & J2+           | J2+ J0  | false
            J1- & J3 & J0      | J3 J1-  | false
            J0 Unk & J1+       | J1+ J0  | false
            Unk J1+            | J1+ Unk | false
            J1+ J2+            | J1+ J2+ | false
            J3+ J0 & J2+ J1-   | J2+ J1- | false
            J1 & J2            | J2-     | true
            J0 & J1            | J1-     | true
            J0 & J2 & J4       | J2+ J0  | true
            """)
    void aSeasonsLabelsBecomeOneEvent(String labels, String event, boolean conflict) {
        Dataset pooled = apply(POOL, season(labels.split("&", -1)));
        assertThat(pooled.animals().get(0).history().events()).containsExactly(event, "0");
        assertThat(findings).hasSize(conflict ? 1 : 0);
    }

    @Property(tries = 300, seed = "1")
    void whateverIsRecordedThePooledEventIsOneOfTheModels(@ForAll long seed) {
        Rules rules = Rules.of(Options.of(POOL, Map.of()));
        CalfEvents events = new CalfEvents(rules);
        RandomGenerator random = Fits.random(seed);
        List<List<Integer>> records = Stream.generate(
                        () -> random.ints(random.nextInt(4), 0, 12).boxed().toList())
                .limit(random.nextInt(1, 5))
                .toList();
        assertThat(events.names())
                .contains(events.nameOf(
                        new SeasonLabels(rules, events).pool(records).labels()));
    }

    @Test
    void anUnknownLabelIsRefusedWithItsAnimalAndDate() {
        assertThatThrownBy(() -> apply(POOL, season("J0", "calf")))
                .hasMessageContaining("animal a1, 2001-07-02")
                .hasMessageContaining("'calf'");
    }

    @Test
    void theModelRefusesLabelsThatWereNotPooled() {
        assertThatThrownBy(() -> Fits.posterior(new MotherCalfModel(), season("J0"), Map.of(), findings::add))
                .hasMessageContaining("calf-labels");
    }

    @Test
    void poolingSimulatedSurveysGivesBackTheHistories() {
        Dataset data = simulated("{surveys: 5, detection: 0.9}");
        assertThat(apply(POOL, data)).isEqualTo(data);
        assertThat(findings).isEmpty();
    }

    @Test
    void aCalfOnOneDayIsDroppedAndOnTwoKeptInEitherOrderOfTheFilters() {
        Dataset once = season("J0", "");
        assertThat(calfYears(apply(DROP, apply(POOL, once)))).isZero();
        assertThat(calfYears(apply(POOL, apply(DROP, once)))).isZero();
        assertThat(calfYears(apply(POOL, apply(DROP, season("J0", "J1-"))))).isOne();
    }

    @Test
    void falseCalvesAreSimulatedAtTheirRateAndMostAreFilteredOut() {
        Dataset clean = simulated("{surveys: 6, animals: 2000}");
        Dataset mixed = simulated("{surveys: 6, animals: 2000, false_associations: 0.03}");
        long alone = clean.animals().stream()
                .flatMap(animal -> animal.history().events().stream())
                .filter("1"::equals)
                .count();
        long added = calfYears(mixed) - calfYears(clean);
        assertThat((double) added).isCloseTo(0.03 * alone, withinPercentage(30));
        assertThat(calfYears(apply(DROP, mixed)) - calfYears(apply(DROP, clean)))
                .isLessThan(added / 2);
        assertThat(Fits.posterior(new MotherCalfModel(), mixed, Map.of(), findings::add)
                        .dimension())
                .isEqualTo(31);
    }
}
