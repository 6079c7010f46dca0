package org.resight.model.multievent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.data.Animal;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.api.document.Table;
import org.resight.api.model.Fit;
import org.resight.api.model.Replicator;
import org.resight.api.model.Simulation;
import org.resight.api.model.Summary;
import org.resight.model.multievent.definition.LayoutOptions;
import org.resight.model.multievent.engine.MultieventPosterior;
import org.resight.tests.support.ReferenceData;

class MultieventModelTest {
    private static final MultieventModel MODEL = new MultieventModel();

    private static final String SURVIVAL = """
            states: [alive, dead]
            events: ['0', '1']
            transition:
              - name: survival
                rows: {alive: [phi, rest], dead: dead}
            observation:
              - name: detection
                rows: {alive: [rest, p], dead: '0'}
            parameters: {phi: ~ 1, p: ~ 1}
            """;

    private static final String SITES = """
            states: [A, B, C]
            events: ['0', A, B, C]
            transition:
              - name: movement
                rows: {A: [rest, ab, ac], B: B, C: C}
            observation:
              - rows: {A: {A: p, '0': rest}, B: {B: p, '0': rest}, C: {C: p, '0': rest}}
            parameters: {ab: ~ 1, ac: ~ 1, p: 1}
            """;

    private final List<Finding> findings = new ArrayList<>();

    private MultieventPosterior posterior(String yaml, Dataset data) {
        return Fits.posterior(MODEL, data, Fits.yaml(yaml), findings::add);
    }

    private static void assertMean(Fit fit, String variable, double mean) {
        assertThat(fit.summary(variable).mean())
                .as(variable)
                .isCloseTo(mean, within(4 * fit.summary(variable).mcseMean()));
    }

    @Test
    void theShearwatersAgreeWithEsurgeWithinOneStandardError() throws IOException {
        String[] histories = Files.readAllLines(ReferenceData.file("data/shearwater/titis2.txt")).stream()
                .map(line -> line.replaceAll("\\s", ""))
                .filter(line -> !line.isEmpty())
                .toArray(String[]::new);
        Path example = Path.of(System.getProperty("resight.root"), "data/breeding-state/assessment.yaml");
        Map<String, Object> model =
                LayoutOptions.map(Fits.yaml(Files.readString(example)).get("model"), "", "");
        Fit fit = Fits.fit(Fits.posterior(MODEL, Fits.data(histories), model, findings::add));
        assertThat(fit.convergence().problems()).isEmpty();
        double[][] published = {
            {0.7042, .028},
            {0.8140, .016},
            {0.8375, .019},
            {0.2194, .025},
            {0.2265, .049},
            {0.5646, .028},
            {0.5977, .032},
            {0.1878, .014},
            {0.7376, .055}
        };
        assertThat(fit.summaries()).hasSameSizeAs(published);
        for (int i = 0; i < published.length; i++) {
            Summary summary = fit.summaries().get(i);
            assertThat(summary.mean()).as(summary.variable()).isCloseTo(published[i][0], within(published[i][1]));
        }
    }

    @Test
    void aMultinomialRowHasTheConjugatePosteriorOfItsDirichletPrior() {
        Dataset data = Fits.data("AA", "AB", "AB", "AB", "AC", "BB");
        Fit fit = Fits.fit(posterior(SITES + "priors: {'ab,ac': 'dirichlet(2, 0.5, 3)'}", data));
        assertMean(fit, "ab", 5 / 10.5);
        assertMean(fit, "ac", 1.5 / 10.5);
        assertMean(fit, "initial[A]", 6 / 9.0);
        assertMean(fit, "initial[C]", 1 / 9.0);
    }

    @Test
    void theOthersOfARowShareWhatAFixedCellLeaves() {
        Fit fit = Fits.fit(posterior(SITES + "fixed: {ac: 0.2}", Fits.data("AA", "AB", "AB", "AB", "AC")));
        assertMean(fit, "ab", 0.8 * 4 / 6);
    }

    @Test
    void formulasInARowGiveLogRatiosToTheRest() {
        MultieventPosterior posterior = posterior(SITES.replace("ab: ~ 1", "ab: ~ trend"), Fits.data("AAB", "AAC"));
        Map<String, Double> at = Fits.values(posterior, posterior.start(Fits.random(1)));
        double rest = 1 - at.get("ab[2003]") - at.get("ac[2003]");
        assertThat(Math.log(at.get("ab[2003]") / rest))
                .isCloseTo(at.get("ab.intercept") + 2 * at.get("ab.trend"), within(1e-12));
        assertThat(Math.log(at.get("ac[2003]") / rest)).isCloseTo(at.get("ac.intercept"), within(1e-12));
    }

