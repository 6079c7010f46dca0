package org.resight.model.jollyseber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.resight.api.BadInputException;
import org.resight.api.RandomStreams;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Sex;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.tests.support.FiniteDifferences;

/** What the models refuse, and what they say about data that they cannot fully use. */
class InputTest {
    private static final Dataset DATA =
            Fits.histories("1101", "0110", "1011", "0011", "1100").withBirths(Fits.births(2001, 2, 2, 2, 2));

    private static void assertRefused(Model model, Dataset data, Map<String, ?> options, String... words) {
        assertThatThrownBy(() -> Fits.posterior(model, data, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    private static List<String> findings(Model model, Dataset data, Map<String, ?> options) {
        List<String> codes = new ArrayList<>();
        Fits.posterior(model, data, options, finding -> codes.add(finding.code()));
        return codes;
    }

    private static Dataset born(int animal, int year) {
        return Fits.change(DATA, animal, each -> each.withCatalog(new CatalogEntry(year, null, null, null, null)));
    }

    @Test
    void anUnknownTermIsNamedWithASuggestion() {
        assertRefused(
                Fits.STANDARD, DATA, Map.of("survival", "~ agee"), "model.survival", "'agee'", "Did you mean 'age'");
    }

    @Test
    void termsThatTheModelOrDataCannotGiveAreRefused() {
        assertRefused(Fits.STANDARD, DATA, Map.of("survival", "~ (1|individual)"), "model.survival", "only sighting");
        assertRefused(
                Fits.STANDARD, DATA, Map.of("sighting", "~ female"), "model.sighting", "no animal's sex is known");
        assertRefused(Fits.STANDARD, DATA, Map.of("known_age", "~ age"), "model.known_age", "cannot depend on age");
        Dataset weighed =
                Fits.change(DATA, 0, animal -> animal.withCovariates(Map.of("mass", new Covariate.Numeric(2))));
        assertRefused(Fits.STANDARD, weighed, Map.of("survival", "~ mass"), "animal A2", "'mass'");
    }

    @Test
    void birthsMustCoverEveryYearButTheFirst() {
        assertRefused(Fits.BIRTHS, DATA.withBirths(List.of()), Map.of(), "data.births");
        assertRefused(Fits.BIRTHS, DATA.withBirths(Fits.births(2001, 2, 2, 2)), Map.of(), "data.births", "lack 2004");
        assertThat(findings(Fits.BIRTHS, DATA.withBirths(Fits.births(2002, 2, 2, 2)), Map.of()))
                .isEmpty();
    }

    @Test
    void anAnimalThatEnteredInAYearWithoutBirthsIsNamed() {
        Dataset data = born(1, 2002).withBirths(Fits.births(2001, 2, 0, 2, 2));

        assertRefused(Fits.BIRTHS, data, Map.of(), "animal A2", "entered in 2002", "no births");
    }

    @Test
    void aYoungSeenInTheLastYearIsRefusedUnlessTheYoungHaveMarks() {
        Dataset data = Fits.change(born(3, 2004), 3, animal -> animal.withHistory(CaptureHistory.parse("0001")));

        assertRefused(Fits.BIRTHS, data, Map.of(), "animal A4", "last year", "delayed_marking");
        assertThat(findings(Fits.BIRTHS, data.withDelayedMarking(false), Map.of()))
                .isEmpty();
    }

    @Test
    void contradictionsAreRefusedByName() {
        Dataset dead =
                Fits.change(DATA, 0, animal -> animal.withCatalog(new CatalogEntry(null, 2002, null, null, null)));
        assertRefused(Fits.STANDARD, dead, Map.of(), "animal A1", "after its death");
        assertRefused(
                Fits.STANDARD,
                DATA,
                Map.of("fixed", Map.of("sighting[2003]", "0")),
                "animal A2",
                "model.fixed",
                "A3, A4");
        assertRefused(Fits.STANDARD, DATA, Map.of("fixed", Map.of("sighting[2003]", "1")), "animal A1", "model.fixed");
        assertRefused(Fits.STANDARD, Fits.histories("000"), Map.of(), "no animal was seen");
        assertRefused(Fits.STANDARD, Fits.histories("1"), Map.of(), "at least 2");
    }

    @Test
    void aFixedFirstEntryRateLeavesKappaOnlyTheRoomThatIsLeft() {
        Posterior posterior =
                Fits.posterior(Fits.BIRTHS, DATA, Map.of("augment", 5, "fixed", Map.of("gamma[2001]", "0.9")));

        assertThat(posterior.prior("kappa").orElseThrow().lower()).isCloseTo(1 - 0.1 / 0.6, within(1e-12));
        assertRefused(Fits.BIRTHS, DATA, Map.of("augment", 0, "fixed", Map.of("kappa", "0")), "Raise model.augment");
    }

    @Test
    void ratesFixedAtOneGiveTheCountsThatFollowFromThem() {
        Dataset data = Fits.histories("1110", "0111", "1100", "0011");
        Posterior seenForSure = Fits.posterior(
                Fits.STANDARD, data, Map.of("sighting", "~ (1|individual)", "fixed", Map.of("sighting", "1")));
        Posterior immortal = Fits.posterior(Fits.STANDARD, data, Map.of("fixed", Map.of("survival", "1")));
        RandomGenerator random = RandomStreams.of(1, "fixed", 0);

        assertThat(Fits.draw(seenForSure, seenForSure.quantities(), seenForSure.start(random), random))
                .containsAllEntriesOf(
                        Map.of("N[2001]", 2.0, "N[2002]", 3.0, "N[2003]", 3.0, "N[2004]", 2.0, "N_super", 4.0));
        assertThat(Fits.draw(immortal, immortal.quantities(), immortal.start(random), random))
                .containsAllEntriesOf(
                        Map.of("deaths[2002]", 0.0, "deaths[2003]", 0.0, "deaths[2004]", 0.0, "survival", 1.0));
        FiniteDifferences.assertGradient((Density) seenForSure.density(), seenForSure.start(random));
        FiniteDifferences.assertGradient((Density) immortal.density(), immortal.start(random));
    }

    @Test
    void anOccasionFixedAtNoSightingIsOneNotSampled() {
        JollySeberPosterior dotted =
                Fits.posterior(Fits.STANDARD, Fits.histories("1.11", "0.10", "1.01"), Map.of("augment", 9));
        JollySeberPosterior fixed = Fits.posterior(
                Fits.STANDARD,
                Fits.histories("1011", "0010", "1001"),
                Map.of("augment", 9, "fixed", Map.of("sighting[2002]", "0")));
        double[] position = dotted.start(RandomStreams.of(1, "start", 0));

        assertThat(fixed.density().at(position)).isCloseTo(dotted.density().at(position), within(1e-12));
    }

    @Test
    void whatAModelCannotUseIsSaid() {
        Dataset grouped = DATA.withAnimals(DATA.animals().stream()
                .map(animal -> animal.withCovariates(
                        Map.of("colony", new Covariate.Level(animal.history().isSeen(0) ? "north" : "south"))))
                .toList());

        assertThat(findings(Fits.STANDARD, grouped, Map.of())).containsExactly("covariates-unused", "births-unused");
        assertThat(findings(Fits.STANDARD, Fits.histories("A0B", "0AA", "000"), Map.of()))
                .containsExactly("animals-left-out", "events-pooled");
        assertThat(findings(Fits.STANDARD, Fits.histories("1.1", "011"), Map.of()))
                .containsExactly("partly-sampled");
        assertThat(findings(Fits.STANDARD, Fits.histories("101", "001"), Map.of()))
                .containsExactly("occasion-without-sightings");
        assertThat(findings(Fits.STANDARD, Fits.histories("1.1", "0.1"), Map.of()))
                .containsExactly("entries-not-identified");
        assertThat(findings(Fits.BIRTHS, Fits.change(DATA, 0, animal -> animal.withSex(Sex.FEMALE)), Map.of()))
                .containsExactly("one-sex-known");
        assertThat(findings(Fits.BIRTHS, DATA, Map.of("survival", "~ age"))).contains("no-known-ages");
    }

    @Test
    void theChosenAugmentGivesTheSamePosteriorWhenItIsGiven() {
        JollySeberPosterior chosen = Fits.posterior(Fits.BIRTHS, DATA, Map.of());
        JollySeberPosterior given = Fits.posterior(Fits.BIRTHS, DATA, chosen.chosenOptions());
        double[] position = chosen.start(RandomStreams.of(1, "start", 0));

        assertThat(chosen.chosenOptions()).containsOnlyKeys("augment");
        assertThat(given.chosenOptions()).isEmpty();
        assertThat(given.start(RandomStreams.of(1, "start", 0))).containsExactly(position);
        assertThat(given.density().at(position)).isEqualTo(chosen.density().at(position));
    }

    @Test
    void eachModelOffersItselfOnlyForDataThatItCanFit() {
        assertThat(Fits.BIRTHS.suggest(DATA).orElseThrow().preference())
                .isGreaterThan(Fits.STANDARD.suggest(DATA).orElseThrow().preference());
        assertThat(Fits.BIRTHS.suggest(DATA.withBirths(List.of()))).isEmpty();
        assertThat(Fits.STANDARD.suggest(Fits.histories("1"))).isEmpty();
    }
}
