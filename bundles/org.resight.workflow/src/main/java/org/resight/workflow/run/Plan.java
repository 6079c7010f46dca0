package org.resight.workflow.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Sha256;
import org.resight.api.Words;
import org.resight.api.model.Maximiser;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Sampler;
import org.resight.api.model.Target;
import org.resight.api.plugin.Plugin;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.AssessmentFile;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.data.PreparedData;
import org.resight.workflow.data.Suitability;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.PluginFaultException;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.Environment;
import org.resight.workflow.record.Json;

/**
 * An assessment that is ready to be fitted: everything that can be wrong with the user's input has been checked.
 *
 * @param model with the values that it chose for itself filled in
 * @param posterior what the fit's positions belong to: for maximum likelihood, the model without its prior
 * @param modelFindings what the model found in the data
 */
public record Plan(
        Assessment assessment,
        PreparedData prepared,
        Configured<Model> model,
        Posterior posterior,
        Configured<Sampler> sampler,
        List<Finding> modelFindings) {
    public static Plan of(Plugins plugins, Assessment assessment) {
        // A fault in the model is told before the data are read.
        assessment.checking(() -> model(plugins, assessment.model()));
        return of(plugins, assessment, PreparedData.of(plugins, Ensemble.forReading(plugins, assessment)));
    }

    /** For data that have been prepared already. */
    public static Plan of(Plugins plugins, Assessment assessment, PreparedData prepared) {
        Configured<Model> model =
                assessment.checking(() -> model(plugins, withImplied(plugins, assessment.model(), prepared)));
        prepared.requireSound();
        List<Finding> findings = new ArrayList<>();
        return assessment.checking(() -> {
            if (!AssessmentFile.candidates(assessment).isEmpty()) {
                findings.add(Finding.note(
                        "candidates-ignored",
                        "Only the file's 'model' is fitted here. 'resight select' fits and ranks its 'candidates'."));
            }
            new Suitability(plugins, model.plugin(), prepared).check(findings::add);
            boolean maximised = plugins.find(Kind.SAMPLER, assessment.sampler().type())
                    .filter(Maximiser.class::isInstance)
                    .isPresent();
            Posterior posterior = model.call(() -> maximised
                    ? model.plugin().forLikelihood(prepared.data(), model.options(), findings::add)
                    : model.plugin().posterior(prepared.data(), model.options(), findings::add));
            for (Finding finding : findings) {
                if (finding.severity() == Finding.Severity.ERROR) {
                    throw new BadInputException(finding.text());
                }
            }
            Map<String, Object> options = new LinkedHashMap<>(model.options().asMap());
            options.putAll(model.call(posterior::chosenOptions));
            Configured<Model> whole = Configured.of(model.plugin(), "model", options, List.of());
            Configured<Sampler> sampler = sampler(plugins, assessment.sampler(), model.plugin(), posterior);
            Posterior fitted =
                    sampler.plugin() instanceof Maximiser ? GuardedLikelihood.of(model.plugin(), posterior) : posterior;
            return new Plan(assessment, prepared, whole, fitted, sampler, findings);
        });
    }

    /** Adds the options that the data's format implies, where the model has them and the user gave none. */
    private static Step withImplied(Plugins plugins, Step given, PreparedData prepared) {
        if (Ensemble.isOne(given.type())) {
            return Ensemble.changingMembers(given, member -> withImplied(plugins, member, prepared));
        }
        Map<String, Object> implied = new LinkedHashMap<>();
        prepared.imports()
                .forEach(step ->
                        implied.putAll(step.importer().call(step.importer().plugin()::impliedModelOptions)));
        Map<String, Object> options = new LinkedHashMap<>(given.options());
        plugins.find(Kind.MODEL, given.type())
                .ifPresent(model ->
                        new Step("", implied).carriedTo(model).options().forEach(options::putIfAbsent));
        return new Step(given.type(), options);
    }

    public static Configured<Model> model(Plugins plugins, Step step) {
        if (Ensemble.isOne(step.type())) {
            return Ensemble.configured(plugins, step);
        }
        if (step.type().isEmpty()) {
            String slip = step.options().keySet().stream()
                    .filter(key -> Words.nearest(key, List.of("type")).isPresent())
                    .map(key -> " Did you mean 'type' by '" + key + "'?")
                    .findFirst()
                    .orElse("");
            throw new BadInputException(
                    "model.type: is missing." + slip + " Allowed: " + String.join(", ", plugins.ids(Kind.MODEL)) + ".");
        }
        return Configured.of(
                plugins.named(Kind.MODEL, step.type(), "model.type"), "model", step.options(), List.of("type"));
    }

    private static Configured<Sampler> sampler(Plugins plugins, Step step, Model model, Posterior posterior) {
        Target target = new GuardedTarget(model, posterior);
        List<Sampler> able = plugins.all(Kind.SAMPLER).stream()
                .filter(sampler -> PluginFaultException.guard(
                        sampler, () -> sampler.canSample(sampler instanceof Maximiser ? posterior : target)))
                .sorted(Comparator.comparingInt(Sampler::preference).reversed())
                .toList();
        if (able.isEmpty()) {
            throw new BadInputException("sampler: no installed sampler can fit this model.");
        }
        Sampler sampler =
                plugins.named(Kind.SAMPLER, step.type().isEmpty() ? able.get(0).id() : step.type(), "sampler.type");
        if (!able.contains(sampler)) {
            throw new BadInputException("sampler.type: '" + sampler.id() + "' cannot fit this model"
                    + (sampler instanceof Maximiser ? ", which gives no likelihood apart from its prior" : "")
                    + ". Allowed: " + Words.some(able.stream().map(Sampler::id).toList(), able.size()) + ".");
        }
        return Configured.of(sampler, "sampler", Attempts.allowed(sampler, step.options()), List.of("type", "seed"));
    }

    /** All that was found before the fit. */
    public List<Finding> findings() {
        return Stream.concat(prepared.findings().stream(), modelFindings.stream())
                .toList();
    }

    /** The plans whose draws this one pools; empty unless it is of an ensemble. */
    public List<Plan> members() {
        return posterior instanceof PooledPosterior pool ? pool.plans(this) : List.of();
    }

    private List<Plugin> fitting() {
        return Stream.<Plugin>concat(
                        Stream.of(model.plugin(), sampler.plugin()),
                        members().stream().map(member -> member.model().plugin()))
                .toList();
    }

    /** The code that decides the draws, given the dataset. */
    public Environment fitEnvironment(Plugins plugins) {
        return Environment.of(plugins, fitting());
    }

    public Environment environment(Plugins plugins) {
        List<Plugin> used = new ArrayList<>(fitting());
        prepared.imports().forEach(step -> used.add(step.importer().plugin()));
        prepared.filters().forEach(step -> used.add(step.filter().plugin()));
        return Environment.of(plugins, used);
    }

    /** Equal for plans that must give the same draws. */
    public String fingerprint(Plugins plugins, String datasetHash) {
        return Sha256.of(Json.write(List.of(
                datasetHash,
                model.plugin().id(),
                model.options().asMap(),
                sampler.plugin().id(),
                sampler.options().asMap(),
                assessment.seed(),
                fitEnvironment(plugins))));
    }
}