    @Test
    void aGapOfTwoThousandOccasionsKeepsItsLikelihood() {
        MultieventPosterior posterior =
                posterior(SURVIVAL + "fixed: {phi: 0.1, p: 0.9}", Fits.data("1" + "0".repeat(1998) + "1"));
        assertThat(posterior.logLikelihood(new double[0]))
                .isCloseTo(1998 * Math.log(0.01) + Math.log(0.09), within(1e-7));
    }

    @Test
    void theFirstOccasionHasNoDetectionEvenWhenOneStepDoesEverything() {
        String merged = SURVIVAL.replace("['0', '1']", "['0', '1', '2']")
                .replace("[rest, p]", "[rest, p * d, p * (1 - d)]")
                .replace("p: ~ 1", "p: ~ year, d: 0.3");
        MultieventPosterior posterior = posterior(merged, Fits.data("101", "002"));
        double[] position = posterior.start(Fits.random(1));
        Map<String, Double> at = Fits.values(posterior, position);
        assertThat(at).containsKeys("p[2002]", "p[2003]").doesNotContainKey("p[2001]");
        double expected = 0.3 * at.get("phi") * (1 - at.get("p[2002]")) * at.get("phi") * at.get("p[2003]") * 0.3 * 0.7;
        assertThat(posterior.logLikelihood(position)).isCloseTo(Math.log(expected), within(1e-12));
    }

    @Test
    void survivalCanDifferInTheFirstIntervalAndBeFixedForOneYear() {
        String transients = SURVIVAL.replace("phi: ~ 1", "phi: ~ factor(since_first)") + "fixed: {'p[2003]': 1}";
        MultieventPosterior posterior = posterior(transients, Fits.data("101", "011"));
        double[] position = posterior.start(Fits.random(1));
        Map<String, Double> at = Fits.values(posterior, position);
        double early = at.get("phi[since_first=0]");
        double expected = early * (1 - at.get("p")) * at.get("phi[since_first=1]") * early;
        assertThat(posterior.logLikelihood(position)).isCloseTo(Math.log(expected), within(1e-12));
    }

    @Test
    void aParameterThatTheDataCannotSeeIsFlaggedAndOthersAreNot() {
        String[] histories = Stream.of("111", "110", "101", "100")
                .flatMap(history -> Collections.nCopies(60, history).stream())
                .toArray(String[]::new);
        String blind = SURVIVAL.replace("[phi, rest]", "[phi * (1 - 0.0001 * q), rest]")
                .replace("p: ~ 1", "p: ~ 1, q: ~ 1");
        MultieventPosterior posterior = posterior(blind + "priors: {q: 'beta(2, 8)'}", Fits.data(histories));
        posterior.review(Fits.fit(posterior), findings::add);
        assertThat(findings)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("do not identify q (0.9")
                .doesNotContain("phi");
    }

    @Test
    void replicatesKeepFirstSightingsAndAreSeenAgainAtTheModelsRate() {
        Dataset data = Fits.data("1.00", "0011");
        Replicator replicator = posterior(SURVIVAL + "fixed: {phi: 0.8, p: 0.5}", data)
                .replicator()
                .orElseThrow();
        RandomGenerator random = Fits.random(1);
        double[] seen = new double[4];
        for (int i = 0; i < 10_000; i++) {
            replicator
                    .replicate(new double[0], random)
                    .forEach(history -> history.seenOccasions().forEach(t -> seen[t] += 1e-4));
        }
        assertThat(seen).containsExactly(new double[] {1, 0, 1 + 0.64 * 0.5, (0.512 + 0.8) * 0.5}, within(0.02));
    }

    @Test
    void theMatricesAreShownAsWrittenWithTheirNames() {
        Table step = Fits.table(posterior(SURVIVAL, Fits.data("11")).definition(), "transition_1");
        assertThat(step.columns()).extracting(Table.Column::heading).containsExactly("From", "alive", "dead");
        assertThat(step.rows()).containsExactly(List.of("alive", "phi", "rest"), List.of("dead", "", "1"));
    }

