package org.resight.sampler.nuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Progress;
import org.resight.api.model.Convergence;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.Draws;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Sampling;
import org.resight.api.model.Summary;
import org.resight.api.model.Target;
import org.resight.api.plugin.Options;
import org.resight.diagnostics.ConvergenceCheck;
import org.resight.diagnostics.Summaries;

class NutsSamplerTest {
    private static final NutsSampler NUTS = new NutsSampler();

    private record Known(int dimension, DifferentiableLogDensity density) implements Target {}

    /** A stationary autoregression, its coordinates scaled from 0.01 to 100 and centred on 1. */
    private static Known correlated(int dimension, double memory) {
        return new Known(dimension, (position, gradient) -> {
            double sum = 0;
            double before = 0;
            for (int i = 0; i < dimension; i++) {
                double value = (position[i] - 1) / scale(i);
                double precision = i == 0 ? 1 : 1 / (1 - memory * memory);
                double residual = value - memory * before;
                sum -= 0.5 * precision * residual * residual;
                gradient[i] = -precision * residual / scale(i);
                if (i > 0) {
                    gradient[i - 1] += precision * residual * memory / scale(i - 1);
                }
                before = value;
            }
            return sum;
        });
    }

    private static double scale(int coordinate) {
        return new double[] {0.01, 0.1, 1, 10, 100}[coordinate % 5];
    }

    /** Neal's funnel: the first coordinate is normal, and is the log variance of the others. */
    private static Known funnel(int dimension, double sd) {
        return new Known(dimension, (position, gradient) -> {
            double precision = Math.exp(-position[0]);
            double sum = -0.5 * position[0] * position[0] / (sd * sd);
            gradient[0] = -position[0] / (sd * sd);
            for (int i = 1; i < dimension; i++) {
                sum -= 0.5 * (position[i] * position[i] * precision + position[0]);
                gradient[0] += 0.5 * (position[i] * position[i] * precision - 1);
                gradient[i] = -position[i] * precision;
            }
            return sum;
        });
    }

    private static Sample sample(Target target, Map<String, ?> options) {
        return sample(target, options, 1, Execution.SERIAL);
    }

    private static Sample sample(Target target, Map<String, ?> options, long seed, Execution execution) {
        return NUTS.sample(target, Options.of(NUTS, options), seed, execution, Findings.IGNORED);
    }

    private static void assertMean(Sample sample, int coordinate, DoubleUnaryOperator function, double expected) {
        Draws draws = sample.positions();
        double[] values = Arrays.stream(draws.column(draws.names().get(coordinate)))
                .map(function)
                .toArray();
        Summary summary = Summaries.of("f", values, draws.chains());
        assertThat(summary.essBulk()).isGreaterThan(200);
        assertThat(summary.mean()).isCloseTo(expected, within(4 * summary.mcseMean()));
    }

