package org.resight.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Finding;
import org.resight.api.data.Occasion;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Options;
import org.resight.numerics.parameter.Compensation;
import org.resight.numerics.parameter.ParameterBuilder;
import org.resight.numerics.parameter.Parameters;
import org.resight.tests.support.FiniteDifferences;

class RateTest {
    private final List<Finding> findings = new ArrayList<>();

    private record Built(Design design, Parameters parameters) {
        List<String> names() {
            return parameters.variables().stream().map(Variable::name).toList();
        }
    }

    /** Rows 0 to 2 are females in 2001 to 2003, and rows 3 to 5 males. */
    private static Frame frame() {
        return new Frame(6)
                .withSex(row -> row < 3)
                .withOccasions(Occasion.years(2001, 3), row -> row % 3)
                .withNumber("x", row -> row * row);
    }

    private Built build(String formula, Frame frame, Map<String, ?> options) {
        ParameterBuilder builder =
                new ParameterBuilder(Options.of("model", List.of(Parameters.PRIORS, Parameters.FIXED), options));
        Design design = new Rate("p", Formula.parse(formula), "model.p", builder).design(frame, 0.5, findings::add);
        return new Built(design, builder.build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ~ year; p.intercept p.year[2002] p.year[2003]
            ~ 0 + sex + year; p.sex[female] p.sex[male] p.year[2002] p.year[2003]
            ~ sex*year; p.intercept p.sex[male] p.year[2002] p.year[2003] p.sex:year[male,2002] p.sex:year[male,2003]
            ~ I(sex == male):I(x > 9) + I(sex == "female"); p.intercept p.I(sex==female) p.I(sex==male):I(x>9)
            ~ x:sex; p.intercept p.x:sex[female] p.x:sex[male]
            ~ x + x:sex; p.intercept p.x p.x:sex[male]
            ~ factor(trend); p.intercept p.factor(trend)[1] p.factor(trend)[2]
            ~ (1|sex); p.intercept p.sd(sex) p.sex_effect[female] p.sex_effect[male]
            """)
    void factorsAreCodedAsInR(String formula, String names) {
        assertThat(String.join(" ", build(formula, frame(), Map.of()).names())).isEqualTo(names);
        assertThat(findings).isEmpty();
    }

    @Test
    void compensatedYearEffectsLeaveAloneWhatTheCoefficientsCanExpress() {
        // The effects are small here, so that the bounded coefficient is linear in its coordinate.
        Built built = build("~ after(2002) + (1|year)", frame().withInformation(row -> 5000), Map.of());
        double[] position = {0.3, 0, 0, 4, -9, 7};
        built.parameters().compensations().forEach(compensation -> compensation.apply(position));
        double[] values = new double[built.parameters().size()];
        built.parameters().constrain(position, values);
        double[] logits = IntStream.range(0, 3)
                .mapToDouble(row -> built.design().logit(built.design().cellOf(row), values))
                .toArray();

        assertThat(values[built.names().indexOf("p.year_effect[2003]")]).isGreaterThan(0.06);
        assertThat(logits[0] - logits[1]).isGreaterThan(0.1);
        assertThat((logits[0] + logits[1]) / 2).isCloseTo(0.3, within(1e-4));
        assertThat(logits[2]).isCloseTo(0.3, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"uniform(0, 10)", "normal(0, 1)"})
    void aCompensationsGradientEqualsFiniteDifferences(String prior) {
        Parameters parameters = build(
                        "~ male + after(2002) + (1|year)",
                        frame().withInformation(row -> 1 + row).withBalancedYears(List.of("2001", "2002", "2003")),
                        Map.of("priors", Map.of("sd", prior)))
                .parameters();
        assertThat(parameters.compensations()).hasSize(1);
        Compensation compensation = parameters.compensations().get(0);
        FiniteDifferences.assertGradient(
                (position, gradient) -> {
                    double[] moved = position.clone();
                    compensation.apply(moved);
                    Arrays.setAll(gradient, i -> Math.cos(moved[i]));
                    compensation.pullBack(moved, gradient);
                    return Arrays.stream(moved).map(Math::sin).sum();
                },
                new double[] {0.3, -0.2, 0.5, -0.9, 1.2, -0.4});
    }

    @Test
    void aTestOfALevelThatNeverOccursIsRefused() {
        assertThatThrownBy(() -> build("~ I(sex == mail)", frame(), Map.of())).hasMessageContaining("never true");
    }

    @Test
    void aRowsLogitIsTheSumOfItsTerms() {
        Design design =
                build("~ male + after(2002) + I(x^2):female", frame(), Map.of()).design();
        double[] values = {1, 10, 100, 1000};
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(row -> design.logit(design.cellOf(row), values))
                        .toArray())
                .containsExactly(1, 1001, 16101, 11, 11, 111);
        assertThat(design.cells()).isEqualTo(5);
    }

    @Test
    void aFixedProbabilityTakesItsLevelOutOfTheFormula() {
        Built built = build("~ year", frame(), Map.of("fixed", Map.of("p[2001]", "0", "p[2001, male]", "1")));
        assertThat(built.names()).containsExactly("p.intercept", "p.year[2003]");
        assertThat(built.design().probability(built.design().cellOf(0), new double[2]))
                .isZero();
        assertThat(built.design().probability(built.design().cellOf(3), new double[2]))
                .isOne();
    }

    @Test
    void balancedYearEffectsSumToZero() {
        Parameters parameters = build(
                        "~ (1|year)", frame().withBalancedYears(List.of("2000", "2001", "2002", "2003")), Map.of())
                .parameters();
        double[] values = new double[parameters.size()];
        parameters.constrain(new double[] {0, 0, 1, 2, 3}, values);
        assertThat(values).containsExactly(0, 5, 5, 10, 15, -30);
    }

    @Test
    void collinearColumnsAreNamed() {
        build("~ female + male + after(2010)", frame(), Map.of());
        assertThat(findings)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("p.male, p.after(2010)");
    }

    @Test
    void misspeltNamesGetASuggestion() {
        assertThatThrownBy(() -> build("~ femal", frame(), Map.of()))
                .hasMessageStartingWith("model.p: unknown term 'femal'. Did you mean 'female'?");
        assertThatThrownBy(() -> build("~ x", frame(), Map.of("priors", Map.of("coeficients", "normal(0,1)"))))
                .hasMessageStartingWith("model.priors: unknown parameter 'coeficients'. Did you mean 'coefficients'?");
        assertThatThrownBy(() -> build("~ x", frame(), Map.of("fixed", Map.of("p[1999]", "0"))))
                .hasMessage("model.fixed.p[1999]: found year '1999', but this rate has only 2001, 2002, 2003.");
        assertThatThrownBy(() -> build("~ x", frame(), Map.of("fixed", Map.of("p", "1.5"))))
                .hasMessage("model.fixed.p: found '1.5', but it must be from 0 to 1.");
    }

    @Test
    void theNarrowestPriorHolds() {
        Map<String, String> priors = Map.of(
                "coefficients",
                "normal(0,1)",
                "p.year",
                "normal(0,2)",
                "p.year[2003]",
                "normal(0,3)",
                "p",
                "beta(8,2)");
        assertThat(build("~ x + year", frame(), Map.of("priors", priors))
                        .parameters()
                        .priors()
                        .rows())
                .extracting(row -> row.get(1))
                .containsExactly("beta(8, 2) on the probability scale", "normal(0, 1)", "normal(0, 2)", "normal(0, 3)");
    }
}
