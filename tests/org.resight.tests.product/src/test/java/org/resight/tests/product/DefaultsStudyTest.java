package org.resight.tests.product;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.RandomStreams;
import org.resight.api.data.Occasion;
import org.resight.api.data.Source;
import org.resight.api.model.Fit;
import org.resight.api.model.Summary;
import org.resight.workflow.assessment.Input;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.run.FirstAssessment;
import org.resight.workflow.run.Fitting;
import org.resight.workflow.run.Plan;

/** What {@code init} and then {@code run} make of 1,000 studies. The results stand in docs/studies-jolly-seber.md. */
@Tag("long")
class DefaultsStudyTest {
    private static final int STUDIES = Integer.getInteger("studies", 1000);

    @TempDir
    Path folder;

    /** A study that is refused counts as neither converged nor covered. */
    private record Outcome(
            FieldStudy study, boolean converged, boolean holdsN, boolean holdsSurvival, List<String> warnings) {
        boolean isSound() {
            return converged && holdsN && holdsSurvival;
        }
    }

    private Outcome fit(int number) {
        FieldStudy study = FieldStudy.draw(RandomStreams.of(1, "defaults", number));
        Desk desk = new Desk(folder.resolve("study-" + number));
        Path file = desk.write("sheet.csv", study.sheet());
        try {
            desk.write(
                    "assessment.yaml",
                    FirstAssessment.of(
                                    ListedPlugins.BUILT_IN,
                                    List.of(new Input("", Source.read(file), Step.CHOSEN)),
                                    List.of("sheet.csv"))
                            .text());
            Plan plan = Plan.of(ListedPlugins.BUILT_IN, desk.assessment());
            List<Finding> findings = new ArrayList<>(plan.findings());
            Fit fit = Fitting.fit(plan, Execution.SERIAL, findings::add);
            List<Occasion> occasions = plan.prepared().data().occasions();
            Occasion last = occasions.get(occasions.size() - 1);
            double intervals = study.days() == 0
                    ? 1
                    : ChronoUnit.DAYS.between(LocalDate.parse(occasions.get(0).label()), LocalDate.parse(last.label()))
                            / (last.time() - occasions.get(0).time())
                            / study.days();
            Outcome outcome = new Outcome(
                    study,
                    fit.convergence().problems().isEmpty(),
                    holds(fit, "N[" + last.label() + "]", study.alive()),
                    holds(fit, "survival", Math.pow(study.survival(), intervals)),
                    findings.stream()
                            .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                            .map(Finding::code)
                            .distinct()
                            .toList());
            System.out.printf(
                    Locale.ROOT,
                    "%d %s: %d occasions, %d animals, %.2f, %s, %d days: %b %b %b %s %s%n",
                    number,
                    plan.model().plugin().id(),
                    study.occasions(),
                    study.animals(),
                    study.sighting(),
                    study.effort(),
                    study.days(),
                    outcome.converged,
                    outcome.holdsN,
                    outcome.holdsSurvival,
                    outcome.warnings,
                    fit.convergence().problems());
            return outcome;
        } catch (BadInputException e) {
            System.out.println(number + " refused: " + e.getMessage());
            return new Outcome(study, false, false, false, List.of("refused"));
        }
    }

    private static boolean holds(Fit fit, String variable, double truth) {
        Optional<Summary> found = fit.summaries().stream()
                .filter(summary -> summary.variable().equals(variable))
                .findFirst();
        return found.filter(summary -> summary.lower() <= truth && truth <= summary.upper())
                .isPresent();
    }

    private static double percent(String what, List<Outcome> outcomes, Predicate<Outcome> test) {
        double share = (double) outcomes.stream().filter(test).count() / outcomes.size();
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f +- %.1f%% of %d%n",
                what,
                100 * share,
                100 * Math.sqrt(share * (1 - share) / outcomes.size()),
                outcomes.size());
        return 100 * share;
    }

    @Test
    void intervalsHoldFitsConvergeAndSoundOnesGetNoWarning() {
        List<Outcome> all =
                IntStream.range(0, STUDIES).parallel().mapToObj(this::fit).toList();

        Map<String, List<Outcome>> parts = new TreeMap<>();
        Map.<String, ToDoubleFunction<FieldStudy>>of(
                        "occasions",
                        FieldStudy::occasions,
                        "animals",
                        FieldStudy::animals,
                        "sighting",
                        FieldStudy::sighting)
                .forEach((name, value) -> {
                    List<Outcome> sorted = all.stream()
                            .sorted(Comparator.comparingDouble(each -> value.applyAsDouble(each.study)))
                            .toList();
                    for (int tenth = 0; tenth < 10; tenth++) {
                        parts.put(
                                name + ", tenth " + tenth,
                                sorted.subList(tenth * STUDIES / 10, (tenth + 1) * STUDIES / 10));
                    }
                });
        parts.putAll(all.stream()
                .collect(Collectors.groupingBy(
                        each -> "effort " + each.study.effort() + (each.study.days() == 0 ? ", years" : ", days"))));
        SoftAssertions.assertSoftly(softly -> {
            parts.forEach((name, some) -> {
                softly.assertThat(percent(name + ", N", some, Outcome::holdsN))
                        .as(name)
                        .isGreaterThanOrEqualTo(85);
                softly.assertThat(percent(name + ", survival", some, Outcome::holdsSurvival))
                        .as(name)
                        .isGreaterThanOrEqualTo(85);
            });
            softly.assertThat(percent("N", all, Outcome::holdsN)).isGreaterThanOrEqualTo(92);
            softly.assertThat(percent("survival", all, Outcome::holdsSurvival)).isGreaterThanOrEqualTo(92);
            softly.assertThat(percent("converged", all, Outcome::converged)).isGreaterThanOrEqualTo(98);
            softly.assertThat(percent(
                            "sound fits with a warning",
                            all.stream().filter(Outcome::isSound).toList(),
                            each -> !each.warnings.isEmpty()))
                    .isLessThan(5);
        });
    }
}
