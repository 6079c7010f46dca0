package org.resight.model.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.RandomStreams;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sessions;
import org.resight.api.model.Replicator;
import org.resight.numerics.parameter.Logit;

/** The terms that every family gets from the modelling layer. */
class TermsTest {
    private static final List<Occasion> YEARS = Occasion.years(2001, 4);
    private static final List<String> HISTORIES = List.of("1101", "1010", "0110", "1000", "0111", "0011");

    private static Dataset with(Function<Integer, Map<String, Covariate>> covariates) {
        Dataset data = Trial.data(YEARS, HISTORIES);
        return data.withAnimals(IntStream.range(0, HISTORIES.size())
                .mapToObj(i -> data.animals().get(i).withCovariates(covariates.apply(i)))
                .toList());
    }

    private static Trial cjs(Dataset data, Map<String, ?> options) {
        return new Trial(new CormackJollySeber(), data, options, 1);
    }

    @Test
    void anAnimalLostOnCaptureTellsNothingAfterwards() {
        Trial trial = cjs(Trial.data(YEARS, List.of("1010x", "1101")), Map.of());
        double survival = trial.values.get("survival");
        double sighting = trial.values.get("sighting");

        assertThat(trial.probabilities().get("1010x"))
                .isCloseTo(survival * (1 - sighting) * survival * sighting, within(1e-12));
        assertThat(trial.posterior.likelihood().orElseThrow().sampleSize()).isEqualTo(3);
    }

    @Test
    void aChangingCovariateActsOnTheIntervalThatStartsAtItsOccasion() {
        Dataset data = with(i -> Map.of(
                "mass2001",
                new Covariate.Numeric(i),
                "mass2002",
                new Covariate.Numeric(10 + i),
                "mass2003",
                new Covariate.Numeric(5 - 2 * i)));
        Trial trial = cjs(data, Map.of("survival", "~ mass", "fixed", Map.of("sighting", "0.5")));

        double expected = DoubleStream.of(0, 10, 5)
                .map(mass -> 0.5
                        * Logit.inverse(
                                trial.values.get("survival.intercept") + mass * trial.values.get("survival.mass")))
                .reduce(1, (a, b) -> a * b);
        assertThat(trial.probabilities().get("1101")).isCloseTo(expected, within(1e-12));
        trial.assertGradients();
    }

    @Test
    void aMeasurementsOriginAndUnitChangeNoPosterior() {
        double[] position = {0.4, -0.7, 0.2};
        double[] logs = Stream.of(
                        with(i -> Map.of("mass", new Covariate.Numeric(i * i))),
                        with(i -> Map.of("mass", new Covariate.Numeric(2000 + i * i / 100.0))))
                .mapToDouble(data -> cjs(data, Map.of("survival", "~ mass"))
                        .posterior
                        .density()
                        .at(position))
                .toArray();

        assertThat(logs[1]).isCloseTo(logs[0], within(1e-7));
    }

    @Test
    void theUnitOfTimeChangesNoPosterior() {
        double[] position = {0.4, -0.7};
        double[] logs = DoubleStream.of(1, 2 / 365.0, 30)
                .mapToObj(length -> Trial.data(Sessions.numbered(List.of(length, length, 2 * length)), HISTORIES))
                .mapToDouble(data -> cjs(data, Map.of()).posterior.density().at(position))
                .toArray();

        assertThat(logs).containsExactly(new double[] {logs[0], logs[0], logs[0]}, within(1e-9));
    }

    @Test
    void termsOfHistoryNameTheirClasses() {
        Trial trial = cjs(Trial.data(YEARS, HISTORIES), Map.of("survival", "~ cohort", "sighting", "~ seen_last"));
        double survival = trial.values.get("survival[cohort=2001]");
        double after = trial.values.get("sighting[seen_last=1]");

        assertThat(trial.probabilities().get("1101"))
                .isCloseTo(
                        Math.pow(survival, 3) * after * (1 - after) * trial.values.get("sighting[seen_last=0]"),
                        within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 2})
    void anIndividualEffectIsIntegratedOut(double sd) {
        Map<String, ?> options = Map.of(
                "sighting",
                "~ (1|individual)",
                "likelihood",
                "huggins",
                "fixed",
                Map.of("sighting.sd(individual)", Double.toString(sd)));
        Trial trial = new Trial(new Closed(), Trial.data(YEARS, HISTORIES), options, 1);
        IntToDoubleFunction ofSightings = seen -> new SimpsonIntegrator()
                .integrate(
                        1_000_000,
                        u -> {
                            double p = Logit.inverse(trial.values.get("sighting.intercept") + sd * u);
                            return Math.pow(p, seen)
                                    * Math.pow(1 - p, 4 - seen)
                                    * Math.exp(-u * u / 2)
                                    / Math.sqrt(2 * Math.PI);
                        },
                        -9,
                        9);

        assertThat(trial.probabilities().get("1101"))
                .isCloseTo(ofSightings.applyAsDouble(3) / (1 - ofSightings.applyAsDouble(0)), withinPercentage(0.02));
        trial.assertGradients();
    }

    @Test
    void randomYearEffectsHaveExactGradients() {
        Trial trial = cjs(
                Trial.data(YEARS, HISTORIES),
                Map.of("survival", "~ (1|year)", "sighting", "~ (1|year) + (1|individual)"));

        assertThat(trial.target.randomEffects()).hasSize(6);
        trial.assertGradients();
    }

    @Test
    void replicatesHaveTheModelsProbabilities() {
        Dataset data = Trial.data(YEARS, List.of("1000", "1001", "1010", "1011", "1100", "1101", "1110", "1111"));
        Trial trial = cjs(data, Map.of("survival", "~ year", "sighting", "~ seen_last + mixture"));
        Replicator replicator = trial.target.replicator().orElseThrow();
        RandomGenerator random = RandomStreams.of(1, "replicates", 0);
        Map<String, Long> counts = IntStream.range(0, 1000)
                .boxed()
                .flatMap(i -> replicator.replicate(trial.position, random).stream())
                .collect(Collectors.groupingBy(history -> String.join("", history.events()), Collectors.counting()));

        trial.probabilities()
                .forEach((history, chance) -> assertThat(counts.getOrDefault(history, 0L) / 8000.0)
                        .as(history)
                        .isCloseTo(chance, within(4 * Math.sqrt(chance / 8000))));
    }

    @Test
    void whatTheModelDoesNotUseOrCannotKnowIsSaid() {
        Dataset data = with(
                i -> Map.of("mass", new Covariate.Numeric(i), "site", new Covariate.Level(i == 0 ? "east" : "west")));

        assertThat(cjs(data, Map.of("survival", "~ site")).findings)
                .extracting(Finding::code)
                .containsExactlyInAnyOrder("covariates-unused", "level-with-one-animal");
        assertThat(cjs(with(i -> Map.of("site", new Covariate.Level("west"))), Map.of()).findings)
                .extracting(Finding::code)
                .doesNotContain("covariates-unused");
        assertThatThrownBy(() -> new Trial(new Closed(), data, Map.of("sighting", "~ mass"), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Set model.likelihood to huggins");
        assertThat(new Trial(new Closed(), data, Map.of("sighting", "~ mass", "likelihood", "huggins"), 1)
                        .values.get("N"))
                .isGreaterThan(6);
        assertThatThrownBy(() -> cjs(data, Map.of("survival", "~ mas"))).hasMessageContaining("model.survival", "mass");
        assertThatThrownBy(() -> cjs(data, Map.of("fixed", Map.of("sighting[2002]", "0"))))
                .hasMessageContaining("1101", "impossible");
    }
}
