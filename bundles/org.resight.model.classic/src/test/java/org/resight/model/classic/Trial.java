package org.resight.model.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.RandomStreams;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.Occasion;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.LikelihoodTarget;
import org.resight.api.model.Model;
import org.resight.api.model.Pointwise;
import org.resight.api.model.Posterior;
import org.resight.api.model.Replicator;
import org.resight.api.plugin.Options;
import org.resight.tests.support.FiniteDifferences;

/** A family bound to some histories, at a random point of its likelihood. */
final class Trial {
    private static final int SURVEYS = 300;
    /** The square root of a count has a standard deviation of at most about a half. */
    private static final double FIVE_SD_OF_ROOT = 2.5;

    final Posterior posterior;
    final LikelihoodTarget target;
    final double[] position;
    final Map<String, Double> values = new LinkedHashMap<>();
    final List<Finding> findings = new ArrayList<>();

    private final Dataset data;

    Trial(Model model, Dataset data, Map<String, ?> options, long seed) {
        this.data = data;
        posterior = model.posterior(data, Options.of("model", model.options(), options), findings::add);
        target = posterior.likelihood().orElseThrow().target();
        RandomGenerator random = RandomStreams.of(seed, "trial", 0);
        position = target.start(random);
        double[] drawn = new double[target.variables().size()];
        target.quantities().draw(position, random, drawn);
        target.variables().forEach(variable -> values.put(variable.name(), drawn[values.size()]));
    }

    /** One animal for each history, which is its id. After a slash comes the interval in which it was found dead. */
    static Dataset data(List<Occasion> occasions, Collection<String> histories) {
        return Dataset.of(
                occasions,
                histories.stream()
                        .map(history -> {
                            String[] parts = history.split("/", -1);
                            Animal animal = Animal.of(history, CaptureHistory.parse(parts[0].replace("x", "")))
                                    .withLostOnCapture(history.contains("x"));
                            return parts.length == 1
                                    ? animal
                                    : Deaths.foundAfter(occasions.get(Integer.parseInt(parts[1]) - 1), animal);
                        })
                        .toList());
    }

    /** The probability of each animal's history, by its id. */
    Map<String, Double> probabilities() {
        Pointwise pointwise = target.likelihood().orElseThrow().pointwise();
        double[] terms = new double[pointwise.terms()];
        pointwise.at(position, terms);
        Map<String, Double> byId = new TreeMap<>();
        data.animals()
                .forEach(animal ->
                        byId.put(animal.id(), Math.exp(terms[pointwise.termOfAnimal()[byId.size()]])));
        return byId;
    }

    /** Surveys that are drawn anew keep each animal's first sighting, and from there on have these probabilities. */
    void assertReplicates(Map<String, Double> probabilities) {
        Replicator replicator = target.replicator().orElseThrow();
        RandomGenerator random = RandomStreams.of(1, "replicates", 0);
        Deaths deaths = Deaths.of(data);
        Map<String, Long> drawn = IntStream.range(0, SURVEYS)
                .boxed()
                .flatMap(i -> replicator.replicateData(position, random).orElseThrow().animals().stream())
                .map(animal -> String.join("", animal.history().events())
                        + deaths.interval(animal).stream()
                                .mapToObj(t -> "/" + (t + 1))
                                .collect(Collectors.joining()))
                .collect(Collectors.groupingBy(history -> history, Collectors.counting()));
        assertThat(probabilities).containsKeys(drawn.keySet().toArray(String[]::new));
        Map<String, DoubleSummaryStatistics> starts = probabilities.keySet().stream()
                .collect(Collectors.groupingBy(Trial::start, Collectors.summarizingDouble(probabilities::get)));
        probabilities.forEach((history, probability) -> {
            double expected = SURVEYS * probability / starts.get(start(history)).getAverage();
            assertThat(Math.sqrt(drawn.getOrDefault(history, 0L)))
                    .as(history)
                    .isCloseTo(Math.sqrt(expected), within(FIVE_SD_OF_ROOT));
        });
    }

    private static String start(String history) {
        return history.replaceFirst("^(0*.).*", "$1");
    }

    double logLikelihood() {
        return target.density().at(position);
    }

    void assertGradients() {
        FiniteDifferences.assertGradient((DifferentiableLogDensity) target.density(), position);
        FiniteDifferences.assertGradient(
                (DifferentiableLogDensity) posterior.density(), posterior.start(RandomStreams.of(1, "start", 0)));
    }
}
