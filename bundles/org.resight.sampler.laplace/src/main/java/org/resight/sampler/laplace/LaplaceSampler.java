package org.resight.sampler.laplace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Progress;
import org.resight.api.RandomStreams;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Target;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** Independent draws from the normal distribution that has the posterior's mode and its curvature there. */
@Component(service = Sampler.class)
public final class LaplaceSampler implements Sampler {
    private static final Option<Integer> CHAINS = Option.integer(
                    "chains", 1, 64, "The searches for the mode, each from its own start, and the sets of draws.")
            .withDefault(4);
    private static final Option<Integer> DRAWS =
            Option.integer("draws", 1, 1_000_000, "The draws in each set.").withDefault(1000);

    private static final int MOST_PARAMETERS = 1000;
    private static final double SAME_HEIGHT = 0.01;
    private static final double LEAST_USEFUL_SHARE = 0.1;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "laplace",
                "1.0.0",
                "The mode and a normal approximation round it: a quick look, not a result.",
                "Tierney, L. and Kadane, J. B. (1986). Accurate approximations for posterior moments and marginal"
                        + " densities. Journal of the American Statistical Association 81, 82-86.");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CHAINS, DRAWS);
    }

    @Override
    public boolean canSample(Target target) {
        return target.dimension() > 0 && target.dimension() <= MOST_PARAMETERS;
    }

    @Override
    public int preference() {
        return -100;
    }

    @Override
    public boolean isApproximate() {
        return true;
    }

    @Override
    public Sample sample(Target target, Options options, long seed, Execution execution, Findings findings) {
        int chains = options.get(CHAINS);
        execution.progress().begin("Finding the mode", chains);
        List<Mode> modes = execution
                .map(chains, index -> Mode.find(target, RandomStreams.of(seed, "start", index), execution.progress()))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        Mode best = modes.stream()
                .max(Comparator.comparingDouble(Mode::height))
                .orElseThrow(() ->
                        new BadInputException("the sampler laplace found no mode with a curvature in every direction."
                                + " Random effects and parameters at a bound often have none. Use another sampler."));
        if (modes.stream().anyMatch(mode -> mode.height() < best.height() - SAME_HEIGHT)) {
            findings.add(
                    Finding.warning(
                            "several-modes",
                            "The posterior has several modes, and only the highest that was found is used. Use another sampler."));
        }
        double[][][] statistics = new double[chains][options.get(DRAWS)][];
        List<double[][]> positions = execution.map(
                chains,
                index -> draw(
                        best,
                        target.density(),
                        RandomStreams.of(seed, "chain", index),
                        statistics[index],
                        execution.progress()));
        Sample sample = Sample.of(positions, List.of(LOG_DENSITY, "log_weight"), List.of(statistics));
        review(sample.statistics().column("log_weight"), findings);
        return sample;
    }

    private static double[][] draw(
            Mode mode, LogDensity density, RandomGenerator random, double[][] statistics, Progress progress) {
        double[][] positions = new double[statistics.length][];
        for (int i = 0; i < positions.length; i++) {
            progress.checkCancelled();
            RealVector step = new ArrayRealVector(DoubleStream.generate(random::nextGaussian)
                    .limit(mode.position().getDimension())
                    .toArray());
            double normal = -step.dotProduct(step) / 2;
            MatrixUtils.solveUpperTriangularSystem(mode.precisionRoot(), step);
            positions[i] = mode.position().add(step).toArray();
            double logDensity = density.at(positions[i]);
            statistics[i] = new double[] {logDensity, logDensity - mode.height() - normal};
        }
        return positions;
    }

    /** Importance weights are all equal if the approximation is exact, and a few dominate if it is poor. */
    private static void review(double[] logWeights, Findings findings) {
        double largest =
                Arrays.stream(logWeights).filter(Double::isFinite).max().orElse(0);
        double[] weights = Arrays.stream(logWeights)
                .map(weight -> Double.isFinite(weight) ? Math.exp(weight - largest) : 0)
                .toArray();
        double share = Math.pow(Arrays.stream(weights).sum(), 2)
                / Arrays.stream(weights).map(weight -> weight * weight).sum()
                / weights.length;
        if (!(share >= LEAST_USEFUL_SHARE)) {
            findings.add(Finding.warning(
                    "poor-approximation",
                    String.format(
                            Locale.ROOT,
                            "The posterior is far from normal: weighted by its true density, the draws are worth %.1f%% of their number."
                                    + " Estimates and intervals may be well off. Use another sampler.",
                            100 * share)));
        }
    }
}
