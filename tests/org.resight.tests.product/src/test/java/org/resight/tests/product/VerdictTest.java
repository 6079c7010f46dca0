package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.model.LogDensity;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Options;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.record.FitChecks;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Verification;
import org.resight.workflow.run.Replay;

/** The three questions that are asked of every fit: did it converge, does the prior decide, and does the model fit? */
class VerdictTest {
    private static final String MAXIMUM = "sampler={type: maximum-likelihood, starts: 2, draws: 100}";
    private static final String POSTERIOR = "sampler={type: nuts}";

    @TempDir
    Path folder;

    static List<Arguments> misfits() {
        List<Double> rising = List.of(0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
        List<Double> crash = List.of(0.85, 0.85, 0.35, 0.85, 0.85);
        return List.of(
                Arguments.of("cjs", "cjs", Map.of("sighting", rising), POSTERIOR, "sighting: ~ (1|year)"),
                Arguments.of("cjs", "cjs", Map.of("survival", crash), MAXIMUM, "survival: ~ year"),
                Arguments.of("popan", "jolly-seber", Map.of("survival", crash), POSTERIOR, "survival: ~ (1|year)"),
                Arguments.of("closed", "closed", Map.of("sighting", rising), MAXIMUM, "sighting: ~ time"),
                Arguments.of(
                        "closed",
                        "closed",
                        Map.of("sighting_sd_individual", 1.5),
                        MAXIMUM,
                        "sighting: ~ (1|individual)"),
                Arguments.of(
                        "known-fate",
                        "known-fate",
                        Map.of("survival", List.of(0.9, 0.9, 0.5, 0.9, 0.9, 0.9)),
                        MAXIMUM,
                        "survival: ~ year"));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void aRejectedModelIsGivenTheTermThatMendsIt(
            String simulator, String model, Map<String, Object> truth, String sampler, String advice) {
        Map<String, Object> options = new HashMap<>(truth);
        options.putAll(Map.of("animals", 1500, "occasions", 6));
        Desk desk = Simulated.desk(folder, Simulated.of(simulator, 1, options).data(), Map.of("type", model));
        Outcome wrong = Outcome.of(desk.assessment(sampler));
        assertThat(wrong.verdict()).contains("Fit: the data REJECT the model");
        Matcher given = Pattern.compile("Try (model\\.\\w+): (.*)\\. '").matcher(wrong.warnings());
        assertThat(given.find()).isTrue();
        assertThat(given.group(1) + ": " + given.group(2)).isEqualTo("model." + advice);
        assertThat(Outcome.of(desk.assessment(sampler, given.group(1) + "=" + given.group(2)))
                        .verdict())
                .contains("Fit: the data pass");
    }

    @Test
    void aSoundFitGetsNoWarningUnlessItsPriorContradictsTheData() {
        Desk desk = Simulated.desk(
                folder, Simulated.of("cjs", 1, Map.of("survival", 0.8)).data(), Map.of("type", "cjs"));
        Outcome sound = Outcome.of(desk.assessment(POSTERIOR));
        assertThat(sound.warnings()).isEmpty();
        assertThat(sound.verdict()).contains("Converged", "hardly moves the headline", "the data pass");
        assertThat(Outcome.of(desk.assessment(POSTERIOR, "model.priors={survival: 'beta(100, 100)'}"))
                        .warnings())
                .contains("with half its weight survival would rise");
    }

    @ParameterizedTest
    @CsvSource({"jolly-seber, 1", "jolly-seber, 2", "cjs, 1"})
    void anOccasionAtWhichAnimalsWereNotLookedForIsNoMisfit(String model, int oneIn) {
        Dataset whole = Simulated.of("cjs", 1, Map.of("animals", 1200, "occasions", 6, "sighting", 0.7))
                .data();
        Desk desk = new Desk(folder);
        desk.write(
                "gap.csv",
                IntStream.range(0, whole.animals().size())
                        .mapToObj(i -> {
                            List<String> events = new ArrayList<>(
                                    whole.animals().get(i).history().events());
                            events.set(3, i % oneIn == 0 ? "." : events.get(3));
                            return String.join("", events);
                        })
                        .filter(history -> history.contains("1"))
                        .collect(Collectors.joining("\n", "ch\n", "\n")));
        desk.write("assessment.yaml", "data: {histories: gap.csv}\nmodel: {type: " + model + "}");
        assertThat(Outcome.of(desk.assessment(POSTERIOR)).warnings()).doesNotContain("differs among occasions");
    }

    @Test
    void aPluginThatStatesItsPriorHasItChecked() {
        DoubleUnaryOperator prior = x -> -x * x / 2;
        assertThat(outcome(new Own(x -> -x * x / 50, Optional.of(prior), 1)).warnings())
                .contains("the interval of x owes more to it than to the data");
        assertThat(outcome(new Own(x -> -50 * x * x, Optional.of(prior), 1)).warnings())
                .isEmpty();
        assertThat(outcome(new Own(prior, Optional.empty(), 1)).verdict())
                .contains("Prior: not checked", "Fit: not checked");
    }

    @Test
    void severalModesAreNamedAndNotSampledAgain() {
        Desk desk = new Desk(folder);
        RecordedRun run = desk.run(with(twoModes(0)), desk.assessment("model={type: own}", "sampler={chains: 8}"));
        assertThat(run.finished().convergence().problems())
                .singleElement()
                .asString()
                .contains("several modes", "More draws will not help");
        assertThat(run.findings()).noneMatch(finding -> finding.code().equals(FitChecks.SAMPLED_AGAIN));
        assertThat(Verification.of(desk.records.store()).runs()).isEqualTo(1);
    }

    @Test
    void chainsThatAPoorStartStrandedAreStartedAgain() {
        Outcome outcome = outcome(twoModes(40));
        assertThat(outcome.verdict()).startsWith("Converged");
        assertThat(outcome.summary("x").mean()).isCloseTo(50, within(0.1));
        assertThat(outcome.findings()).anyMatch(finding -> finding.message().contains("stranded"));
    }

    @Test
    void samplingGoesOnUnlessTheUserSetTheDrawsAndReplaysBitForBit() {
        Desk desk = new Desk(folder);
        assertThat(Outcome.of(desk.assessment("sampler={chains: 1, draws: 200}"))
                        .verdict())
                .contains("NOT CONVERGED");
        RecordedRun run = desk.run("sampler={chains: 1, draws: 200, attempts: 4}");
        assertThat(run.finished().convergence().converged()).isTrue();
        assertThat(run.findings()).anyMatch(finding -> finding.code().equals(FitChecks.SAMPLED_AGAIN));
        assertThat(Replay.of(ListedPlugins.BUILT_IN, desk.records, run, Execution.SERIAL)
                        .verdict())
                .isEqualTo(Replay.Verdict.IDENTICAL);
    }

    /** The mode at -50 lies so much lower than that at 50. */
    private static Own twoModes(double lower) {
        return new Own(x -> x > 0 ? -Math.pow(x - 50, 2) / 2 : -Math.pow(x + 50, 2) / 2 - lower, Optional.empty(), 50);
    }

    private static ListedPlugins with(Own model) {
        return ListedPlugins.BUILT_IN.with(Kind.MODEL, model);
    }

    private Outcome outcome(Own model) {
        return Outcome.of(with(model), new Desk(folder).assessment("model={type: own}", "sampler={chains: 8}"));
    }

    /** A third party's model of one number, whose chains start so far to either side of 0. */
    private record Own(DoubleUnaryOperator logLikelihood, Optional<DoubleUnaryOperator> logPrior, double spread)
            implements Model, Posterior {
        @Override
        public Descriptor descriptor() {
            return new Descriptor("own", "1", "One number.", "");
        }

        @Override
        public Posterior posterior(Dataset data, Options options, Findings findings) {
            return this;
        }

        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public LogDensity density() {
            return position -> logLikelihood.applyAsDouble(position[0])
                    + logPrior.orElse(x -> 0).applyAsDouble(position[0]);
        }

        @Override
        public double[] start(RandomGenerator random) {
            return new double[] {random.nextBoolean() ? spread : -spread};
        }

        @Override
        public Optional<MarginalPrior> prior(String variable) {
            return logPrior.map(log -> new MarginalPrior(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, log));
        }

        @Override
        public List<Variable> variables() {
            return List.of(new Variable("x", Variable.Role.PARAMETER));
        }

        @Override
        public Quantities quantities() {
            return (position, random, values) -> values[0] = position[0];
        }
    }
}
