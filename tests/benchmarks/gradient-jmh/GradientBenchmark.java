package org.resight.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.resight.api.Findings;
import org.resight.api.RandomStreams;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Simulation;
import org.resight.api.model.Simulator;
import org.resight.api.plugin.Options;
import org.resight.model.jollyseber.BirthIntegratedModel;
import org.resight.model.jollyseber.simulation.JollySeberSimulator;

/** The right whale model on simulated whales. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class GradientBenchmark {
    private static final String INDIVIDUAL_SD = "1.4";

    /** About so many animals, over so many years. */
    @Param({"760x35", "7600x35", "760x350"})
    public String size;

    private final RandomGenerator random = RandomStreams.of(1, "benchmark", 0);
    private Posterior posterior;
    private DifferentiableLogDensity density;
    private Quantities quantities;
    private double[] position;
    private double[] gradient;
    private double[] values;

    @Setup
    public void simulate() {
        int animals = Integer.parseInt(size.split("x")[0]);
        int years = Integer.parseInt(size.split("x")[1]);
        Map<String, Object> settings = Map.ofEntries(
                Map.entry("occasions", years),
                Map.entry("initial", animals * 2 / 5),
                Map.entry("births", 0.65 * animals / years),
                Map.entry("kappa", 0.03),
                Map.entry("survival", 0.955),
                Map.entry("survival_age", 0.12),
                Map.entry("survival_adult_female", -0.35),
                Map.entry("survival_sd_year", 0.45),
                Map.entry("sighting", 0.9),
                Map.entry("sighting_female", -0.3),
                Map.entry("sighting_sd_year", 1),
                Map.entry("sighting_sd_individual", INDIVIDUAL_SD),
                Map.entry("known_sex", 0.93),
                Map.entry("known_age", 0.65));
        Simulator simulator = new JollySeberSimulator();
        Simulation simulation = simulator.simulate(Options.of(simulator, settings), random);
        Map<String, Object> options = new HashMap<>(simulation.model());
        options.remove("type");
        // The grid follows this parameter, so hold it where the posterior is, not where a chain starts.
        options.put("fixed", Map.of("sighting.sd(individual)", INDIVIDUAL_SD));
        Model model = new BirthIntegratedModel();
        posterior = model.posterior(simulation.data(), Options.of(model, options), Findings.IGNORED);
        density = (DifferentiableLogDensity) posterior.density();
        quantities = posterior.quantities();
        position = posterior.start(random);
        gradient = new double[position.length];
        values = new double[posterior.variables().size()];
    }

    @Benchmark
    public double gradient() {
        return density.at(position, gradient);
    }

    @Benchmark
    public double[] counts() {
        quantities.draw(position, random, values);
        return values;
    }

    /** What this allocates is the memory that one chain needs. */
    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1, time = 1)
    public double workingSpace() {
        return ((DifferentiableLogDensity) posterior.density()).at(position, gradient);
    }
}
