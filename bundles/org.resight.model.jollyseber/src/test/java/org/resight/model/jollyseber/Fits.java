package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.RandomStreams;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.api.document.Table;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Simulation;
import org.resight.api.model.Simulator;
import org.resight.api.model.Summary;
import org.resight.api.plugin.Options;
import org.resight.diagnostics.ConvergenceCheck;
import org.resight.diagnostics.DerivedDraws;
import org.resight.diagnostics.Summaries;
import org.resight.model.jollyseber.simulation.JollySeberSimulator;
import org.resight.sampler.nuts.NutsSampler;

/** Fits as the workflow makes them. */
final class Fits {
    static final Model STANDARD = new JollySeberModel();
    static final Model BIRTHS = new BirthIntegratedModel();

    static final Map<String, ?> SHORT = Map.of("chains", 2, "warmup", 150, "draws", 200);

    /** A small population with every effect that the simulator has. */
    static final Map<String, ?> WHALES = Map.ofEntries(
            Map.entry("occasions", 15),
            Map.entry("known_losses", 0.1),
            Map.entry("survival", 0.9),
            Map.entry("survival_age", 0.15),
            Map.entry("survival_adult_female", -0.5),
            Map.entry("survival_change", -0.6),
            Map.entry("change_after", 2008),
            Map.entry("survival_sd_year", 0.3),
            Map.entry("sighting_female", -0.4),
            Map.entry("sighting_sd_year", 0.7),
            Map.entry("sighting_sd_individual", 1.2),
            Map.entry("known_sex", 0.9),
            Map.entry("known_age", 0.9),
            Map.entry("recovery", 0.3),
            Map.entry("calving", 0.2));

    private Fits() {}

    static JollySeberPosterior posterior(Model model, Dataset data, Map<String, ?> options) {
        return posterior(model, data, options, Findings.IGNORED);
    }

    static JollySeberPosterior posterior(Model model, Dataset data, Map<String, ?> options, Findings findings) {
        return (JollySeberPosterior) model.posterior(data, Options.of("model", model.options(), options), findings);
    }

    static Simulation simulate(long seed, Map<String, ?> settings) {
        Simulator simulator = new JollySeberSimulator();
        return simulator.simulate(Options.of(simulator, settings), RandomStreams.of(seed, "simulation", 0));
    }

    static Map<String, Object> modelOf(Simulation simulation) {
        Map<String, Object> options = new HashMap<>(simulation.model());
        options.remove("type");
        return options;
    }

    static Fit fit(Posterior posterior, long seed, Map<String, ?> settings) {
        Sample sample = sample(posterior, seed, settings);
        Draws draws = DerivedDraws.of(posterior, sample.positions(), seed, Execution.SERIAL);
        List<Summary> summaries = Summaries.of(draws, Execution.SERIAL);
        return new Fit(seed, sample, draws, summaries, ConvergenceCheck.of(summaries, sample, false));
    }

    static Draws draws(Posterior posterior, long seed, Map<String, ?> settings) {
        return DerivedDraws.of(posterior, sample(posterior, seed, settings).positions(), seed, Execution.SERIAL);
    }

    private static Sample sample(Posterior posterior, long seed, Map<String, ?> settings) {
        Sampler nuts = new NutsSampler();
        return nuts.sample(posterior, Options.of(nuts, settings), seed, Execution.SERIAL, Findings.IGNORED);
    }

    static Map<String, Double> draw(
            Posterior posterior, Quantities quantities, double[] position, RandomGenerator random) {
        double[] values = new double[posterior.variables().size()];
        quantities.draw(position, random, values);
        Map<String, Double> named = new LinkedHashMap<>();
        posterior.variables().forEach(variable -> named.put(variable.name(), values[named.size()]));
        return named;
    }

    static double cell(Table table, String rowName, String key) {
        int column = table.columns().stream().map(Table.Column::key).toList().indexOf(key);
        List<Object> row = table.rows().stream()
                .filter(cells -> cells.get(0).equals(rowName))
                .findFirst()
                .orElseThrow();
        return ((Number) row.get(column)).doubleValue();
    }

    static double logLikelihood(Density density, double[] position) {
        return density.at(position) - density.set(position);
    }

    /** Animals A1, A2... with these histories, from the year 2001 on. */
    static Dataset histories(String... histories) {
        List<Animal> animals = new ArrayList<>();
        for (String history : histories) {
            animals.add(Animal.of("A" + (animals.size() + 1), CaptureHistory.parse(history)));
        }
        return Dataset.of(Occasion.years(2001, histories[0].length()), animals);
    }

    static Dataset change(Dataset data, int animal, UnaryOperator<Animal> change) {
        List<Animal> animals = new ArrayList<>(data.animals());
        animals.set(animal, change.apply(animals.get(animal)));
        return data.withAnimals(animals);
    }

    static List<Births> births(int firstYear, int... counts) {
        return IntStream.range(0, counts.length)
                .mapToObj(t -> new Births(firstYear + t, counts[t], 0))
                .toList();
    }
}
