package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Sex;
import org.resight.modelling.frame.Row;
import org.resight.modelling.frame.Terms;

/** The kinds of animal that the formulas can tell apart: by sex, hidden class, stratum, year of birth and history. */
final class Profiles {
    static final int MALE = 0;
    static final int FEMALE = 1;

    private record Profile(int sex, int hidden, int stratum, int traits) {}

    final int ageCap;
    /** The number of hidden classes: 2 with the term mixture, else 1. */
    final int classes;

    /** True if an animal of unknown age that enters later is born then. */
    final boolean latentAges;

    private final Map<List<Integer>, Integer> young = new HashMap<>();
    private final Catalog catalog;
    private final Strata strata;
    private final Map<Profile, Integer> numbers = new HashMap<>();
    private final List<Profile> profiles = new ArrayList<>();
    private final List<Animal> examples = new ArrayList<>();
    private final List<double[]> knownAlive = new ArrayList<>();
    /** Equal where the terms of age and history are. The never-seen have 0. */
    private final int[] traitsOfMember;

    Profiles(Catalog catalog, Strata strata, Terms terms, Set<String> variables, int ageCap, boolean latentAges) {
        this.latentAges = latentAges;
        this.catalog = catalog;
        this.strata = strata;
        this.ageCap = ageCap;
        classes = terms.uses(variables, List.of(Terms.MIXTURE)) ? Terms.CLASSES.size() : 1;
        List<String> told = Stream.of(Terms.OF_AGE, Terms.OF_HISTORY, List.of(Terms.PROVEN))
                .flatMap(List::stream)
                .filter(term -> terms.uses(variables, List.of(term)))
                .toList();
        Map<List<Object>, Integer> traits = new HashMap<>();
        CaptureHistory never = new CaptureHistory(Collections.nCopies(catalog.last + 1, CaptureHistory.UNSEEN));
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            Animal unseen = strata.example(stratum)
                    .withHistory(never)
                    .withLostOnCapture(false)
                    .withStates(KnownStates.NONE);
            traits.putIfAbsent(terms.traits(unseen, told), 0);
            for (int sex : sexes(Sex.UNKNOWN)) {
                for (int hidden = 0; hidden < classes; hidden++) {
                    add(new Profile(sex, hidden, stratum, 0), unseen);
                }
            }
        }
        traitsOfMember = catalog.members.stream()
                .mapToInt(member -> traits.computeIfAbsent(terms.traits(member.animal(), told), key -> traits.size()))
                .toArray();
        for (int member = 0; member < traitsOfMember.length; member++) {
            count(member);
        }
        if (latentAges) {
            addYoung(animal -> traits.computeIfAbsent(terms.traits(animal, told), key -> traits.size()));
        }
    }

    /** Adds what each profile of an adult becomes if it is born at each occasion. */
    private void addYoung(ToIntFunction<Animal> traits) {
        int given = size();
        for (int profile = 0; profile < given; profile++) {
            Profile adult = profiles.get(profile);
            Animal animal = examples.get(profile);
            for (int t = 1; t <= catalog.last && isAdultThroughout(animal); t++) {
                Animal born = animal.withStates(new KnownStates(
                        null, null, null, null, catalog.year(t), animal.states().provenFrom()));
                young.put(
                        List.of(profile, t),
                        add(new Profile(adult.sex(), adult.hidden(), adult.stratum(), traits.applyAsInt(born)), born));
            }
        }
    }

    private boolean isAdultThroughout(Animal animal) {
        Integer born = animal.states().ageZero();
        return born == null || catalog.year(0) - born >= ageCap;
    }

    /** The profile of an animal of unknown age, given that it entered as a young one at an occasion. */
    int born(int profile, int occasion) {
        return young.getOrDefault(List.of(profile, occasion), profile);
    }

    private void count(int member) {
        for (Strata.Share share : strata.sharesOf(member, Knots.CHECKED)) {
            count(member, share);
        }
    }

    private void count(int member, Strata.Share share) {
        Catalog.Member known = catalog.members.get(member);
        int[] sexes = sexes(known.animal().sex());
        for (int sex : sexes) {
            for (int hidden = 0; hidden < classes; hidden++) {
                double[] alive = knownAlive.get(add(profileOf(member, share.stratum(), sex, hidden), known.animal()));
                for (int t = known.window().firstAlive(); t <= known.window().lastAlive(); t++) {
                    alive[t] += (share.to() - share.from()) / (sexes.length * classes);
                }
            }
        }
    }

    private int add(Profile profile, Animal example) {
        return numbers.computeIfAbsent(profile, key -> {
            profiles.add(key);
            examples.add(strata.placed(example, key.stratum()).withSex(key.sex() == FEMALE ? Sex.FEMALE : Sex.MALE));
            knownAlive.add(new double[catalog.last + 1]);
            return profiles.size() - 1;
        });
    }

    /** The sexes that an animal may have. Where no sex is known at all, one stands for both. */
    int[] sexes(Sex recorded) {
        if (recorded == Sex.UNKNOWN && catalog.sexed) {
            return new int[] {MALE, FEMALE};
        }
        return new int[] {recorded == Sex.FEMALE ? FEMALE : MALE};
    }

    private Profile profileOf(int member, int stratum, int sex, int hidden) {
        return new Profile(sex, hidden, stratum, traitsOfMember[member]);
    }

    int of(int member, int stratum, int sex, int hidden) {
        return Objects.requireNonNull(numbers.get(profileOf(member, stratum, sex, hidden)));
    }

    int ofUnseen(int stratum, int sex, int hidden) {
        return Objects.requireNonNull(numbers.get(new Profile(sex, hidden, stratum, 0)));
    }

    int size() {
        return profiles.size();
    }

    int sex(int profile) {
        return profiles.get(profile).sex();
    }

    int hidden(int profile) {
        return profiles.get(profile).hidden();
    }

    int stratum(int profile) {
        return profiles.get(profile).stratum();
    }

    Row row(int profile, int occasion) {
        Row row = new Row(examples.get(profile), occasion);
        return classes == 1 ? row : row.with(Terms.MIXTURE, Terms.CLASSES.get(hidden(profile)));
    }

    /** The animals known alive. One that may have several profiles is shared out among them. */
    double knownAlive(int profile, int occasion) {
        return knownAlive.get(profile)[occasion];
    }
}
