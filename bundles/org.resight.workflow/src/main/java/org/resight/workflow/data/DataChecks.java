package org.resight.workflow.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Finding;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;

/** What is odd or contradictory in a dataset, whatever file it came from and whatever model it is for. */
public final class DataChecks {
    private static final int BY_CHANCE = 2;
    private static final int YEARS_SHOWN = 8;

    private final Dataset data;
    private final Deaths deaths;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    public DataChecks(Dataset data) {
        this.data = data;
        this.deaths = Deaths.of(data);
        size();
        duplicates();
        IdChecks.report(data, findings::add);
        contradiction("seen-before-birth", "seen before the year of birth", this::seenBeforeBirth);
        contradiction("seen-after-death", "seen after the year of death", this::seenAfterDeath);
        contradiction("impossible-life", "known alive before birth or after death", DataChecks::impossibleLife);
        if (!data.occasions().stream().allMatch(Occasion::sampled)) {
            contradiction("seen-unsampled", "seen at an occasion that was not sampled", this::seenUnsampled);
        }
        contradiction("seen-after-found-dead", "seen after being found dead", this::seenAfterFound);
        deathsAstray();
        neverSeen();
        emptyOccasions();
        noResightings();
        entriesBeyondBirths();
        yearsWithoutTimes();
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** The first contradiction, with its animal, row and years. */
    public Optional<String> firstFault() {
        return faults.stream().findFirst();
    }

    private void size() {
        if (data.animalsSeen() == 0) {
            findings.add(Finding.error("no-sightings", "No animal was seen. Check the file, and any filters."));
        }
        if (data.occasions().size() < 2 && deaths.intervals() == 0) {
            findings.add(Finding.error(
                    "too-few-occasions",
                    "The data have " + Words.count(data.occasions().size(), "occasion")
                            + ", but a fit needs at least 2."));
        }
    }

    private void duplicates() {
        Map<String, Animal> first = new HashMap<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (Animal animal : data.animals()) {
            Animal earlier = first.putIfAbsent(animal.id(), animal);
            if (earlier != null && repeated.add(animal.id()) && repeated.size() == 1) {
                faults.add(animal.name() + " has the same id as " + earlier.name()
                        + ". Give each animal one row and an id of its own.");
            }
        }
        if (!repeated.isEmpty()) {
            findings.add(Finding.error(
                            "duplicate-id",
                            "More than one row has the same id, for " + Words.count(repeated.size(), "id")
                                    + ". Give each animal one row and an id of its own.")
                    .about(List.copyOf(repeated)));
        }
    }

    private void contradiction(String code, String what, Function<Animal, Optional<String>> test) {
        List<Animal> animals = those(animal -> test.apply(animal).isPresent());
        if (animals.isEmpty()) {
            return;
        }
        String advice = " Correct the data, or drop " + (animals.size() == 1 ? "it" : "them") + " with a filter.";
        String others =
                animals.size() == 1 ? "" : " That makes " + Words.count(animals.size(), "such animal") + " in all.";
        faults.add(animals.get(0).name() + " " + test.apply(animals.get(0)).orElseThrow() + "." + others + advice);
        findings.add(Finding.error(code, animalsAre(animals.size()) + what + "." + advice)
                .about(ids(animals)));
    }

    private List<Animal> those(Predicate<Animal> test) {
        return data.count(test) == 0
                ? List.of()
                : data.animals().stream().filter(test).toList();
    }

    private Optional<String> seenBeforeBirth(Animal animal) {
        Integer born = animal.states().notEnteredBefore();
        return born == null
                ? Optional.empty()
                : sighting(animal, occasion -> occasion.year() < born)
                        .map(seen -> seen + ", before its birth in " + born);
    }

    private Optional<String> seenAfterDeath(Animal animal) {
        Integer died = animal.states().deadAfter();
        return died == null
                ? Optional.empty()
                : sighting(animal, occasion -> occasion.year() > died)
                        .map(seen -> seen + ", after its death in " + died);
    }

    private Optional<String> seenAfterFound(Animal animal) {
        int death = deaths.interval(animal).orElse(Integer.MAX_VALUE);
        int last = death == Integer.MAX_VALUE ? -1 : animal.history().lastSeen().orElse(-1);
        return last <= death
                ? Optional.empty()
                : Optional.of("was seen in " + data.labels().get(last) + ", though found dead after "
                        + data.labels().get(death));
    }

    private void deathsAstray() {
        List<Animal> astray = those(deaths::isAstray);
        if (!astray.isEmpty()) {
            findings.add(Finding.warning(
                            "death-outside-study",
                            animalsAre(astray.size())
                                    + "found dead in an interval that the data no longer have. Such a death does not count.")
                    .about(ids(astray)));
        }
    }

    private Optional<String> seenUnsampled(Animal animal) {
        return sighting(animal, occasion -> !occasion.sampled()).map(seen -> seen + ", which was not sampled");
    }

    private Optional<String> sighting(Animal animal, Predicate<Occasion> when) {
        for (int t = 0; t < data.occasions().size(); t++) {
            if (when.test(data.occasions().get(t)) && animal.history().isSeen(t)) {
                return Optional.of("was seen in " + data.occasions().get(t).label());
            }
        }
        return Optional.empty();
    }

    private static Optional<String> impossibleLife(Animal animal) {
        KnownStates states = animal.states();
        Integer born = states.notEnteredBefore();
        Integer died = states.deadAfter();
        if (born == null && died == null) {
            return Optional.empty();
        }
        if (born != null && died != null && died < born) {
            return Optional.of("died in " + died + ", before its birth in " + born);
        }
        return Stream.of(states.aliveFrom(), states.aliveThrough())
                .filter(Objects::nonNull)
                .filter(alive -> (born != null && alive < born) || (died != null && alive > died))
                .findFirst()
                .map(alive -> "is known alive in " + alive
                        + (born != null && alive < born
                                ? ", before its birth in " + born
                                : ", after its death in " + died));
    }

    private void neverSeen() {
        List<Animal> unseen = those(animal -> animal.history().firstSeen().isEmpty());
        if (!unseen.isEmpty()) {
            findings.add(
                    Finding.note("never-seen", animalsAre(unseen.size()) + "listed but never seen at these occasions.")
                            .about(ids(unseen)));
        }
    }

    private void noResightings() {
        if (data.occasions().size() > 1
                && data.animals().size() > 1
                && !deaths.areRecorded()
                && data.animalsSeen() > 0
                && data.animals().stream().allMatch(animal -> animal.history().sightings() < 2)) {
            findings.add(
                    Finding.warning(
                            "no-resightings",
                            "No animal was seen at two occasions, so nothing can be estimated. Check that the column read as the id names animals and does not number the rows, and that no other column holds recaptures."));
        }
    }

    private void emptyOccasions() {
        int[] seen = data.seenByOccasion();
        List<String> empty = IntStream.range(0, seen.length)
                .filter(t -> seen[t] == 0 && data.occasions().get(t).sampled())
                .filter(t -> data.animals().stream()
                        .anyMatch(animal -> animal.history().isSampled(t)))
                .mapToObj(t -> data.occasions().get(t).label())
                .toList();
        // Recoveries go on after the last release.
        if (!empty.isEmpty() && empty.size() < seen.length && !deaths.areRecorded()) {
            String message = "No animal was seen in " + Words.some(empty, YEARS_SHOWN)
                    + ". If nobody looked, mark that as not sampled, or sighting probability will come out too low.";
            // Where other occasions have only an animal or two, chance leaves some with none.
            boolean byChance = Arrays.stream(seen).anyMatch(count -> count > 0 && count <= BY_CHANCE)
                    && Arrays.stream(seen).filter(count -> count > 0).average().orElse(0) < 5 * BY_CHANCE;
            findings.add(
                    byChance ? Finding.note("empty-occasion", message) : Finding.warning("empty-occasion", message));
        }
    }

    private void yearsWithoutTimes() {
        if (!data.occasions().isEmpty()
                && data.occasions().get(0).year() < 1000
                && !Character.isDigit(data.occasions().get(0).label().charAt(0))
                && data.count(animal -> !animal.catalog().equals(CatalogEntry.NONE)) > 0) {
            findings.add(
                    Finding.warning(
                            "years-without-times",
                            "The table has years of birth or death, but its occasions are no years. Give them their times under the key 'years'."));
        }
    }

    private void entriesBeyondBirths() {
        Map<Integer, Integer> known = new HashMap<>();
        if (data.births().isEmpty()) {
            return;
        }
        data.animals().stream()
                .map(animal -> animal.catalog().birthYear())
                .filter(Objects::nonNull)
                .forEach(year -> known.merge(year, 1, Integer::sum));
        Set<Integer> years =
                data.occasions().stream().skip(1).map(Occasion::year).collect(Collectors.toSet());
        List<String> excess = data.births().stream()
                .filter(births -> years.contains(births.year())
                        && known.getOrDefault(births.year(), 0) > births.born() - births.lost())
                .map(births -> births.year() + " (" + known.get(births.year()) + " against "
                        + (births.born() - births.lost()) + ")")
                .toList();
        if (!excess.isEmpty()) {
            findings.add(Finding.warning(
                    "entries-beyond-births",
                    "More animals have a known birth year than were counted born and not lost in "
                            + Words.some(excess, YEARS_SHOWN) + ". Check the births against the catalogue."));
        }
    }

    private static String animalsAre(int count) {
        return Words.count(count, "animal") + (count == 1 ? " is " : " are ");
    }

    private static List<String> ids(List<Animal> animals) {
        return animals.stream().map(Animal::id).toList();
    }
}
