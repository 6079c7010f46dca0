package org.resight.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.resight.api.RandomStreams;
import org.resight.api.model.Convergence;
import org.resight.api.model.Draws;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Summary;

class ConvergenceCheckTest {
    private static final Summary SOUND = summary("sound", 1.002, 2000, 1500);

    private static Summary summary(String name, double rhat, double bulk, double tail) {
        return new Summary(name, 0, 1, -2, 0, 2, rhat, bulk, tail, 0.01);
    }

    private static Sample sample(int length, Consumer<double[][]> change) {
        double[][] statistics = {
            RandomStreams.of(1, "test", 0).doubles(2L * length).toArray(), new double[2 * length]
        };
        change.accept(statistics);
        return new Sample(
                new Draws(List.of("x"), 2, length, new double[][] {statistics[0]}),
                new Draws(List.of(Sampler.LOG_DENSITY, Sampler.DIVERGENT), 2, length, statistics));
    }

    private static Convergence check(Summary other) {
        return ConvergenceCheck.of(List.of(SOUND, other), sample(100, statistics -> {}), false);
    }

    @Test
    void undefinedDiagnosticsDoNotCount() {
        assertThat(check(summary("count", Double.NaN, 1800, Double.NaN)))
                .isEqualTo(new Convergence(1.002, 1800, 1500, 0, List.of(), false));
    }

    @Test
    void eachLimitNamesTheWorstVariable() {
        assertThat(check(summary("a", 1.011, 900, 900)).problems())
                .singleElement()
                .asString()
                .contains("1.011 for a");
        assertThat(check(summary("b", 1, 399.9, 900)).problems())
                .singleElement()
                .asString()
                .contains("Bulk", "399 for b");
        assertThat(check(summary("c", 1, 900, 120)).problems())
                .singleElement()
                .asString()
                .contains("Tail", "120 for c");
    }

    @Test
    void aCountThatIsAllButKnownDoesNotFailASoundFit() {
        double[] draws = new double[4000];
        Arrays.fill(draws, 100, 130, 1);
        Summary count = Summaries.of("count", draws, 4);
        assertThat(count.rhat()).isGreaterThan(1.01);
        assertThat(check(count).converged()).isTrue();
    }

    @Test
    void oneDivergenceIsAProblem() {
        Convergence result =
                ConvergenceCheck.of(List.of(SOUND), sample(100, statistics -> statistics[1][7] = 1), false);
        assertThat(result.divergences()).isEqualTo(1);
        assertThat(result.verdict()).contains("NOT CONVERGED", "1 of 200 draws diverged");
    }

    @Test
    void aStuckChainIsNamed() {
        Sample stuck = sample(100, statistics -> Arrays.fill(statistics[0], 100, 200, -3));
        assertThat(ConvergenceCheck.of(List.of(SOUND), stuck, false).verdict()).contains("Chain 2 hardly moved");
    }

    @Test
    void chainsTooShortToCheckHaveNotConverged() {
        assertThat(ConvergenceCheck.of(List.of(), sample(3, statistics -> {}), false)
                        .verdict())
                .contains("too short");
    }
}