    @Test
    void whatTheModelLeavesUnusedIsReported() {
        Animal animal = Fits.data("110")
                .animals()
                .get(0)
                .withSex(Sex.MALE)
                .withCatalog(new CatalogEntry(null, 2002, null, null, null));
        List<Occasion> uneven = List.of(Occasion.ofYear(2001), Occasion.ofYear(2002), Occasion.ofYear(2005));
        posterior(SURVIVAL, Dataset.of(uneven, List.of(animal)));
        assertThat(findings)
                .extracting(Finding::code)
                .containsExactly("unequal-intervals", "covariates-unused", "known-states-unused");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [phi, rest]  | [phi, 0.1]       | step 'survival', row 'alive': the cells sum to
            [phi, rest]  | [phi + p, rest]  | which leaves no rest
            [phi, rest]  | [rest, rest]     | only one of a row may be
            [phi, rest]  | [phi]            | row 'alive': found 1 cell, but the columns are the 2 of alive, dead
            [phi, rest]  | [phy, rest]      | row 'alive': unknown parameter 'phy'. Did you mean 'phi'?
            [phi, rest]  | [phi *, rest]    | row 'alive': found 'phi *'
            , dead: dead | ""               | step 'survival': there is no row 'dead'
            dead: dead   | dead: deed       | row 'dead': unknown column 'deed'
            p: ~ 1       | p: ~ 1, q: ~ 1   | model.parameters.q: no cell uses this parameter
            p: ~ 1       | p: 2             | model.parameters.p: found '2'
            p: ~ 1       | p: ~ yaer        | model.parameters.p: unknown term 'yaer'
            p: ~ 1       | p: ~ age         | animal a1 has no birth year
            p: ~ 1       | p: 1             | animal a1, occasion 2003: event '1' is impossible under the model: it needs state alive, but the events before leave only state dead
            ['0', '1']   | ['0', A]         | animal a1, occasion 2001: the model has no event '1'
            ['0', '1']   | ['1', '0']       | model.events: the first event is 'not seen'
            transition:  | "initial: [0.5, 0.5]\\ntransition:" | model.initial: state 'dead' has a share
            """)
    void aFaultIsRefusedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> posterior(SURVIVAL.replace(right, wrong.replace("\\n", "\n")), Fits.data("101")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aShareCannotHaveAPriorOfItsOwnNorStandInTwoVectors() {
        assertThatThrownBy(() -> posterior(SITES + "priors: {ab: 'beta(2, 2)'}", Fits.data("AB")))
                .hasMessageContaining("model.priors.ab: it shares a row");
        assertThatThrownBy(() -> posterior(SITES.replace("B: B,", "B: [ab, rest, p],"), Fits.data("AB")))
                .hasMessageContaining("row 'B'")
                .hasMessageContaining("only one probability vector");
    }

    @Test
    void theSuggestedMultistateModelRecoversWhatItSimulates() {
        Map<String, Object> suggested =
                MODEL.suggest(Fits.data("ABC")).orElseThrow().options();
        Map<String, Object> settings = new HashMap<>(suggested);
        Map<String, Object> values = LayoutOptions.map(settings.remove("parameters"), "", "");
        values.replaceAll((name, formula) -> name.startsWith("psi") ? 0.1 + 0.05 * (name.charAt(6) - 'A') : 0.8);
        settings.remove("per_unit_time");
        settings.putAll(Map.of("values", values, "animals", 600, "occasions", 7, "year_sd", Map.of("p_A", 0.6)));
        MultieventSimulator simulator = new MultieventSimulator();
        Simulation simulation = simulator.simulate(Fits.options(simulator, settings), Fits.random(1));
        // Six years say little of a standard deviation. With the default draws, a third of all seeds need further ones.
        Fit fit = Fits.fit(
                Fits.posterior(MODEL, simulation.data(), simulation.model(), findings::add), Map.of("draws", 4000));
        assertThat(fit.convergence().problems()).isEmpty();
        assertThat(simulation.truth()).containsKeys("psi_A_B", "initial[A]", "p_A[2008]", "p_A.sd(year)");
        simulation
                .truth()
                .forEach((name, truth) -> assertThat(fit.summary(name).mean())
                        .as(name)
                        .isCloseTo(truth, within(3.5 * fit.summary(name).sd())));
        assertThat(MODEL.suggest(Fits.data("101"))).isEmpty();
    }
}
