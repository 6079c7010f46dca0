package org.resight.model.jollyseber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.RandomStreams;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.api.model.Fit;
import org.resight.api.model.Simulation;
import org.resight.api.model.Summary;
import org.resight.numerics.parameter.Logit;

/** The simulator and the models were written apart, so each checks the other. */
class SimulationTest {
    private static Fit fit(Simulation simulation, Map<String, ?> options) {
        return Fits.fit(Fits.posterior(Fits.BIRTHS, simulation.data(), options), 1, Fits.SHORT);
    }

    private static void assertRecovers(Fit fit, Map<String, Double> truth, String... variables) {
        for (String variable : variables) {
            Summary summary = fit.summary(variable);
            assertThat(summary.mean()).as(variable).isCloseTo(truth.get(variable), within(4 * summary.sd()));
        }
    }

    /** Of the animals seen in a year, and picked by their histories, the share seen some years later. */
    private static double returnRate(Dataset data, int lag, BiPredicate<CaptureHistory, Integer> picked) {
        return data.animals().stream()
                .map(Animal::history)
                .flatMapToInt(history -> IntStream.range(1, history.length() - lag)
                        .filter(t -> picked.test(history, t))
                        .map(t -> history.isSeen(t + lag) ? 1 : 0))
                .average()
                .orElseThrow();
    }

    @Test
    void theSuggestedModelRecoversEveryEffect() {
        Simulation simulation = Fits.simulate(1, Fits.WHALES);
        Fit fit = fit(simulation, Fits.modelOf(simulation));

        assertThat(fit.draws().names()).containsAll(simulation.truth().keySet());
        assertThat(simulation.model()).containsEntry("survival", "~ age + female:adult + after(2008) + (1|year)");
        assertRecovers(
                fit,
                simulation.truth(),
                simulation.truth().keySet().stream()
                        .filter(name -> !name.contains("["))
                        .toArray(String[]::new));
        assertRecovers(
                fit,
                simulation.truth(),
                "N[2001]",
                "N[2015]",
                "N_female[2015]",
                "N_proven_female[2015]",
                "deaths[2010]");
    }

    @Test
    void theDefaultsAreLindensStudy() {
        Simulation simulation =
                Fits.simulate(2, Map.of("kappa", 0.3, "known_age", 0.6, "initial", 5000, "births", 300));
        List<Animal> animals = simulation.data().animals();
        double births = simulation.data().births().stream()
                .skip(1)
                .mapToInt(Births::born)
                .sum();

        assertThat(simulation.truth())
                .containsAllEntriesOf(Map.of("N[2001]", 5000.0, "survival", 0.95, "sighting", 0.8));
        assertThat(births).isCloseTo(19 * 300, within(4 * Math.sqrt(19 * 300)));
        assertThat((simulation.truth().get("N_super") - 5000) / births).isCloseTo(0.7, within(0.025));
        assertThat(animals.stream()
                        .filter(animal -> animal.history().isSeen(0))
                        .mapToInt(animal -> animal.catalog().birthYear() == null ? 0 : 1)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.6, within(0.03));
        assertThat(animals).noneMatch(animal -> Objects.equals(animal.catalog().birthYear(), 2020));
        assertThat(returnRate(simulation.data(), 1, CaptureHistory::isSeen)).isCloseTo(0.95 * 0.8, within(0.01));
    }

    @Test
    void theSameSeedGivesTheSameData() {
        assertThat(Fits.simulate(3, Fits.WHALES))
                .isEqualTo(Fits.simulate(3, Fits.WHALES))
                .isNotEqualTo(Fits.simulate(4, Fits.WHALES));
    }

    @Test
    void transientsAreNeverSeenAgain() {
        Dataset data =
                Fits.simulate(4, Map.of("transience", 0.4, "births", 400)).data();

        assertThat(returnRate(data, 1, (history, t) -> history.firstSeen().orElseThrow() == t))
                .isCloseTo(0.6 * 0.76, within(0.025));
        assertThat(returnRate(data, 1, (history, t) -> history.isSeen(t) && history.isSeen(t - 1)))
                .isCloseTo(0.76, within(0.015));
    }

