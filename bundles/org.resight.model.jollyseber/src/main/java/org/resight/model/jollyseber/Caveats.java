package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Sex;
import org.resight.api.model.Variable;
import org.resight.model.jollyseber.Catalog.Member;
import org.resight.numerics.formula.Design;

/** Says what in the data a model cannot use, and where its answer rests on an assumption. */
final class Caveats {
    private Caveats() {}

    static void report(Specification model, Findings findings) {
        ofCovariates(model, findings);
        ofSexes(model.catalog, findings);
        ofEffort(model, findings);
        ofEntries(model, findings);
        ofCorrections(model, findings);
    }

    private static void ofCovariates(Specification model, Findings findings) {
        List<String> unused = new ArrayList<>(model.strata.available);
        model.rates.values().forEach(table -> unused.removeAll(table.rate.variables()));
        if (!unused.isEmpty()) {
            findings.add(Finding.note(
                    "covariates-unused",
                    "No formula uses " + Words.some(unused, 8) + ", so the animals are pooled over "
                            + (unused.size() == 1 ? "it." : "them.")));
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
                if (!animal.history().isSampled(t) && model.strata.isSampled(model.strata.ofMember[i], t)) {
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
                (couldBeSeen(model, t) ? empty : unsampled).add(catalog.label(t));
            }
        }
        if (!empty.isEmpty()) {
            findings.add(Finding.warning(
                    "occasion-without-sightings",
                    "No animal was seen in " + Words.some(empty, 8) + ", yet the model takes it that people looked."
                            + " If nobody did, add sighting[" + empty.get(0) + "]: 0 under model.fixed."));
        }
        if (!unsampled.isEmpty() && !model.birthIntegrated) {
            findings.add(Finding.warning(
                    "entries-not-identified",
                    "Nobody looked in " + Words.some(unsampled, 8) + ", so the data cannot tell entries then from"
                            + " those at the next occasion. N at such an occasion rests on the prior."));
        }
    }

    private static boolean couldBeSeen(Specification model, int occasion) {
        Design design = model.sighting.design;
        return IntStream.range(0, model.profiles.size())
                .map(profile -> model.sighting.cell(profile, occasion))
                .anyMatch(cell -> cell != RateTable.ABSENT
                        && !(design.isFixed(cell) && design.probability(cell, new double[0]) == 0));
    }

    private static void ofEntries(Specification model, Findings findings) {
        model.options
                .find(ModelOptions.UNSEEN_ENTRIES_FROM)
                .ifPresent(year -> findings.add(Finding.warning(
                        "unseen-entries-restricted",
                        "Never-seen animals may enter only from " + year + " on, so earlier numbers are too low. Leave"
                                + " out model.unseen_entries_from unless the aim is to reproduce a published table.")));
        if (model.birthIntegrated) {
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
        if (dead > 0 && !model.rates.containsKey(ModelOptions.RECOVERY.key())) {
            findings.add(Finding.note(
                    "recoveries-as-states",
                    "The model takes " + Words.count(dead, "known death") + " as given and ignores how deaths come to"
                            + " be found, which biases survival low. recovery: ~ 1 corrects that."));
        }
        boolean usesAge = model.rates.values().stream().anyMatch(table -> Specification.usesAge(table.rate));
        boolean correctsAge = model.rates.containsKey(ModelOptions.KNOWN_AGE.key());
        if ((usesAge || correctsAge) && catalog.members.stream().noneMatch(Caveats::isAged)) {
            findings.add(Finding.warning(
                    "no-known-ages",
                    "The model uses ages, but no animal has a birth year, so all count as adults of unknown age."));
        }
    }

    private static boolean isAged(Member member) {
        return member.animal().states().ageZero() != null;
    }
}
