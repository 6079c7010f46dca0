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
import org.openjdk.jmh.annotations.Scope;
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

/** What is measured of any model, on data simulated from it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public abstract class GradientBenchmark {
    private final RandomGenerator random = RandomStreams.of(1, "benchmark", 0);
    private Posterior posterior;
    private DifferentiableLogDensity density;
    private Quantities quantities;
    private double[] position;
    private double[] gradient;
    private double[] values;

    /** {@code changes} apply to the options that the simulator suggests for the model. */
    final void prepare(Simulator simulator, Map<String, Object> settings, Model model, Map<String, Object> changes) {
        Simulation simulation = simulator.simulate(Options.of(simulator, settings), random);
        Map<String, Object> options = new HashMap<>(simulation.model());
        options.remove("type");
        options.putAll(changes);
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
    public double[] variables() {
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
