package org.resight.model.jollyseber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.RandomStreams;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.Dataset;
import org.resight.model.jollyseber.kernel.Choices;

/** Animals that are alike are drawn together. */
class CrowdsTest {
    private static final int COPIES = 6;
    private static final int DRAWS = 3000;

    private static Scenario crowded(Scenario few) {
        List<Animal> animals = few.data().animals().stream()
                .flatMap(animal -> IntStream.range(0, COPIES).mapToObj(copy -> animal.withId(animal.id() + copy)))
                .toList();
        List<Births> births = few.data().births().stream()
                .map(each -> new Births(each.year(), COPIES * each.born(), each.lost()))
                .toList();
        Dataset data = few.data().withAnimals(animals).withBirths(births);
        Map<String, Object> options = new TreeMap<>(few.options());
        options.put("augment", COPIES * (int) options.get("augment"));
        return new Scenario(data, few.birthIntegrated(), options, few.position());
    }

    @Property(tries = 30, seed = "1")
    void theirCountsHaveTheMeansThatEnumerationGives(@ForAll long seed) {
        LikelihoodTest.assertDrawnMeans(crowded(Scenario.of(seed, 6)), seed);
    }

    @Property(tries = 20, seed = "2")
    void theirYearsAliveVaryAsThoseOfAnimalsDrawnOneByOne(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int epoch) {
        Scenario scenario = crowded(Scenario.extended(seed, 8));
        JollySeberPosterior posterior = scenario.posterior();
        Structure structure = posterior.structure;
        Density density = posterior.density(posterior.quadrature.withLongestEpoch(epoch));
        LifeDraws draws = new LifeDraws(posterior.model, structure, density);
        Tally tally = new Tally(posterior.model);
        LifeCounts counts = new LifeCounts(posterior.model, structure, density, draws, structure.catalogued, tally);
        RandomGenerator random = RandomStreams.of(seed, "draws", 0);
        draws.set(scenario.position());

        SummaryStatistics together = yearsAlive(tally, () -> counts.count(random));
        SummaryStatistics apart = yearsAlive(tally, () -> {
            draws.drawCatalogued(structure.catalogued, random, counts);
            draws.drawUnseen(random, counts);
        });

        double error = Math.sqrt(2.0 / DRAWS);
        assertThat(together.getMean()).isCloseTo(apart.getMean(), within(5 * error * apart.getStandardDeviation()));
        assertThat(together.getStandardDeviation() / apart.getStandardDeviation())
                .isCloseTo(1, within(5 * error / Math.sqrt(2)));
    }

    private static SummaryStatistics yearsAlive(Tally tally, Runnable draw) {
        SummaryStatistics years = new SummaryStatistics();
        for (int i = 0; i < DRAWS; i++) {
            tally.clear();
            draw.run();
            tally.sum();
            years.addValue(IntStream.range(0, 8)
                    .mapToDouble(t -> tally.rows[Tally.ALL][t])
                    .sum());
        }
        return years;
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "7, 0.9", "40, 0.5", "1000, 0.5", "2500, 0.01", "3001, 0.7", "9, 0", "9, 1"})
    void binomialDrawsFollowTheDistributionFunction(int trials, double chance) {
        RandomGenerator random = RandomStreams.of(1, "binomial", trials);
        int draws = 20_000;
        int[] counts = new int[trials + 1];
        for (int i = 0; i < draws; i++) {
            counts[Choices.binomial(trials, chance, random)]++;
        }
        BinomialDistribution exact = new BinomialDistribution(null, trials, chance);
        double share = 0;
        for (int successes = 0; successes <= trials; successes++) {
            share += (double) counts[successes] / draws;
            // Kolmogorov's bound, which a right sampler passes but for once in 100,000.
            assertThat(share).isCloseTo(exact.cumulativeProbability(successes), within(2.5 / Math.sqrt(draws)));
        }
    }
}
