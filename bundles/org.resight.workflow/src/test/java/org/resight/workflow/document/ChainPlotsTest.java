package org.resight.workflow.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.document.Figure;
import org.resight.api.model.Convergence;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Summary;
import org.resight.api.model.Variable;

class ChainPlotsTest {
    private static Summary summary(String name, double sd, double rhat, double bulk) {
        return new Summary(name, 0, sd, 0, 0, 0, rhat, bulk, bulk, 0);
    }

    @Test
    void chainsThatLieApartFillOppositeEndsOfTheRanks() {
        assertThat(ChainPlots.rankShares(new double[] {4, 1, 3, 2, 8, 6, 7, 5}, 2, 4))
                .isDeepEqualTo(new double[][] {{0.5, 0.5, 0, 0}, {0, 0, 0.5, 0.5}});
    }

    @Test
    void tiedCountsOfLikeChainsLookEven() {
        for (double[] chain : ChainPlots.rankShares(new double[] {7, 7, 9, 9, 7, 7}, 2, 4)) {
            assertThat(chain).containsExactly(new double[] {0.25, 0.25, 0.25, 0.25}, within(1e-12));
        }
    }

    @Test
    void theLastCountAndTheWorstVariablesAreShownBeforeTheParameters() {
        List<Summary> summaries = List.of(
                summary("fixed", 0, Double.NaN, Double.NaN),
                summary("a", 1, 1, 900),
                summary("b", 1, Double.NaN, Double.NaN),
                summary("effect[1]", 1, 1.3, 800),
                summary("effect[2]", 1, 1, 20),
                summary("N[2023]", 1, 1, 900),
                summary("N[2024]", 1, 1, 900),
                summary("deaths[2024]", 1, 1, 900));
        List<Variable> variables = IntStream.range(0, summaries.size())
                .mapToObj(i -> new Variable(
                        summaries.get(i).variable(),
                        i < 3 ? Variable.Role.PARAMETER : i < 5 ? Variable.Role.EFFECT : Variable.Role.COUNT))
                .toList();
        assertThat(ChainPlots.chosen(summaries, variables, 4))
                .containsExactly("N[2024]", "effect[1]", "effect[2]", "a");
    }

    @Test
    void divergencesAreDrawnAgainstTheParameterInWhichTheyGather() {
        List<String> names = List.of("a", "scale");
        Draws draws = new Draws(names, 1, 4, new double[][] {{1, -1, 0.1, 0}, {1, 1, -3, 1}});
        Draws statistics = new Draws(List.of(Sampler.DIVERGENT), 1, 4, new double[][] {{0, 0, 1, 0}});
        Fit fit = new Fit(
                1,
                new Sample(draws, statistics),
                draws,
                names.stream().map(name -> summary(name, 1, 1, 4)).toList(),
                new Convergence(1, 4, 4, 1, List.of("One draw diverged."), false));
        Figure figure = Divergences.of(
                        fit,
                        names.stream()
                                .map(name -> new Variable(name, Variable.Role.PARAMETER))
                                .toList())
                .orElseThrow();
        assertThat(figure.yLabel()).isEqualTo("scale");
        assertThat(figure.series().get(0).points()).hasSize(3);
        assertThat(figure.series().get(1).points()).containsExactly(Figure.Point.of(0.1, -3));
    }
}