    private static double total(Sample sample, String statistic) {
        return Arrays.stream(sample.statistics().column(statistic)).sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dense", "diagonal"})
    void aBadlyScaledNormalHasItsMeansAndVariances(String metric) {
        Sample sample = sample(correlated(10, 0.9), Map.of("metric", metric));
        for (int i = 0; i < 10; i++) {
            assertMean(sample, i, x -> x, 1);
            assertMean(sample, i, x -> (x - 1) * (x - 1), scale(i) * scale(i));
        }
        assertThat(total(sample, Sampler.DIVERGENT)).isZero();
    }

    @Test
    void chainsThatGoOnMakeTheDrawsOfALongerRunUpToALimit() {
        Target target = correlated(3, 0.5);
        Convergence near = new Convergence(1.012, 350, 500, 0, List.of("R-hat"), false);
        Sampling sampling =
                NUTS.sampling(target, Options.of(NUTS, Map.of("draws", 50)), 1, Execution.SERIAL, Findings.IGNORED);
        for (Convergence hopeless : List.of(
                new Convergence(1.2, 30, 500, 0, List.of("R-hat"), false),
                new Convergence(1, 900, 900, 1, List.of("diverged"), false))) {
            assertThat(sampling.longer(hopeless, Execution.SERIAL, Findings.IGNORED))
                    .isEmpty();
        }
        for (int round = 2; round <= 3; round++) {
            sampling = sampling.longer(near, new Execution(2, Progress.NONE), Findings.IGNORED)
                    .orElseThrow();
        }
        assertThat(sampling.sample().positions().column("position[2]"))
                .containsExactly(
                        sample(target, Map.of("draws", 150)).positions().column("position[2]"));
        assertThat(sampling.longer(near, Execution.SERIAL, Findings.IGNORED)).isEmpty();
    }

    @Test
    void theLongestChainsOfASmallModelGoOnWhateverTheirEss() {
        Settings longest = Settings.of(Options.of(NUTS, Map.of("draws", 8000)));
        Convergence slow = new Convergence(1.014, 300, 60, 0, List.of("R-hat"), false);
        assertThat(longest.isWorthGoingOn(8000, 12, slow)).isTrue();
        assertThat(longest.isWorthGoingOn(32_000, 12, slow)).isFalse();
        assertThat(longest.isWorthGoingOn(8000, 100, slow)).isFalse();
    }

    @Test
    void eightyCorrelatedDimensionsTakeFewGradientsAnEffectiveDraw() {
        Sample sample = sample(correlated(80, 0.95), Map.of());
        Convergence convergence =
                ConvergenceCheck.of(Summaries.of(sample.positions(), Execution.SERIAL), sample, false);
        assertThat(convergence.problems()).isEmpty();
        assertThat(total(sample, "gradients") / convergence.smallestEssBulk()).isLessThan(10);
    }

    @Test
    void aNarrowRidgeIsLearntInTimeForShortTrajectories() {
        // An intercept and eighty standard normal effects, whose sums with it are known to 0.02.
        Known ridge = new Known(81, (position, gradient) -> {
            double sum = -position[0] * position[0] / 2;
            gradient[0] = -position[0];
            for (int i = 1; i < position.length; i++) {
                double level = position[0] + position[i];
                sum -= (2500 * level * level + position[i] * position[i]) / 2;
                gradient[0] -= 2500 * level;
                gradient[i] = -2500 * level - position[i];
            }
            return sum;
        });
        Sample sample = sample(ridge, Map.of());
        assertMean(sample, 0, x -> x * x, 1 / (1 + 80 * 2500 / 2501.0));
        assertThat(total(sample, "gradients") / sample.positions().size()).isLessThan(4);
    }

    @Test
    void aSkewedDensityHasItsMomentsEvenWhenMostStepsAreHalved() {
        Known logOfExponential = new Known(1, (position, gradient) -> {
            gradient[0] = 1 - Math.exp(position[0]);
            return position[0] - Math.exp(position[0]);
        });
        for (double acceptance : new double[] {0.8, 0.3}) {
            Sample sample = sample(logOfExponential, Map.of("draws", 50_000, "target_acceptance", acceptance));
            assertMean(sample, 0, Math::exp, 1);
            assertMean(sample, 0, x -> x, -0.5772156649);
            assertMean(sample, 0, x -> x > 1 ? 1 : 0, Math.exp(-Math.E));
        }
    }

    @Test
    void aNearlyNormalDensityTakesShortTrajectoriesAndKeepsItsSkewAndTails() {
        // Each coordinate is the logarithm of a gamma variate of shape 10.
        Known logOfGamma = new Known(12, (position, gradient) -> {
            double sum = 0;
            for (int i = 0; i < position.length; i++) {
                gradient[i] = 10 - Math.exp(position[i]);
                sum += 10 * position[i] - Math.exp(position[i]);
            }
            return sum;
        });
        Sample sample = sample(logOfGamma, Map.of("draws", 25_000));
        // Depth 0 is a first step that was refused because its halvings could not be retraced.
        assertThat(sample.statistics().column(Trajectory.TREE_DEPTH)).containsOnly(0, 1, Orbit.DEPTH);
        assertThat(total(sample, Sampler.DIVERGENT)).isZero();
        for (int i = 0; i < 3; i++) {
            assertMean(sample, i, Math::exp, 10);
            assertMean(sample, i, x -> Math.pow(Math.exp(x) - 10, 3), 20);
            // The chance of ten or more events of a Poisson process by time 4, and of fewer by time 20.
            assertMean(sample, i, x -> Math.exp(x) < 4 ? 1 : 0, 0.0081322);
            assertMean(sample, i, x -> Math.exp(x) > 20 ? 1 : 0, 0.0049954);
        }
    }

    @Test
    void aFunnelKeepsItsLongTrajectories() {
        double[] depths = sample(funnel(10, 2), Map.of()).statistics().column(Trajectory.TREE_DEPTH);
        assertThat(Arrays.stream(depths).average().orElseThrow()).isGreaterThan(Orbit.DEPTH + 0.5);
    }

    @Test
    void halvedStepsReachTheNeckOfAFunnelWhereFixedStepsDiverge() {
        assertThat(total(sample(funnel(4, 2), Map.of("draws", 5000, "max_halvings", 0)), Sampler.DIVERGENT))
                .isPositive();
        Sample sample = sample(funnel(4, 2), Map.of("draws", 25_000, "max_halvings", 10));
        assertThat(total(sample, Sampler.DIVERGENT)).isZero();
        assertMean(sample, 0, x -> x * x, 4);
        assertMean(sample, 0, x -> x < -4 ? 1 : 0, 0.02275);
    }

    @Test
    void aRegionWhereTheDensityIsNotANumberIsAvoidedAndReported() {
        Known halfNormal = new Known(1, (position, gradient) -> {
            gradient[0] = -position[0];
            return position[0] < 0 ? Double.NaN : -0.5 * position[0] * position[0];
        });
        Sample sample = sample(halfNormal, Map.of("draws", 4000));
        assertMean(sample, 0, x -> x, Math.sqrt(2 / Math.PI));
        assertThat(total(sample, Sampler.DIVERGENT)).isPositive();
    }

    @Test
    void theSeedAloneDecidesTheDraws() {
        Map<String, Integer> options = Map.of("draws", 50);
        Function<Sample, double[]> draws = sample -> sample.positions().column("position[3]");
        double[] serial = draws.apply(sample(correlated(6, 0.5), options));
        assertThat(draws.apply(sample(correlated(6, 0.5), options, 1, new Execution(3, Progress.NONE))))
                .isEqualTo(serial);
        assertThat(draws.apply(sample(correlated(6, 0.5), options, 2, Execution.SERIAL)))
                .isNotEqualTo(serial);
    }

    @Test
    void aDensityWithNowhereToStartSaysWhy() {
        assertThatThrownBy(() -> sample(new Known(2, (position, gradient) -> Double.NEGATIVE_INFINITY), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at 100 the data were impossible");
    }

    @Test
    void aTargetWithoutParametersGivesEmptyDraws() {
        Sample sample = sample(new Known(0, (position, gradient) -> -3), Map.of("draws", 10));
        assertThat(sample.statistics().column(Sampler.LOG_DENSITY)).hasSize(40).containsOnly(-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 29, 30, 77, 400, 1000})
    void progressCountsEveryIteration(int warmup) {
        long[] left = {0};
        Progress progress = new Progress() {
            @Override
            public void begin(String stage, long steps) {
                left[0] = steps;
            }

            @Override
            public void advance(long steps) {
                left[0] -= steps;
            }
        };
        sample(correlated(2, 0), Map.of("warmup", warmup, "draws", 5), 1, new Execution(1, progress));
        assertThat(left[0]).isZero();
    }

    @Test
    void cancellingStopsAChainPartWay() {
        AtomicInteger asked = new AtomicInteger();
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 500;
            }
        };
        assertThatThrownBy(() -> sample(correlated(2, 0), Map.of(), 1, new Execution(2, progress)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void trajectoriesCutShortAreReported() {
        List<Finding> findings = new ArrayList<>();
        NUTS.sample(correlated(5, 0.9), Options.of(NUTS, Map.of("max_depth", 1)), 1, Execution.SERIAL, findings::add);
        assertThat(findings).extracting(Finding::code).containsExactly("max-depth");
    }
}