    @Test
    void trapDependenceActsOnTheYearAfterASighting() {
        Dataset data = Fits.simulate(5, Map.of("trap_dependence", -1, "sighting", 0.5, "survival", 1, "initial", 2000))
                .data();

        assertThat(returnRate(data, 1, CaptureHistory::isSeen)).isCloseTo(Logit.inverse(-1), within(0.015));
        assertThat(returnRate(data, 1, (history, t) -> history.isSeen(t - 1) && !history.isSeen(t)))
                .isCloseTo(0.5, within(0.02));
    }

    @Test
    void foundDeathsBiasSurvivalLowUntilRecoveryIsModelled() {
        Simulation simulation = Fits.simulate(
                6,
                Map.of(
                        "recovery",
                        0.5,
                        "sighting",
                        0.3,
                        "survival",
                        0.9,
                        "occasions",
                        10,
                        "initial",
                        5000,
                        "births",
                        400));
        Summary published = fit(simulation, Map.of()).summary("survival");

        assertThat(published.mean()).isLessThan(0.9 - 4 * published.sd());
        assertRecovers(
                fit(simulation, Fits.modelOf(simulation)), simulation.truth(), "survival", "recovery", "N[2010]");
    }

    @Test
    void agingOnlyEntrantsBiasesKappaLowUntilThatIsModelled() {
        Simulation simulation = Fits.simulate(
                7,
                Map.of(
                        "known_age",
                        0.6,
                        "known_age_of",
                        "entrants",
                        "kappa",
                        0.3,
                        "sighting",
                        0.5,
                        "occasions",
                        10,
                        "initial",
                        5000,
                        "births",
                        300));
        Summary published = fit(simulation, Map.of()).summary("kappa");

        assertThat(published.mean()).isLessThan(0.3 - 4 * published.sd());
        assertRecovers(fit(simulation, Fits.modelOf(simulation)), simulation.truth(), "kappa", "known_age", "N[2001]");
    }

    @Test
    void aMeasurementThatHidesAnimalsStillGivesTheirNumber() {
        RandomGenerator random = RandomStreams.of(8, "mass", 0);
        List<Animal> animals = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            double mass = Math.rint(4 * random.nextGaussian()) / 4;
            String history = random.doubles(4)
                    .mapToObj(u -> u < Logit.inverse(mass - 0.7) ? "1" : "0")
                    .collect(Collectors.joining());
            animals.add(Animal.of("A" + i, CaptureHistory.parse(history))
                    .withCovariates(Map.of("mass", new Covariate.Numeric(mass))));
        }
        Dataset data = Dataset.of(Occasion.years(2001, 4), animals);
        Map<String, String> closed =
                Map.of("survival", "1", "gamma[2002]", "0", "gamma[2003]", "0", "gamma[2004]", "0");
        Summary pooled = Fits.fit(Fits.posterior(Fits.STANDARD, data, Map.of("fixed", closed)), 1, Fits.SHORT)
                .summary("N_super");
        Fit fit = Fits.fit(
                Fits.posterior(Fits.STANDARD, data, Map.of("fixed", closed, "sighting", "~ mass")), 1, Fits.SHORT);

        assertThat(pooled.mean()).isLessThan(1500 - 4 * pooled.sd());
        assertRecovers(fit, Map.of("N_super", 1500.0, "sighting.mass", 1.0), "N_super", "sighting.mass");
    }

    @Test
    void settingsThatDoNotFitTogetherAreRefused() {
        assertThatThrownBy(() -> Fits.simulate(1, Map.of("births", List.of(1, 2))))
                .hasMessageContainingAll("births", "20 years");
        assertThatThrownBy(() -> Fits.simulate(1, Map.of("survival_change", 1))).hasMessageContaining("change_after");
        assertThatThrownBy(() -> Fits.simulate(1, Map.of("initial", 5_000_000)))
                .hasMessageContaining("at most 50,000,000");
    }
}
