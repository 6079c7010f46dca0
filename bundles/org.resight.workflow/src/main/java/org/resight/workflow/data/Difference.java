package org.resight.workflow.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;

/** How one dataset differs from another. Animals are matched by id, and occasions by label. */
public final class Difference {
    /** A kind of difference. Its key is in the record, so it never changes. */
    public enum Change {
        OCCASIONS_REMOVED("removed %s", "occasion"),
        OCCASIONS_ADDED("added %s", "occasion"),
        OCCASIONS_CHANGED("changed the time, sampling or covariates of %s", "occasion"),
        ANIMALS_REMOVED("removed %s", "animal"),
        ANIMALS_ADDED("added %s", "animal"),
        SIGHTINGS_REMOVED("removed %s from the animals and occasions that remain", "sighting"),
        SIGHTINGS_ADDED("added %s to the animals and occasions that were there", "sighting"),
        EVENTS_CHANGED("changed what was recorded in %s", "observation"),
        SEX_CHANGED("changed the sex of %s", "animal"),
        STATES_CHANGED("changed the known years of life, age or calving of %s", "animal"),
        COVARIATES_CHANGED("changed the covariates or loss on capture of %s", "animal"),
        BIRTHS_CHANGED("removed or changed the births of %s", "year");

        private final String phrase;
        private final String noun;

        Change(String phrase, String noun) {
            this.phrase = phrase;
            this.noun = noun;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** "removed 3 animals". */
        public String text(int count) {
            return phrase.replace("%s", Words.count(count, noun));
        }
    }

    private final Map<Change, List<String>> items = new EnumMap<>(Change.class);

    public Difference(Dataset before, Dataset after) {
        List<int[]> shared = occasions(before, after);
        Map<String, Deque<Animal>> later = new LinkedHashMap<>();
        after.animals()
                .forEach(animal -> later.computeIfAbsent(animal.id(), id -> new ArrayDeque<>(1))
                        .add(animal));
        for (Animal animal : before.animals()) {
            Deque<Animal> namesakes = later.get(animal.id());
            if (namesakes == null || namesakes.isEmpty()) {
                add(Change.ANIMALS_REMOVED, animal.id());
            } else {
                compare(animal, namesakes.remove(), shared, before.occasions());
            }
        }
        later.values().forEach(left -> left.forEach(animal -> add(Change.ANIMALS_ADDED, animal.id())));
        Stream.concat(before.births().stream(), after.births().stream())
                .map(Births::year)
                .distinct()
                .sorted()
                .filter(year -> !before.birthsIn(year).equals(after.birthsIn(year)))
                .forEach(year -> add(Change.BIRTHS_CHANGED, year.toString()));
    }

    /** Ids, labels, years, or for sightings "id in label". */
    public List<String> items(Change change) {
        return List.copyOf(items.getOrDefault(change, List.of()));
    }

    /** The kinds that occur, by key. */
    public Map<String, List<String>> byKey() {
        Map<String, List<String>> keyed = new LinkedHashMap<>();
        items.forEach((change, list) -> keyed.put(change.key(), List.copyOf(list)));
        return keyed;
    }

    /** Gives the places, before and after, of each occasion that both have. */
    private List<int[]> occasions(Dataset before, Dataset after) {
        List<String> later = after.labels();
        List<int[]> shared = new ArrayList<>();
        for (int t = 0; t < before.occasions().size(); t++) {
            Occasion occasion = before.occasions().get(t);
            int match = later.indexOf(occasion.label());
            if (match < 0) {
                add(Change.OCCASIONS_REMOVED, occasion.label());
                continue;
            }
            shared.add(new int[] {t, match});
            if (!occasion.equals(after.occasions().get(match))) {
                add(Change.OCCASIONS_CHANGED, occasion.label());
            }
        }
        Set<String> earlier = Set.copyOf(before.labels());
        later.stream().filter(label -> !earlier.contains(label)).forEach(label -> add(Change.OCCASIONS_ADDED, label));
        return shared;
    }

    private void compare(Animal before, Animal after, List<int[]> shared, List<Occasion> occasions) {
        for (int[] pair : shared) {
            if (!before.history().event(pair[0]).equals(after.history().event(pair[1]))) {
                boolean was = before.history().isSeen(pair[0]);
                Change gainOrLoss = was ? Change.SIGHTINGS_REMOVED : Change.SIGHTINGS_ADDED;
                add(
                        was == after.history().isSeen(pair[1]) ? Change.EVENTS_CHANGED : gainOrLoss,
                        before.id() + " in " + occasions.get(pair[0]).label());
            }
        }
        if (before.sex() != after.sex()) {
            add(Change.SEX_CHANGED, before.id());
        }
        if (!before.states().equals(after.states()) || !before.catalog().equals(after.catalog())) {
            add(Change.STATES_CHANGED, before.id());
        }
        if (!before.covariates().equals(after.covariates()) || before.lostOnCapture() != after.lostOnCapture()) {
            add(Change.COVARIATES_CHANGED, before.id());
        }
    }

    private void add(Change change, String item) {
        items.computeIfAbsent(change, key -> new ArrayList<>()).add(item);
    }
}
