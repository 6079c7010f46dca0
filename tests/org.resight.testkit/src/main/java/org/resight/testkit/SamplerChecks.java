package org.resight.testkit;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.Progress;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.Draws;
import org.resight.api.model.Sampler;
import org.resight.api.model.Summary;
import org.resight.api.model.Target;
import org.resight.api.plugin.Options;
import org.resight.diagnostics.Summaries;

/** Checks of a sampler on a normal target whose two coordinates are correlated and differ a thousandfold in scale. */
public final class SamplerChecks {
    private static final double[] MEANS = {1, -3};
    private static final double[] SCALES = {0.01, 10};
    private static final double CORRELATION = 0.8;
    private static final double MOST_ERRORS = 4.5;

    private static final Target NORMAL = new Target() {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public DifferentiableLogDensity density() {
            return (position, gradient) -> {
                double first = standard(position[0], 0);
                double second = standard(position[1], 1);
                double spread = 1 - CORRELATION * CORRELATION;
                gradient[0] = (CORRELATION * second - first) / spread / SCALES[0];
                gradient[1] = (CORRELATION * first - second) / spread / SCALES[1];
                return -(first * first - 2 * CORRELATION * first * second + second * second) / (2 * spread);
            };
        }
    };

    private SamplerChecks() {}

    /** Bit for bit on one thread and on two; and another seed gives other draws. */
    public static void sameSeedGivesSameDraws(Sampler sampler, Map<String, ?> options) {
        double[] first = sample(sampler, options, 1, 1).column("position[1]");
        PluginChecks.require(
                Arrays.equals(first, sample(sampler, options, 1, 2).column("position[1]")),
                sampler,
                "gives other draws on two threads");
        PluginChecks.require(
                !Arrays.equals(first, sample(sampler, options, 2, 1).column("position[1]")),
                sampler,
                "ignores its seed");
    }

    /** The means, variances and correlation come out within Monte Carlo error, from at least 400 effective draws. */
    public static void recoversANormal(Sampler sampler, Map<String, ?> options) {
        Draws draws = sample(sampler, options, 1, 2);
        Map<String, DoubleBinaryOperator> centredMoments = Map.of(
                "first mean", (x, y) -> x,
                "second mean", (x, y) -> y,
                "first variance", (x, y) -> x * x - 1,
                "second variance", (x, y) -> y * y - 1,
                "correlation", (x, y) -> x * y - CORRELATION);
        centredMoments.forEach((name, moment) -> {
            double[] values = IntStream.range(0, draws.size())
                    .mapToObj(draws::row)
                    .mapToDouble(row -> moment.applyAsDouble(standard(row[0], 0), standard(row[1], 1)))
                    .toArray();
            Summary summary = Summaries.of(name, values, draws.chains());
            PluginChecks.require(
                    summary.essBulk() >= 400 && Math.abs(summary.mean()) <= MOST_ERRORS * summary.mcseMean(),
                    sampler,
                    "misses the " + name + " by " + summary.mean() + ", with a Monte Carlo error of "
                            + summary.mcseMean());
        });
    }

    private static double standard(double value, int coordinate) {
        return (value - MEANS[coordinate]) / SCALES[coordinate];
    }

    private static Draws sample(Sampler sampler, Map<String, ?> options, long seed, int threads) {
        return sampler.sample(
                        NORMAL,
                        Options.of(sampler, options),
                        seed,
                        new Execution(threads, Progress.NONE),
                        Findings.IGNORED)
                .positions();
    }
}
