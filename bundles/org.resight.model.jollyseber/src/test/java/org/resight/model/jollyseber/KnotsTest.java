package org.resight.model.jollyseber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Execution;
import org.resight.api.RandomStreams;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Quantities;
import org.resight.api.model.Sample;
import org.resight.api.model.Summary;
import org.resight.diagnostics.ConvergenceCheck;
import org.resight.diagnostics.DerivedDraws;
import org.resight.diagnostics.Summaries;

/** Interpolation in a measurement, against the model that gives every value a stratum of its own. */
class KnotsTest {
    private static final Dataset DATA = measured(Fits.simulate(3, Fits.WHALES).data());

    private static Dataset measured(Dataset data) {
        RandomGenerator random = RandomStreams.of(1, "mass", 0);
        return data.withAnimals(data.animals().stream()
                .map(animal -> animal.withCovariates(Map.of(
                        "mass",
                                new Covariate.Numeric(
                                        0.1 * animal.history().sightings() + Math.exp(0.4 * random.nextGaussian()) - 2),
                        "site", new Covariate.Level(random.nextInt(4) == 0 ? "north" : "south"))))
                .toList());
    }

    /** With priors of the user's own, coefficients are not standardised, and a position means the same in both models. */
    private static JollySeberPosterior posterior(String survival, String sighting, int refinement) {
        return Fits.posterior(
                Fits.BIRTHS,
                DATA,
                Map.of(
                        "survival",
                        survival,
                        "sighting",
                        sighting,
                        "augment",
                        400,
                        "grid_refinement",
                        refinement,
                        "priors",
                        Map.of("coefficients", "normal(0, 2)", "intercepts", "normal(0, 2)")));
    }

    /** Near a start, with every slope of mass at this value. */
    private static double[] position(JollySeberPosterior posterior, double slope) {
        double[] position = posterior.start(RandomStreams.of(2, "start", 0));
        for (int slot = 0; slot < posterior.model.parameters.size(); slot++) {
            if (posterior.variables().get(slot).name().endsWith(".mass")) {
                double[] before = new double[posterior.model.parameters.size()];
                double[] after = before.clone();
                posterior.model.parameters.constrain(position, before);
                for (int k = 0; k < position.length; k++) {
                    position[k] += 1;
                    posterior.model.parameters.constrain(position, after);
                    position[k] += after[slot] == before[slot]
                            ? -1
                            : (slope - before[slot]) / (after[slot] - before[slot]) - 1;
                }
            }
        }
        return position;
    }

    @ParameterizedTest
    @CsvSource({
        "~ mass + age, ~ mass + (1|individual)",
        "~ mass + I(mass^2), ~ site + female",
        "~ (1|year), ~ mass + seen_before"
    })
    void theLikelihoodItsGradientAndEachAnimalsPartAreThoseOfTheExactModel(String survival, String sighting) {
        JollySeberPosterior knotted = posterior(survival, sighting, 1);
        JollySeberPosterior exact = posterior(survival, sighting, 16);
        assertThat(knotted.model.strata.knots).containsOnlyKeys("mass");
        assertThat(exact.model.strata.knots).isEmpty();
        Density rough = knotted.density();
        Density fine = exact.density(knotted.quadrature);
        double[] found = new double[knotted.dimension()];
        double[] due = found.clone();
        // The two differ by a constant, which is the same at any position.
        double constant = rough.at(position(knotted, 0)) - fine.at(position(knotted, 0));
        double[] position = position(knotted, 1.5);

        assertThat(rough.at(position, found) - fine.at(position, due)).isCloseTo(constant, within(0.005));
        assertThat(found).containsExactly(due, within(0.02));
        assertThat(byAnimal(knotted, position)).containsExactly(byAnimal(exact, position), within(0.005));
    }

    private static double[] byAnimal(JollySeberPosterior posterior, double[] position) {
        AnimalLikelihoods pointwise = posterior.pointwise();
        double[] terms = new double[pointwise.terms()];
        pointwise.at(position, terms);
        return Arrays.stream(pointwise.termOfAnimal())
                .mapToDouble(term -> terms[term])
                .toArray();
    }

    @Test
    void everyAnimalIsDrawnOnceAndTheCountsAreThoseOfTheExactModel() {
        List<Map<String, SummaryStatistics>> counts = new ArrayList<>();
        for (int refinement : List.of(1, 16)) {
            JollySeberPosterior posterior = posterior("~ mass", "~ mass", refinement);
            Quantities quantities = posterior.quantities();
            double[] position = position(posterior, 1.5);
            RandomGenerator random = RandomStreams.of(refinement, "lives", 0);
            Map<String, SummaryStatistics> drawn = new HashMap<>();
            for (int draw = 0; draw < 1000; draw++) {
                Fits.draw(posterior, quantities, position, random)
                        .forEach((name, value) -> drawn.computeIfAbsent(name, key -> new SummaryStatistics())
                                .addValue(value));
            }
            counts.add(drawn);
        }
        for (String count : List.of("N[2001]", "N[2008]", "N[2015]", "N_female[2015]", "deaths[2015]", "N_super")) {
            SummaryStatistics exact = counts.get(1).get(count);
            assertThat(counts.get(0).get(count).getMean())
                    .as(count)
                    .isCloseTo(exact.getMean(), within(4 * Math.sqrt(2 * exact.getVariance() / 1000)));
            assertThat(counts.get(0).get(count).getStandardDeviation())
                    .as(count)
                    .isCloseTo(exact.getStandardDeviation(), withinPercentage(13));
        }
    }

    @Test
    void aStepInTheMeasurementIsNotInterpolated() {
        assertThat(posterior("~ I(mass > 0)", "~ mass", 1).model.strata.knots).isEmpty();
    }

    @Test
    void theCheckAfterAFitFindsKnotsThatAreTooFarApartForTheSlope() {
        assertThat(warningsAt(1.5)).doesNotContain("grid-too-coarse");
        assertThat(warningsAt(30)).contains("grid-too-coarse");
    }

    private static List<String> warningsAt(double slope) {
        JollySeberPosterior posterior = posterior("~ mass", "~ mass", 1);
        double[][] positions = IntStream.range(0, 16)
                .mapToObj(i -> position(posterior, slope * (0.7 + 0.04 * i)))
                .toArray(double[][]::new);
        Sample sample = Sample.of(List.<double[][]>of(positions), List.of(), List.<double[][]>of(new double[16][0]));
        Draws draws = DerivedDraws.of(posterior, sample.positions(), 1, Execution.SERIAL);
        List<Summary> summaries = Summaries.of(draws, Execution.SERIAL);
        List<String> codes = new ArrayList<>();
        posterior.review(
                new Fit(1, sample, draws, summaries, ConvergenceCheck.of(summaries, sample, false)),
                finding -> codes.add(finding.code()));
        return codes;
    }
}
