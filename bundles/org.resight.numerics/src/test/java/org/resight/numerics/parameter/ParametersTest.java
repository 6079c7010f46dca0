package org.resight.numerics.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.RandomStreams;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Options;
import org.resight.tests.support.FiniteDifferences;

class ParametersTest {
    private static final Prior FLAT = Prior.parse("uniform(0, 1)");

    private static ParameterBuilder builder(Map<String, ?> options) {
        return new ParameterBuilder(Options.of("model", List.of(Parameters.PRIORS, Parameters.FIXED), options));
    }

    private static Variable named(String name) {
        return new Variable(name, Variable.Role.PARAMETER);
    }

    private static Map<String, RealDistribution> families() {
        return new TreeMap<>(Map.of(
                "uniform(-1, 3)", new UniformRealDistribution(-1, 3),
                "normal(1, 2)", new NormalDistribution(1, 2),
                "logistic(1, 2)", new LogisticDistribution(1, 2),
                "student_t(3, 0, 1)", new TDistribution(3),
                "cauchy(1, 2)", new CauchyDistribution(1, 2),
                "beta(2, 5)", new BetaDistribution(2, 5),
                "gamma(3, 2)", new GammaDistribution(3, 0.5),
                "exponential(4)", new ExponentialDistribution(0.25),
                "lognormal(1, 2)", new LogNormalDistribution(1, 2)));
    }

    @Test
    void densitiesAreThoseOfCommonsMathUpToAConstant() {
        families().forEach((text, peer) -> {
            Prior prior = Prior.parse(text);
            assertThat(prior.logDensity(0.7) - prior.logDensity(0.2))
                    .as(text)
                    .isCloseTo(Math.log(peer.density(0.7) / peer.density(0.2)), within(1e-12));
        });
        Prior direct = Prior.parse("logit_beta(2, 5)");
        Prior derived = Prior.parse("beta(2, 5)").ofLogit();
        assertThat(direct.logDensity(1.5) - direct.logDensity(-1))
                .isCloseTo(derived.logDensity(1.5) - derived.logDensity(-1), within(1e-12));
    }

    @Test
    void theGradientEqualsFiniteDifferences() {
        ParameterBuilder builder =
                builder(Map.of("priors", Map.of("p", "uniform(0, 0.8)"), "fixed", Map.of("held", "0.3")));
        for (Domain domain : Domain.values()) {
            families().keySet().forEach(text -> builder.add(named(domain + text), domain, Prior.parse(text)));
        }
        builder.addLogit(named("logit"), "p", FLAT);
        builder.add(named("held"), Domain.PROBABILITY, FLAT);
        int sd = builder.add(named("sd"), Domain.POSITIVE, FLAT);
        builder.keepBelow(builder.add(named("capped"), Domain.PROBABILITY, Prior.parse("beta(2, 3)")), 0.2, 0.5, sd);
        builder.addEffects("free", List.of("a", "b"), sd, new double[] {0, 9}, false);
        builder.addEffects("balanced", List.of("a", "b", "c"), sd, new double[] {3, 1, 2}, true);
        builder.addShares("share", List.of("a", "b", "c"));
        Parameters parameters = builder.build();
        double[] values = new double[parameters.size()];
        double[] slopes = new double[parameters.size()];
        DifferentiableLogDensity density = (position, gradient) -> {
            double logDensity = parameters.constrain(position, values);
            for (int slot = 0; slot < values.length; slot++) {
                logDensity += Math.sin(slot + values[slot]);
                slopes[slot] += Math.cos(slot + values[slot]);
            }
            parameters.pullBack(position, values, slopes, gradient);
            return logDensity;
        };
        for (int i = 0; i < 10; i++) {
            FiniteDifferences.assertGradient(density, parameters.start(RandomStreams.of(1, "start", i)));
        }
    }

    @Test
    void theDensityOfAPositionIsThePriorTimesTheJacobian() {
        ParameterBuilder builder = builder(Map.of());
        int sd = builder.add(named("sd"), Domain.POSITIVE, Prior.parse("exponential(1)"));
        builder.keepBelow(builder.add(named("capped"), Domain.PROBABILITY, FLAT), 0.1, 0.2, sd);
        builder.addEffects("effect", List.of("a"), sd, new double[] {7}, false);
        builder.addShares("share", List.of("a", "b", "c"));
        Parameters parameters = builder.build();
        double[] constants = new double[5];
        for (int i = 0; i < constants.length; i++) {
            double[] position = parameters.start(RandomStreams.of(1, "start", i));
            double[] values = new double[6];
            double logDensity = parameters.constrain(position, values);
            double[][] jacobian = new double[5][];
            for (int j = 0; j < 5; j++) {
                double[] moved = position.clone();
                double[] after = new double[6];
                moved[j] += 1e-7;
                parameters.constrain(moved, after);
                jacobian[j] = IntStream.range(0, 5)
                        .mapToDouble(k -> (after[k] - values[k]) / 1e-7)
                        .toArray();
            }
            double volume = Math.abs(new LUDecomposition(MatrixUtils.createRealMatrix(jacobian)).getDeterminant());
            constants[i] = logDensity
                    - Math.log(volume)
                    + values[0]
                    - new NormalDistribution(0, values[0]).logDensity(values[2]);
            assertThat(constants[i]).isCloseTo(constants[0], within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            norml(0, 1); Did you mean 'normal'?
            normal(0); must be normal(mean, sd)
            normal(0, 0); above 0
            uniform(2, 1); below the upper
            3; a prior is one of
            beta(8, 2); write logit_beta(8, 2)
            """)
    void aBadPriorIsNamedWithItsKey(String text, String message) {
        assertThatThrownBy(() -> builder(Map.of("priors", Map.of("b", text))).add(named("b"), Domain.REAL, FLAT))
                .hasMessageStartingWith("model.priors.b: ")
                .hasMessageContaining(message);
    }
}
