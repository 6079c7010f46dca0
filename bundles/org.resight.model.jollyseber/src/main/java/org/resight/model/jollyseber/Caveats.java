package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Sex;
import org.resight.api.model.Variable;
import org.resight.modelling.frame.Terms;
import org.resight.modelling.results.Estimability;
import org.resight.modelling.results.UnusedData;

/** Says what in the data a model cannot use, and where its answer rests on an assumption. */
final class Caveats {
    private static final int MANY_STRATA = 200;

    private Caveats() {}

    static void report(Specification model, Findings findings) {
        ofCovariates(model, findings);
        ofSexes(model.catalog, findings);
        ofEffort(model, findings);
        ofEntries(model, findings);
        ofCorrections(model, findings);
        ofYoung(model, findings);
    }

    private static void ofYoung(Specification model, Findings findings) {
        if (model.rates.has(ModelOptions.IMMIGRATION)
                && !model.rates.has(ModelOptions.KNOWN_AGE)
                && model.terms.hasBirthYears()) {
            findings.add(
                    Finding.warning(
                            "immigrants-unaged",
                            "Immigrants are of unknown age, but the model does not know how many of the young are too, so immigration is biased. Add the line 'known_age: ~ 1' under model."));
        }
        if (model.rates.has(ModelOptions.IMMIGRATION) && !model.isBirthIntegrated()) {
            findings.add(
                    Finding.warning(
                            "immigration-not-identified",
                            "Without counted births, little but ages and marking tells immigrants from the young, so immigration rests much on its prior. N does not."));
        }
        if (model.rates.has(ModelOptions.MARKING)
                && !model.profiles.latentAges
                && model.terms.uses(
                        model.rates.formula(ModelOptions.MARKING.key()).variables(), Terms.OF_AGE)) {
            findings.add(
                    Finding.warning(
                            "marking-of-unaged",
                            "Marking depends on age, but the young that were never seen or aged count as adults. Add the line 'unknown_ages: latent' under model."));
        }
        if (model.terms.uses(model.rates.sighting.variables(), List.of(Terms.PROVEN))) {
            findings.add(
                    Finding.warning(
                            "proven-by-sighting",
                            "A female becomes proven by being seen with her young, so the effect of proven on sighting is biased high."));
        }
    }

    private static void ofCovariates(Specification model, Findings findings) {
        UnusedData.ofCovariates(model.terms.unused(model.rates.formulas.variables()), findings);
        model.rates.formulas.written.forEach(
                (rate, formula) -> Estimability.ofLevels(model.catalogued(), model.terms, rate, formula, findings));
        if (model.terms.uses(model.rates.survival.variables(), Terms.OF_HISTORY)) {
            findings.add(
                    Finding.warning(
                            "survival-of-unmarked",
                            "Survival depends on sightings, and animals not yet seen have since_first and seen_before 0. The data say"
                                    + " little of how those survive, and N rests on it. For an effect of marking on survival alone, use the model cjs."));
        }
        if (model.strata.size() > MANY_STRATA) {
            findings.add(
                    Finding.note(
                            "many-strata",
                            "The likelihood is computed for " + Words.count(model.strata.size(), "combination") + " of "
                                    + Words.some(model.strata.names, 8)
                                    + ", so the fit will be slow. It is quick with one measurement that does not change with time, and in the model cjs."));
        }
        if (model.strata.isContinuous()) {
            findings.add(Finding.note(
                    "covariates-of-unseen",
                    "Never-seen animals are given the values of " + Words.some(model.strata.names, 8) + " of the"
                            + " animals seen, weighted by how easily each is missed. Animals unlike any that were seen"
                            + " are not counted."));
        }
    }

    private static void ofSexes(Catalog catalog, Findings findings) {
        Set<Sex> recorded = EnumSet.noneOf(Sex.class);
        catalog.members.forEach(member -> recorded.add(member.animal().sex()));
        if (recorded.size() == 2 && recorded.contains(Sex.UNKNOWN)) {
            findings.add(Finding.warning(
                    "one-sex-known",
                    "Every animal of known sex has the same sex, so the model takes nearly all others to have it too. If"
                            + " only that sex can be recognised, do not use the numbers by sex."));
        }
    }

