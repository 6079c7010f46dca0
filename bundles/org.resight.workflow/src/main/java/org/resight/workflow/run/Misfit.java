package org.resight.workflow.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.StudyKind;
import org.resight.api.model.Likelihood;
import org.resight.api.model.Maximiser;
import org.resight.api.model.Model;
import org.resight.api.plugin.Options;
import org.resight.diagnostics.Feature;
import org.resight.workflow.plugin.Configured;

/**
 * A feature of the data that the model fails to predict, in words, with the term that would help.
 *
 * @param excess the data have more of it than the model predicts
 */
record Misfit(Feature feature, boolean excess) {
    private static final String SIGHTING = "sighting";
    private static final String SURVIVAL = "survival";
    private static final Pattern TIME = Pattern.compile("\\b(year|time)\\b");

    private record Remedy(String rate, String term) {}

    String message(Plan plan) {
        return "The data reject the model, so its estimates may be biased and their intervals too narrow: " + symptom()
                + ". "
                + remedies(plan).stream()
                        .flatMap(remedy -> formula(plan, remedy).stream()
                                .map(formula -> "Try model." + remedy.rate() + ": " + formula + ". "))
                        .findFirst()
                        .orElse("")
                + "'resight gof' shows more.";
    }

    private String symptom() {
        return switch (feature) {
            case SIGHTING_BY_OCCASION ->
                "the chance of being seen differs among occasions in a way that it does not allow";
            case SEEN_BY_OCCASION -> "it does not predict how many animals were seen at each occasion";
            case RETURN_BY_OCCASION -> "it does not predict what share of each occasion's animals was seen again";
            case DEATHS_BY_INTERVAL -> "it does not predict how many animals were found dead in each interval";
            case TRANSIENCE ->
                "newly marked animals are seen again " + (excess ? "less" : "more")
                        + " often than it predicts, compared with others";
            case TRAP_DEPENDENCE ->
                "an animal that has just been seen is " + (excess ? "more" : "less")
                        + " likely to be seen next time than it predicts";
            case HETEROGENEITY ->
                "animals differ " + (excess ? "more" : "less") + " in how often they were seen than it predicts";
            case RESIGHTINGS ->
                "marked animals were seen again " + (excess ? "more" : "less") + " often than it predicts";
        };
    }

    /** In an open population a free rate for each occasion leaves the first and last to the prior; an effect does not. */
    private static String byOccasion(Plan plan) {
        Model model = plan.model().plugin();
        if (model.usesSessions() || model.suits().equals(Set.of(StudyKind.CLOSED))) {
            return "time";
        }
        return plan.sampler().plugin() instanceof Maximiser ? "year" : "(1|year)";
    }

    /** The likeliest first. */
    private List<Remedy> remedies(Plan plan) {
        String term = byOccasion(plan);
        Remedy sightingByYear = new Remedy(SIGHTING, term);
        Remedy survivalByYear = new Remedy(SURVIVAL, term);
        Remedy individual = new Remedy(SIGHTING, "(1|individual)");
        Remedy mixture = new Remedy(SIGHTING, "mixture");
        return switch (feature) {
            case SIGHTING_BY_OCCASION -> List.of(sightingByYear);
            case SEEN_BY_OCCASION -> List.of(sightingByYear, survivalByYear);
            case RETURN_BY_OCCASION -> List.of(survivalByYear, sightingByYear);
            case DEATHS_BY_INTERVAL -> List.of(new Remedy("recovery", term), survivalByYear);
            case TRANSIENCE -> List.of(new Remedy(SURVIVAL, "I(since_first == 0)"), individual);
            case TRAP_DEPENDENCE ->
                excess
                        ? List.of(individual, new Remedy(SIGHTING, "seen_last"))
                        : List.of(new Remedy(SIGHTING, "seen_last"));
            case HETEROGENEITY -> excess ? List.of(individual, mixture) : List.of();
            case RESIGHTINGS -> List.of(new Remedy(SIGHTING, "seen_before"));
        };
    }

    /** The rate's formula with the term added; empty if it has the term already, or the model would refuse it. */
    private static Optional<String> formula(Plan plan, Remedy remedy) {
        Model model = plan.model().plugin();
        Map<String, Object> options = new LinkedHashMap<>(plan.model().options().asMap());
        if (!(options.get(remedy.rate()) instanceof String old)
                || old.replace(" ", "").contains(remedy.term().replace(" ", ""))
                || (TIME.matcher(remedy.term()).find() && TIME.matcher(old).find())) {
            return Optional.empty();
        }
        // A rate for each occasion has one for each session in it.
        String replaced = remedy.term().equals("time") ? "(1|session)" : "1";
        String formula =
                old.matches("\\s*~?\\s*" + replaced + "\\s*") ? "~ " + remedy.term() : old + " + " + remedy.term();
        options.put(remedy.rate(), formula);
        try {
            Options changed = Configured.of(model, "model", options, List.of()).options();
            if (plan.sampler().plugin() instanceof Maximiser) {
                model.forLikelihood(plan.prepared().data(), changed, Findings.IGNORED)
                        .likelihood()
                        .ifPresent(Likelihood::target);
            } else {
                model.posterior(plan.prepared().data(), changed, Findings.IGNORED);
            }
            return Optional.of(formula);
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
