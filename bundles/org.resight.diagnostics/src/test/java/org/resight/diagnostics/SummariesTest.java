package org.resight.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.resight.api.Execution;
import org.resight.api.Progress;
import org.resight.api.RandomStreams;
import org.resight.api.model.Draws;
import org.resight.api.model.Summary;

class SummariesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/posterior-values.csv", numLinesToSkip = 1)
    void everyFigureEqualsThatOfRsPosterior(ArgumentsAccessor row) {
        Summary summary = Summaries.of("x", chains(row), row.getInteger(1));
        double[] found = {
            summary.mean(),
            summary.sd(),
            summary.lower(),
            summary.median(),
            summary.upper(),
            summary.rhat(),
            summary.essBulk(),
            summary.essTail(),
            summary.mcseMean()
        };
        for (int i = 0; i < found.length; i++) {
            double expected = row.getDouble(8 + i);
            double tolerance = Double.isNaN(expected) ? 0 : 1e-9 * Math.abs(expected);
            Assertions.assertEquals(expected, found[i], tolerance, "figure " + i);
        }
    }

    /** The chains of posterior-values.R. */
    private static double[] chains(ArgumentsAccessor row) {
        int length = row.getInteger(2);
        double[] draws = new double[row.getInteger(1) * length];
        long state = row.getLong(7);
        double level = 0;
        for (int i = 0; i < draws.length; i++) {
            long first = state * 48271 % Integer.MAX_VALUE;
            state = first * 48271 % Integer.MAX_VALUE;
            double noise = first / (double) Integer.MAX_VALUE - state / (double) Integer.MAX_VALUE;
            level = (i % length == 0 ? 0 : row.getDouble(3) * level) + noise;
            int chain = i / length;
            double value = level * (1 + row.getDouble(5) * chain) + row.getDouble(4) * chain;
            draws[i] = row.getDouble(6) > 0 ? Math.floor(value / row.getDouble(6) + 0.5) : value;
        }
        return draws;
    }

    @Test
    void aConstantKeepsItsValueExactly() {
        double[] draws = new double[4000];
        Arrays.fill(draws, 0.1);
        Summary summary = Summaries.of("x", draws, 4);
        assertThat(summary.mean()).isEqualTo(0.1);
        assertThat(summary.sd()).isZero();
    }

    @Test
    void chainsStuckAtDifferentValuesHaveAnInfiniteRhat() {
        double[] draws =
                IntStream.range(0, 300).mapToDouble(i -> Math.floor(i / 100.0)).toArray();
        assertThat(Summaries.of("x", draws, 3).rhat()).isInfinite();
    }

    @Test
    void anUndefinedDrawLeavesEveryFigureUndefined() {
        Summary summary = Summaries.of("x", new double[] {1, 2, Double.NaN, 4}, 1);
        assertThat(summary.median()).isNaN();
        assertThat(Quantiles.of(new double[] {1, Double.NaN, 3}, 0)).isNaN();
    }

    @Test
    void anInfiniteDrawLeavesTheQuantilesAndRanks() {
        double[] draws = RandomStreams.of(1, "test", 0).doubles(400).toArray();
        draws[0] = 2;
        Summary finite = Summaries.of("x", draws, 4);
        draws[0] = Double.POSITIVE_INFINITY;
        Summary infinite = Summaries.of("x", draws, 4);
        assertThat(infinite.upper()).isEqualTo(finite.upper());
        assertThat(infinite.essBulk()).isEqualTo(finite.essBulk());
        assertThat(infinite.mcseMean()).isNaN();
    }

    @Test
    void quantilesInterpolateBetweenNeighbours() {
        double[] draws = {40, 10, 20, 30};
        assertThat(Quantiles.of(draws, 0.25)).isEqualTo(17.5);
        assertThat(Quantiles.of(draws, 1)).isEqualTo(40);
        assertThat(draws).containsExactly(40, 10, 20, 30);
    }

    @Test
    void manyVariablesOnThreadsGetTheSummariesThatEachGetsAlone() {
        List<String> names = List.of("a", "b", "c");
        double[][] columns = new double[3][];
        Arrays.setAll(columns, i -> RandomStreams.of(1, "test", i).doubles(202).toArray());
        Draws draws = new Draws(names, 2, 101, columns);
        assertThat(Summaries.of(draws, new Execution(3, Progress.NONE)))
                .isEqualTo(names.stream()
                        .map(name -> Summaries.of(name, draws.column(name), 2))
                        .toList());
    }
}