    private static void ofEffort(Specification model, Findings findings) {
        Catalog catalog = model.catalog;
        List<String> partly = new ArrayList<>();
        for (int i = 0; i < catalog.members.size(); i++) {
            Animal animal = catalog.members.get(i).animal();
            for (int t = 0; t <= catalog.last; t++) {
                if (!animal.history().isSampled(t)
                        && model.strata.isSampled(
                                model.strata.sharesOf(i, Knots.USED).get(0).stratum(), t)) {
                    partly.add(animal.id());
                    break;
                }
            }
        }
        if (!partly.isEmpty()) {
            findings.add(Finding.warning(
                            "partly-sampled",
                            "Some occasions were not sampled for " + Words.count(partly.size(), "animal") + " but were"
                                    + " for others. Never-seen animals are taken to have been looked for then, so N"
                                    + " may be low. If effort differed by group, put that group in a formula.")
                    .about(partly));
        }
        int[] seen = model.data.seenByOccasion();
        List<String> empty = new ArrayList<>();
        List<String> unsampled = new ArrayList<>();
        for (int t = 0; t <= catalog.last; t++) {
            if (seen[t] == 0) {
                (model.couldBeSeen(t) ? empty : unsampled).add(catalog.label(t));
            }
        }
        if (!empty.isEmpty()) {
            // The checks of the data have warned of it, if it is surprising.
            findings.add(Finding.note(
                    "occasion-without-sightings",
                    "No animal was seen in " + Words.some(empty, 8) + ", yet the model takes it that people looked."
                            + " If nobody did, add sighting[" + empty.get(0) + "]: 0 under model.fixed."));
        }
        if (!unsampled.isEmpty() && !model.isBirthIntegrated()) {
            findings.add(Finding.warning(
                    "entries-not-identified",
                    "Nobody looked in " + Words.some(unsampled, 8) + ", so the data cannot tell entries then from"
                            + " those at the next occasion. N at such an occasion rests on the prior."));
        }
    }

    private static void ofEntries(Specification model, Findings findings) {
        model.options
                .find(ModelOptions.UNSEEN_ENTRIES_FROM)
                .ifPresent(year -> findings.add(Finding.warning(
                        "unseen-entries-restricted",
                        "Never-seen animals may enter only from " + year + " on, so earlier numbers are too low. Leave"
                                + " out model.unseen_entries_from unless the aim is to reproduce a published table.")));
        if (model.isBirthIntegrated()) {
            return;
        }
        if (!model.data.births().isEmpty()) {
            findings.add(Finding.note(
                    "births-unused", "The model jolly-seber does not fit the births; birth-integrated does."));
        }
        if (Objects.equals(model.data.delayedMarking(), true)) {
            findings.add(Finding.note(
                    "last-young-missed",
                    "The young have no marks in their first year, so jolly-seber leaves those of the last year out of"
                            + " N. The model birth-integrated includes them."));
        }
        if (model.parameters.variables().stream()
                .map(Variable::name)
                .anyMatch(name -> name.startsWith("sighting.year[") || name.startsWith("sighting.time["))) {
            findings.add(Finding.warning(
                    "ends-not-identified",
                    "With a fixed effect of each year on sighting, sightings alone do not identify N in the first year,"
                            + " nor in the last if survival is free then too. Those rest on known states and priors."
                            + " (1|year) avoids this."));
        }
    }

    private static void ofCorrections(Specification model, Findings findings) {
        Catalog catalog = model.catalog;
        long dead = catalog.members.stream().filter(catalog::isFoundDead).count();
        if (dead > 0 && !model.rates.has(ModelOptions.RECOVERY)) {
            findings.add(Finding.note(
                    "recoveries-as-states",
                    "The model takes " + Words.count(dead, "known death") + " as given and ignores how deaths come to"
                            + " be found, which biases survival low. recovery: ~ 1 corrects that."));
        }
        if (model.terms.uses(model.rates.formulas.variables(), Terms.OF_AGE)
                || model.rates.has(ModelOptions.KNOWN_AGE)) {
            UnusedData.ofAges(model.terms, findings);
        }
    }
}
