package org.resight.workflow.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.RandomStreams;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.StudyKind;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Maximum;
import org.resight.api.model.Replicator;
import org.resight.diagnostics.Feature;
import org.resight.diagnostics.Surprise;
import org.resight.workflow.record.FitChecks;

/** Asks whether the data reject the model, by setting their features against those of surveys drawn from the fit. */
final class PredictiveCheck {
    /** As a normal deviate. With eight features, a right model is rejected less than once in a hundred fits. */
    private static final double REJECTED = 3.3;

    /** The surveys drawn by the end of each stage. */
    private static final List<Integer> STAGES = List.of(12, 30, 60, 120);
    /** A further stage is drawn only while some feature lies this near to the limit, times 1 / √surveys. */
    private static final double DOUBTFUL = 5;
    /** In animals times occasions times surveys, so that the check stays a small part of the fit's time. */
    private static final double MOST_WORK = 6e6;

    /** A maximum takes a small part of a posterior's time. */
    private static final double MOST_WORK_FOR_MAXIMUM = 4e5;

    private static final int MOST_SURVEYS_FOR_MAXIMUM = 30;

    private final Plan plan;
    private final Fit fit;
    private final Dataset data;
    private final boolean hasDeaths;
    private final Map<Integer, Replicator> replicators = new ConcurrentHashMap<>();

    private PredictiveCheck(Plan plan, Fit fit) {
        this.plan = plan;
        this.fit = fit;
        data = plan.prepared().data();
        hasDeaths = Deaths.of(data).intervals() > 0;
    }

    static void review(Plan plan, Fit fit, Execution execution, Findings findings) {
        findings.add(Finding.note(
                FitChecks.FIT, "Fit: " + new PredictiveCheck(plan, fit).verdict(execution, findings) + "."));
    }

    private String verdict(Execution execution, Findings findings) {
        double cells = (double) data.animals().size() * data.occasions().size();
        double most = fit.maximum().isPresent()
                ? Math.min(MOST_SURVEYS_FOR_MAXIMUM, MOST_WORK_FOR_MAXIMUM / cells)
                : MOST_WORK / cells;
        if (most < STAGES.get(0)) {
            return "not checked, to save time with so many animals; 'resight gof' checks it";
        }
        Optional<Replicator> replicator = plan.posterior().replicator();
        if (replicator.isEmpty()) {
            return "not checked, since the model draws no data";
        }
        replicators.put(0, replicator.get());
        Map<Feature, Double> surprises =
                surprises(STAGES.stream().filter(surveys -> surveys <= most).toList(), execution);
        if (surprises.isEmpty()) {
            return "not checked, since the model leaves nothing in these histories to chance";
        }
        // Unequal sighting among occasions shows in most of the other features too, so it is named first.
        Optional<Feature> worst = surprises.keySet().stream()
                .filter(feature -> Math.abs(surprises.getOrDefault(feature, 0.0)) > REJECTED)
                .max(Comparator.comparing((Feature feature) -> feature == Feature.SIGHTING_BY_OCCASION)
                        .thenComparingDouble(feature -> Math.abs(surprises.getOrDefault(feature, 0.0))));
        if (worst.isEmpty()) {
            return "the data pass " + Words.count(surprises.size(), "predictive check");
        }
        findings.add(Finding.warning(
                "model-rejected", new Misfit(worst.get(), surprises.getOrDefault(worst.get(), 0.0) > 0).message(plan)));
        return "the data REJECT the model; see the warning";
    }

    private Map<Feature, Double> surprises(List<Integer> stages, Execution execution) {
        Map<Feature, double[]> observed = features(data);
        if (plan.model().plugin().suits().equals(Set.of(StudyKind.KNOWN_FATES))) {
            // Who was followed when is the design, and no prediction.
            observed.keySet().retainAll(Set.of(Feature.DEATHS_BY_INTERVAL));
        }
        double inflation = Math.sqrt(fit.maximum().map(Maximum::cHat).orElse(1.0));
        List<Map<Feature, double[]>> replicates = new ArrayList<>();
        Map<Feature, Double> surprises = new EnumMap<>(Feature.class);
        for (int surveys : stages) {
            replicates.addAll(draw(replicates.size(), surveys - replicates.size(), execution));
            observed.forEach((feature, values) -> {
                List<double[]> drawn = replicates.stream()
                        .map(each -> Objects.requireNonNull(each.get(feature)))
                        .toList();
                double surprise = drawn.get(0).length == values.length
                        ? Surprise.of(values, drawn, feature::slack) / inflation
                        : Double.NaN;
                if (!Double.isNaN(surprise)) {
                    surprises.put(feature, surprise);
                }
            });
            double largest =
                    surprises.values().stream().mapToDouble(Math::abs).max().orElse(0);
            if (Math.abs(largest - REJECTED) > DOUBTFUL / Math.sqrt(surveys)) {
                break;
            }
        }
        return surprises;
    }

    private List<Map<Feature, double[]>> draw(int first, int count, Execution execution) {
        // Surveys of one maximum share most of their work, which further threads would only repeat.
        int parts = fit.maximum().isPresent() ? 1 : Math.min(count, execution.threads());
        execution.progress().begin("Checking the fit", count);
        return execution
                .map(parts, part -> {
                    Replicator replicator = replicators.computeIfAbsent(
                            part, unused -> plan.posterior().replicator().orElseThrow());
                    return IntStream.range(count * part / parts, count * (part + 1) / parts)
                            .mapToObj(i -> {
                                execution.progress().checkCancelled();
                                execution.progress().advance(1);
                                return survey(replicator, RandomStreams.of(fit.seed(), "check", first + i));
                            })
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private Map<Feature, double[]> survey(Replicator replicator, RandomGenerator random) {
        Draws positions = fit.sample().positions();
        double[] position = fit.maximum()
                .map(maximum -> maximum.position().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .orElseGet(() -> positions.row(random.nextInt(positions.size())));
        Optional<Dataset> whole = hasDeaths ? replicator.replicateData(position, random) : Optional.empty();
        return whole.map(PredictiveCheck::features)
                .orElseGet(() -> Feature.of(replicator.replicate(position, random), data.occasions(), new int[0]));
    }

    private static Map<Feature, double[]> features(Dataset survey) {
        Deaths deaths = Deaths.of(survey);
        int[] found = new int[deaths.intervals()];
        survey.animals().forEach(animal -> deaths.interval(animal).ifPresent(interval -> found[interval]++));
        return Feature.of(survey.animals().stream().map(Animal::history).toList(), survey.occasions(), found);
    }
}
