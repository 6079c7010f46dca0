package org.resight.model.classic;

import java.util.List;
import org.resight.api.Findings;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.modelling.family.DeclaredRate;
import org.resight.modelling.family.Group;
import org.resight.modelling.family.Individual;
import org.resight.modelling.family.Study;
import org.resight.modelling.graph.Expression;
import org.resight.modelling.results.Output;

/** A run of occasions over which nobody comes or goes: a closed study, or one session of a robust design. */
record Closure(int first, int last) {
    static final String FULL = "full";
    static final Option<String> LIKELIHOOD = Option.choice(
                    "likelihood",
                    List.of(FULL, "huggins"),
                    "With full, the number of animals is a parameter. With huggins, it follows from each animal's chance of being"
                            + " seen, which may then depend on measurements.")
            .withDefault(FULL);
    private static final DeclaredRate SIGHTING = CormackJollySeber.SIGHTING;
    private static final String MEANING = "Animals there";

    static boolean isFull(Options options) {
        return options.get(LIKELIHOOD).equals(FULL);
    }

    static void check(Study study, Findings findings) {
        if (isFull(study.options())) {
            study.refuseMeasurements(SIGHTING, "Set model.likelihood to huggins.");
            Abundance.checkEffort(groups(study), findings);
        }
    }

    static List<Group> groups(Study study) {
        return study.groups(List.of(SIGHTING));
    }

    static String basis(Study study) {
        return isFull(study.options())
                ? "with the full likelihood" + Abundance.grouping(groups(study))
                : "with Huggins's likelihood";
    }

    static String assumptions(Options options) {
        return isFull(options)
                ? "The number never seen, f0, is a parameter of the likelihood."
                : "The likelihood is conditional on being seen (Huggins), and N is the sum over the animals seen of one over each one's chance of that.";
    }

    boolean holds(Individual animal) {
        for (int t = first; t <= last; t++) {
            if (animal.isSeen(t)) {
                return true;
            }
        }
        return false;
    }

    /** The chance of what was recorded of an animal that was there. */
    Expression history(Individual animal) {
        return animal.averaged(each -> {
            Expression chance = Expression.ONE;
            for (int t = first; t <= Math.min(last, each.end()); t++) {
                chance = chance.times(each.outcome(SIGHTING, t));
            }
            return chance;
        });
    }

    /** The chance that the animal would have been missed throughout. */
    Expression missed(Individual animal) {
        return history(animal.missed(first, last));
    }

    Expression givenSeen(Individual animal) {
        return history(animal).over(missed(animal).complement());
    }

    /** Reports the number there, and for the full likelihood adds its term. Nothing is known of it if nobody looked. */
    void count(Study study, Output size, Output unseen) {
        List<Group> groups = groups(study);
        List<Group> sought = groups.stream()
                .filter(group -> !missed(group.unseen()).complement().isZero())
                .toList();
        boolean whole = sought.size() == groups.size();
        if (!isFull(study.options())) {
            if (whole) {
                study.reportCount(size, MEANING, seen(study.animals()), this::missed);
            }
            if (groups.size() > 1) {
                sought.forEach(
                        group -> study.reportCount(group.own(size), MEANING, seen(group.members()), this::missed));
            }
            return;
        }
        Abundance all = new Abundance(study, size, MEANING);
        for (Group group : sought) {
            int seen = group.count(this::holds);
            all.add(
                    group,
                    study.unseen(group.own(unseen).variable(), seen, missed(group.unseen()))
                            .plus(seen),
                    seen);
        }
        if (whole) {
            all.report();
        } else {
            all.reportGroups();
        }
    }

    private List<Individual> seen(List<Individual> animals) {
        return animals.stream().filter(this::holds).toList();
    }
}
