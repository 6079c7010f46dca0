package org.resight.api.data;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a model is fitted to. It may still contradict itself, so that it can be inspected and filtered; the
 * workflow refuses such data before a model sees them. Start from {@link #of}.
 *
 * @param births by year, oldest first; empty if none were given
 * @param identified false if the file had no ids, so that the animals are named {@code #1}, {@code #2}... by position
 * @param delayedMarking whether the young have no marks in the year of their birth; null if nobody has said
 * @param unseenCode what the file wrote for "not seen". Histories hold {@link CaptureHistory#UNSEEN} whatever it was.
 */
public record Dataset(
        List<Occasion> occasions,
        List<Animal> animals,
        List<Births> births,
        boolean identified,
        @Nullable Boolean delayedMarking,
        String unseenCode) {

    /** What the first importer is given to add to. */
    public static final Dataset EMPTY = of(List.of(), List.of());

    public Dataset {
        occasions = List.copyOf(occasions);
        animals = List.copyOf(animals);
        births = births.stream().sorted(Comparator.comparingInt(Births::year)).toList();
        for (int t = 1; t < occasions.size(); t++) {
            if (!(occasions.get(t).time() > occasions.get(t - 1).time())) {
                throw new IllegalArgumentException(
                        "occasion " + occasions.get(t).label() + " is out of order");
            }
        }
        if (occasions.stream().map(Occasion::label).distinct().count() < occasions.size()) {
            throw new IllegalArgumentException("two occasions have one label");
        }
        for (Animal animal : animals) {
            if (animal.history().length() != occasions.size()) {
                throw new IllegalArgumentException(animal.name() + " does not have one event an occasion");
            }
        }
    }

    public static Dataset of(List<Occasion> occasions, List<Animal> animals) {
        return new Dataset(occasions, animals, List.of(), true, null, CaptureHistory.UNSEEN);
    }

    public List<String> labels() {
        return occasions.stream().map(Occasion::label).toList();
    }

    /** Gives the first of each run of {@linkplain Animal#isCopyOf copies} in turn, with their number. */
    public void forEachRun(ObjIntConsumer<Animal> action) {
        int from = 0;
        for (int to = 1; to <= animals.size(); to++) {
            if (to == animals.size() || !animals.get(to).isCopyOf(animals.get(from))) {
                action.accept(animals.get(from), to - from);
                from = to;
            }
        }
    }

    /** The number of animals that pass a test, which must not look at their ids or rows. */
    public int count(Predicate<Animal> test) {
        int[] passed = {0};
        forEachRun((animal, count) -> passed[0] += test.test(animal) ? count : 0);
        return passed[0];
    }

    /** The number of animals seen at least once. */
    public int animalsSeen() {
        return count(animal -> animal.history().firstSeen().isPresent());
    }

    /** The number of animals seen at each occasion. */
    public int[] seenByOccasion() {
        int[] seen = new int[occasions.size()];
        forEachRun((animal, count) -> {
            for (int t = 0; t < seen.length; t++) {
                seen[t] += animal.history().isSeen(t) ? count : 0;
            }
        });
        return seen;
    }

    /** The codes that stand for a sighting in any history. */
    public SortedSet<String> sightingCodes() {
        Set<String> codes = new HashSet<>();
        forEachRun((animal, count) -> codes.addAll(animal.history().events()));
        codes.removeAll(List.of(CaptureHistory.UNSEEN, CaptureHistory.NOT_SAMPLED));
        return new TreeSet<>(codes);
    }

    public Optional<Births> birthsIn(int year) {
        return births.stream().filter(count -> count.year() == year).findFirst();
    }

    /** Other occasions and animals at once, since the two must agree. */
    public Dataset with(List<Occasion> newOccasions, List<Animal> newAnimals) {
        return new Dataset(newOccasions, newAnimals, births, identified, delayedMarking, unseenCode);
    }

    public Dataset withAnimals(List<Animal> value) {
        return with(occasions, value);
    }

    public Dataset withBirths(List<Births> value) {
        return new Dataset(occasions, animals, value, identified, delayedMarking, unseenCode);
    }

    public Dataset withIdentified(boolean value) {
        return new Dataset(occasions, animals, births, value, delayedMarking, unseenCode);
    }

    public Dataset withDelayedMarking(boolean value) {
        return new Dataset(occasions, animals, births, identified, value, unseenCode);
    }

    public Dataset withUnseenCode(String value) {
        return new Dataset(occasions, animals, births, identified, delayedMarking, value);
    }
}
