package org.resight.model.multievent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.document.Table;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Sample;
import org.resight.api.model.Summary;
import org.resight.api.plugin.Options;
import org.resight.diagnostics.ConvergenceCheck;
import org.resight.diagnostics.Summaries;
import org.resight.model.multievent.definition.Definition;
import org.resight.model.multievent.definition.LayoutOptions;
import org.resight.model.multievent.engine.Matrices;
import org.resight.model.multievent.engine.MultieventPosterior;
import org.resight.model.multievent.engine.Probabilities;
import org.resight.tests.support.FiniteDifferences;

class RandomModelTest {
    private static final MultieventModel MODEL = new MultieventModel();

    @Property(tries = 60, seed = "1")
    void theLikelihoodEqualsTheSumOverAllPaths(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int length) {
        RandomModel model = new RandomModel(seed, length);
        Dataset data = model.data(12);
        MultieventPosterior posterior = Fits.posterior(MODEL, data, model.options(), Findings.IGNORED);
        double[] position = posterior.start(Fits.random(seed));
        Map<String, Double> reported = Fits.values(posterior, position);
        double expected = data.animals().stream()
                .mapToDouble(animal -> Math.log(model.paths(animal, reported).values().stream()
                        .mapToDouble(p -> p)
                        .sum()))
                .sum();
        assertThat(posterior.logLikelihood(position)).isCloseTo(expected, within(1e-9));
    }

    @Property(tries = 25, seed = "2")
    void theGradientEqualsFiniteDifferences(@ForAll long seed, @ForAll @IntRange(min = 2, max = 22) int length) {
        RandomModel model = new RandomModel(seed, length);
        MultieventPosterior posterior = Fits.posterior(MODEL, model.data(15), model.options(), Findings.IGNORED);
        FiniteDifferences.assertGradient(posterior.density(), posterior.start(Fits.random(seed)));
    }

    @Property(tries = 4, seed = "3")
    void twoHundredOccasionsDoNotUnderflow(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 200);
        Dataset data = model.data(5);
        MultieventPosterior posterior = Fits.posterior(MODEL, data, model.options(), Findings.IGNORED);
        double[] position = posterior.start(Fits.random(seed));
        Map<String, Double> reported = Fits.values(posterior, position);
        double expected = data.animals().stream()
                .mapToDouble(animal -> model.logLikelihood(animal, reported))
                .sum();
        assertThat(posterior.logLikelihood(position)).isFinite().isCloseTo(expected, within(1e-7));
    }

    @Property(tries = 40, seed = "4")
    void everyRowOfEveryProductSumsToOne(@ForAll long seed) {
        Options options = Fits.options(MODEL, new RandomModel(seed, 2).options());
        Definition.Layout layout = LayoutOptions.read(options);
        Definition definition = MultieventModel.define(layout, layout.names(), options);
        Map<String, Double> values = new HashMap<>();
        RandomGenerator random = Fits.random(seed);
        layout.names().forEach(name -> values.put(name, random.nextDouble(0.01, 0.33)));
        Probabilities at = new Matrices(definition, Map.of()).at(values::get);
        int states = definition.states().size();
        assertSumsToOne(states, at::initial);
        IntStream.range(0, states).forEach(state -> {
            assertSumsToOne(states, to -> at.transition(state, to));
            assertSumsToOne(definition.events().size(), event -> at.observation(state, event));
            if (state < states - 1) {
                assertSumsToOne(definition.events().size(), event -> at.firstSighting(state, event));
            }
        });
    }

    private static void assertSumsToOne(int count, IntToDoubleFunction cells) {
        assertThat(IntStream.range(0, count).mapToDouble(cells).min().orElseThrow())
                .isNotNegative();
        assertThat(IntStream.range(0, count).mapToDouble(cells).sum()).isCloseTo(1, within(1e-12));
    }

    @Property(tries = 20, seed = "5")
    void stateProbabilitiesEqualTheSharesOfThePaths(@ForAll long seed) {
        RandomModel model = new RandomModel(seed, 4);
        Dataset data = model.data(6);
        Map<String, Object> options = new HashMap<>(model.options());
        options.put("state_probabilities", true);
        MultieventPosterior posterior = Fits.posterior(MODEL, data, options, Findings.IGNORED);
        double[] position = posterior.start(Fits.random(seed));
        Map<String, Double> reported = Fits.values(posterior, position);
        Table table = Fits.table(posterior.describe(fitOfOneDraw(position, reported)), "state_probabilities");
        assertThat(table.confidential()).isTrue();
        Iterator<List<Object>> rows = table.rows().iterator();
        for (Animal animal : data.animals()) {
            Map<List<Integer>, Double> paths = model.paths(animal, reported);
            double total = paths.values().stream().mapToDouble(p -> p).sum();
            for (int step = 0; step < paths.keySet().iterator().next().size(); step++) {
                List<Object> row = rows.next();
                assertThat(row)
                        .startsWith(
                                animal.id(), "t" + (animal.history().firstSeen().orElseThrow() + step));
                double[] shares = new double[row.size() - 3];
                for (Map.Entry<List<Integer>, Double> path : paths.entrySet()) {
                    shares[path.getKey().get(step)] += path.getValue() / total;
                }
                assertThat(row.stream().skip(3).mapToDouble(Double.class::cast).toArray())
                        .containsExactly(shares, within(1e-6));
            }
        }
        assertThat(rows.hasNext()).isFalse();
    }

    private static Fit fitOfOneDraw(double[] position, Map<String, Double> reported) {
        Sample sample = Sample.of(
                List.<double[][]>of(new double[][] {position}), List.of(), List.<double[][]>of(new double[1][0]));
        double[][] row = {reported.values().stream().mapToDouble(value -> value).toArray()};
        Draws draws = Draws.ofChains(List.copyOf(reported.keySet()), List.<double[][]>of(row));
        List<Summary> summaries = Summaries.of(draws, Execution.SERIAL);
        return new Fit(1, sample, draws, summaries, ConvergenceCheck.of(summaries, sample, false));
    }
}
