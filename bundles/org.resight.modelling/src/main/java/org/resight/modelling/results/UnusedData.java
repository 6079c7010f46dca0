package org.resight.modelling.results;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.data.LifeWindow;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.modelling.frame.Terms;

/** Says what the data hold that a model does not use. */
public final class UnusedData {
    private UnusedData() {}

    /** All the checks, for a model that reads only sightings and takes an unknown sex as a level of its own. */
    public static void report(Dataset seen, Terms terms, Set<String> variables, Findings findings) {
        List<Animal> animals = seen.animals();
        boolean usesSex = terms.uses(variables, Terms.OF_SEX);
        List<String> unsexed = ids(animals, animal -> animal.sex() == Sex.UNKNOWN);
        SortedSet<String> pooled = terms.unused(variables);
        if (!usesSex && unsexed.size() < animals.size()) {
            pooled.add(Terms.SEX);
        }
        ofCovariates(pooled, findings);
        if (usesSex && !unsexed.isEmpty()) {
            findings.add(Finding.warning(
                            "unknown-sex",
                            "The sex of " + Words.count(unsexed.size(), "animal")
                                    + " is unknown. This model takes that as a"
                                    + " third level of sex, and as neither female nor male. If animals that are seen"
                                    + " more often are more often sexed, survival by sex is too high.")
                    .about(unsexed));
        }
        if (terms.uses(variables, Terms.OF_AGE)) {
            ofAges(terms, findings);
        }
        List<String> known = ids(animals, animal -> knowsMoreThanSightings(animal, seen.occasions()));
        if (!known.isEmpty()) {
            findings.add(Finding.warning(
                            "known-states-unused",
                            "This model does not use the years of death, or the evidence of life after"
                                    + " the last sighting, known for " + Words.count(known.size(), "animal") + ".")
                    .about(known));
        }
        if (!seen.births().isEmpty()) {
            findings.add(Finding.note("births-unused", "This model does not use the counts of births."));
        }
    }

    public static void ofCovariates(Collection<String> unused, Findings findings) {
        if (!unused.isEmpty()) {
            findings.add(Finding.note(
                    "covariates-unused",
                    "No formula uses " + Words.some(unused, 8)
                            + ", so animals that differ in that share their rates."));
        }
    }

    /** For a model that uses ages. */
    public static void ofAges(Terms terms, Findings findings) {
        if (!terms.hasBirthYears()) {
            findings.add(Finding.warning(
                    "no-known-ages",
                    "The model uses ages, but no animal has a birth year, so all count as adults of unknown age."));
        }
    }

    /** For a model without states, given the codes of the sightings. */
    public static void ofStates(Collection<String> codes, Findings findings) {
        if (codes.size() > 1) {
            findings.add(Finding.warning(
                    "events-pooled",
                    "This model has no states, so it takes each of the events " + Words.some(codes, 8)
                            + " as a plain sighting. To tell them apart, use the model multistate or multievent."));
        }
    }

    private static boolean knowsMoreThanSightings(Animal animal, List<Occasion> occasions) {
        return !animal.states().isEmpty()
                && LifeWindow.of(animal, occasions)
                        .filter(life -> life.latestAlive() < occasions.size() - 1
                                || life.lastAlive()
                                        > animal.history().lastSeen().orElseThrow())
                        .isPresent();
    }

    private static List<String> ids(List<Animal> animals, Predicate<Animal> test) {
        return animals.stream().filter(test).map(Animal::id).toList();
    }
}
