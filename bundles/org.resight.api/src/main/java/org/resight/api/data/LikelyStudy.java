package org.resight.api.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Words;

/**
 * The kind of study that some data seem to come from. Each rule allows for a few odd rows.
 *
 * @param reason a clause that can follow "since"
 * @param firm false where the data would do for another kind as well, so that no model should be warned off
 * @param reading options of the importer that would give the sessions of a robust design that has none yet
 */
public record LikelyStudy(StudyKind kind, String reason, boolean firm, Map<String, Object> reading) {

    private static final int ODD_ONE_IN = 20;
    private static final int LEAST_RESIGHTED = 15;
    private static final double CLEAR = 3;
    private static final double SLIGHT = 1.3;
    private static final int BRIEF_DAYS = 10;
    private static final int MOST_STATES = 12;
    /** Spans shrink to this share of a closed population's if about half of the animals are replaced during the study. */
    private static final double SHRUNKEN = 0.9;

    public LikelyStudy {
        reading = Map.copyOf(reading);
    }

    private static LikelyStudy firmly(StudyKind kind, String reason) {
        return new LikelyStudy(kind, reason, true, Map.of());
    }

    public static LikelyStudy of(Dataset data) {
        return of(data, Optional.empty());
    }

    /** {@code stated} is what the file says of itself: see {@link Importer#statedKind}. */
    public static LikelyStudy of(Dataset data, Optional<StudyKind> stated) {
        Predicate<Set<StudyKind>> says = kinds -> stated.filter(kinds::contains).isPresent();
        Supplier<LikelyStudy> asStated = () -> firmly(stated.orElseThrow(), "a comment in the file says so");
        if (Deaths.of(data).areRecorded()
                && (says.test(Set.of(StudyKind.KNOWN_FATES, StudyKind.LIVE_DEAD)) || !hasFewDeaths(data))) {
            return says.test(Set.of(StudyKind.KNOWN_FATES)) ? asStated.get() : withDeaths(data);
        }
        if (says.test(Set.of(StudyKind.OCCUPANCY))) {
            return asStated.get();
        }
        return sites(data)
                .or(() -> sessions(data))
                .or(() -> states(data))
                .or(() -> says.test(Set.of(StudyKind.CLOSED, StudyKind.OPEN))
                        ? Optional.of(asStated.get())
                        : Optional.empty())
                .or(() -> hiddenSessions(data))
                .or(() -> says.test(Set.of(StudyKind.ROBUST_DESIGN)) ? Optional.of(asStated.get()) : Optional.empty())
                .or(() -> releases(data))
                .or(() -> says.test(Set.of(StudyKind.RELEASES))
                        ? Optional.of(new LikelyStudy(StudyKind.RELEASES, asStated.get().reason, false, Map.of()))
                        : Optional.empty())
                .orElseGet(() -> openOrClosed(data));
    }

    /** "a closed population, since ...". */
    public String text() {
        return kind.phrase() + ", since " + reason;
    }

    /** A few carcasses among animals that come and go unseen are too few to estimate a rate of recovery from. */
    private static boolean hasFewDeaths(Dataset data) {
        Deaths deaths = Deaths.of(data);
        long dead = data.count(animal -> deaths.interval(animal).isPresent());
        long missed = dead < LEAST_RESIGHTED ? data.count(LikelyStudy::hasGap) : 0;
        return dead < LEAST_RESIGHTED && 50 * dead < data.animals().size() && missed > 5 * Math.max(1, dead);
    }

    private static boolean hasGap(Animal animal) {
        CaptureHistory history = animal.history();
        return history.sightings()
                <= history.lastSeen().orElse(-1) - history.firstSeen().orElse(0);
    }

    private static LikelyStudy withDeaths(Dataset data) {
        Deaths deaths = Deaths.of(data);
        int resighted = data.count(animal -> animal.history().sightings() > 1);
        int gaps = data.count(LikelyStudy::hasGap);
        int dead = data.count(animal -> deaths.interval(animal).isPresent());
        int foundLate = data.count(animal ->
                deaths.interval(animal).orElse(-1) > animal.history().lastSeen().orElse(-1));
        int vanished = data.count(animal -> deaths.interval(animal).isEmpty()
                && animal.history().lastSeen().orElse(-1) < data.occasions().size() - 1);
        if (data.occasions().size() > 1
                && 5 * ODD_ONE_IN * resighted
                        <= Math.max(5 * ODD_ONE_IN, data.animals().size())
                && resighted < dead) {
            return firmly(StudyKind.RECOVERIES, "animals are found dead, but not seen alive after their release");
        }
        if (foundLate <= Math.max(dead / ODD_ONE_IN, dead >= 10 ? 1 : 0)
                && 5 * gaps <= resighted
                && vanished <= Math.max(2 * dead, data.animals().size() / 3)) {
            return new LikelyStudy(
                    StudyKind.KNOWN_FATES,
                    "animals are followed without gaps, and found dead straight after they were last alive",
                    vanished <= dead,
                    Map.of());
        }
        return new LikelyStudy(
                StudyKind.LIVE_DEAD, "animals are both seen again and found dead", foundLate > 0, Map.of());
    }

    private static Optional<LikelyStudy> sites(Dataset data) {
        long empty = data.count(animal ->
                animal.history().firstSeen().isEmpty() && animal.states().isEmpty());
        return empty < 3 || 7 * empty < data.animals().size()
                ? Optional.empty()
                : Optional.of(firmly(
                        StudyKind.OCCUPANCY,
                        empty + " of the " + data.animals().size()
                                + " rows have no sighting, as sites, augmented rows and mark-resight data do"));
    }

    private static Optional<LikelyStudy> sessions(Dataset data) {
        Sessions sessions = Sessions.of(data);
        if (sessions.arePresent()) {
            return Optional.of(
                    sessions.count() == 1
                            ? firmly(StudyKind.CLOSED, "all occasions lie in one session")
                            : firmly(
                                    StudyKind.ROBUST_DESIGN,
                                    "the " + data.occasions().size() + " occasions lie in " + sessions.count()
                                            + " sessions"));
        }
        List<List<LocalDate>> runs = Surveys.of(days(data));
        return Surveys.areSessions(runs)
                ? Optional.of(new LikelyStudy(
                        StudyKind.ROBUST_DESIGN,
                        "the dates lie in " + runs.size() + " runs with long gaps between them",
                        true,
                        Map.of(Importer.SESSIONS, "survey")))
                : Optional.empty();
    }

    /** Sessions that nobody declared, where turnover is clear in some intervals and absent from the others. */
    private static Optional<LikelyStudy> hiddenSessions(Dataset data) {
        int count = data.occasions().size();
        if (count < 4
                || IntStream.range(0, count)
                        .anyMatch(t -> data.occasions().get(t).time() != t + 1)) {
            return Optional.empty();
        }
        double[] turnover = Closure.turnover(data);
        double[] within = Arrays.stream(turnover).filter(z -> z < CLEAR).toArray();
        boolean apart = IntStream.range(0, turnover.length)
                .noneMatch(
                        t -> turnover[t] >= CLEAR && (t == 0 || t == turnover.length - 1 || turnover[t - 1] >= CLEAR));
        double between =
                Arrays.stream(turnover).filter(z -> z >= CLEAR).average().orElse(0);
        if (!apart || between < 1.5 * CLEAR || Arrays.stream(within).sum() > 2 * Math.sqrt(within.length)) {
            return Optional.empty();
        }
        List<Integer> intervals =
                Arrays.stream(turnover).mapToObj(z -> z < CLEAR ? 0 : 1).toList();
        return Optional.of(new LikelyStudy(
                StudyKind.ROBUST_DESIGN,
                "animals come and go in only " + (turnover.length - within.length) + " of the " + turnover.length
                        + " intervals",
                true,
                Map.of("intervals", intervals)));
    }

    private static Optional<LikelyStudy> states(Dataset data) {
        Map<String, Integer> codes = codes(data);
        return codes.size() < 2 || hasCounts(data)
                ? Optional.empty()
                : Optional.of(firmly(
                        StudyKind.MULTISTATE,
                        "sightings have " + codes.size() + " codes (" + Words.some(codes.keySet(), 6)
                                + "), which were taken for states"));
    }

    /**
     * Whether the events are no states: they count the sightings of an occasion, or all but a few are alike. Counts skip
     * numbers, or grow rarer as they rise, and an animal does not keep its count as it keeps its state.
     */
    public static boolean hasCounts(Dataset data) {
        Map<String, Integer> codes = codes(data);
        long all = codes.values().stream().mapToLong(count -> count).sum();
        if (codes.size() < 2 || !data.unseenCode().equals(CaptureHistory.UNSEEN)) {
            return false;
        }
        if (all - codes.getOrDefault(CaptureHistory.SEEN, 0) <= Math.max(1, all / (5 * ODD_ONE_IN))) {
            return true;
        }
        if (codes.size() > MOST_STATES
                && !codes.containsKey(CaptureHistory.SEEN)
                && codes.keySet().stream().allMatch(code -> code.matches("[\\d/.-]+"))) {
            // Dates or measurements.
            return true;
        }
        if (!codes.containsKey(CaptureHistory.SEEN)
                || !codes.keySet().stream().allMatch(code -> code.matches("\\d{1,6}"))) {
            return false;
        }
        int most = codes.keySet().stream().mapToInt(Integer::parseInt).max().orElseThrow();
        boolean falling = IntStream.rangeClosed(2, Math.min(most, 4))
                .allMatch(n -> codes.getOrDefault("" + n, 0) <= codes.getOrDefault("" + (n - 1), 0));
        long pairs = 0;
        long same = 0;
        for (Animal animal : data.animals()) {
            List<String> events = animal.history()
                    .seenOccasions()
                    .mapToObj(animal.history()::event)
                    .toList();
            pairs += Math.max(0, events.size() - 1);
            same += IntStream.range(1, events.size())
                    .filter(i -> events.get(i).equals(events.get(i - 1)))
                    .count();
        }
        double chance = codes.values().stream()
                .mapToDouble(count -> Math.pow((double) count / all, 2))
                .sum();
        boolean kept = pairs >= 30
                && (double) same / pairs - chance > 0.2 * (1 - chance)
                && Math.pow(same - pairs * chance, 2) > 4 * pairs * chance * (1 - chance);
        boolean rareTop = ODD_ONE_IN / 2L * codes.getOrDefault("" + most, 0) <= all;
        // Counts may be capped, as in "4 or more". Then it takes many resightings that show no memory at all.
        boolean forgotten =
                most > 2 && pairs >= 100 && same - pairs * chance < 2 * Math.sqrt(pairs * chance * (1 - chance));
        return !kept && ((rareTop && (falling || most > 5)) || (falling && forgotten));
    }

    private static Map<String, Integer> codes(Dataset data) {
        Map<String, Integer> codes = new HashMap<>();
        data.forEachRun((animal, count) -> {
            for (int t = 0; t < animal.history().length(); t++) {
                if (animal.history().isSeen(t)) {
                    codes.merge(animal.history().event(t), count, Integer::sum);
                }
            }
        });
        return new TreeMap<>(codes);
    }

    private static Optional<LikelyStudy> releases(Dataset data) {
        int[] seen = data.seenByOccasion();
        int last = seen.length - 1;
        int[] fresh = new int[seen.length];
        data.forEachRun((animal, count) -> animal.history().firstSeen().ifPresent(t -> fresh[t] += count));
        int all = Arrays.stream(fresh).sum();
        if (last < 2 || all < LEAST_RESIGHTED || Boolean.TRUE.equals(data.delayedMarking())) {
            return Optional.empty();
        }
        if (all - fresh[0] <= Math.max(1, all / (5 * ODD_ONE_IN))
                && IntStream.of(seen).skip(1).max().orElse(0) < 0.95 * all) {
            return Optional.of(firmly(StudyKind.RELEASES, "all animals are first seen at the first occasion"));
        }
        if (fresh[1] >= 20
                && IntStream.range(0, last)
                                .filter(t -> Math.abs(fresh[t] - fresh[1]) <= fresh[1] / 100)
                                .count()
                        >= Math.max(3, last - 1)) {
            return Optional.of(firmly(StudyKind.RELEASES, "about " + fresh[1] + " animals are new at each occasion"));
        }
        // In a closed population the share of newcomers falls too, but by steps.
        double expected = (double) seen[last] * fresh[last - 1] / Math.max(1, seen[last - 1]);
        return expected >= 20
                        && 2 * ODD_ONE_IN * fresh[last] <= Math.max(expected, 2 * ODD_ONE_IN)
                        && 5 * fresh[last - 1] >= seen[last - 1]
                ? Optional.of(firmly(
                        StudyKind.RELEASES,
                        (fresh[last] == 0 ? "no" : "hardly any") + " animal is new at the last occasion, though "
                                + fresh[last - 1] + " were at the one before"))
                : Optional.empty();
    }

    private static LikelyStudy openOrClosed(Dataset data) {
        List<Occasion> occasions = data.occasions();
        SortedSet<LocalDate> days = days(data);
        boolean calendar = !occasions.isEmpty() && occasions.get(0).year() >= 1000;
        double span = !days.isEmpty()
                ? ChronoUnit.DAYS.between(days.first(), days.last())
                : calendar
                        ? 365
                                * (occasions.get(occasions.size() - 1).time()
                                        - occasions.get(0).time())
                        : Double.NaN;
        if (span >= 300) {
            return firmly(
                    StudyKind.OPEN, "the study spans " + (span < 600 ? "a year" : Math.round(span / 365) + " years"));
        }
        Closure.Spans spans = Closure.spans(data);
        if (spans.z() < -2) {
            return new LikelyStudy(
                    StudyKind.OPEN,
                    "animals are seen over shorter spans than they would be if none came or went",
                    spans.z() < -CLEAR,
                    Map.of());
        }
        // To take an open population for closed misleads, while the reverse only widens the intervals.
        double[] turnover = occasions.size() < 4 ? new double[0] : Closure.turnover(data);
        boolean calm = spans.z() > -SLIGHT && Arrays.stream(turnover).sum() <= SLIGHT * Math.sqrt(turnover.length);
        // Sparse data give no sign of anything, so they must also be able to rule turnover out.
        boolean telling = spans.resighted() >= LEAST_RESIGHTED && spans.ratio() - 2 * spans.error() > SHRUNKEN;
        if (calm && turnover.length > 0 && telling) {
            return firmly(
                    StudyKind.CLOSED,
                    "the " + spans.resighted() + " animals seen twice or more give no sign that any come or go");
        }
        return calm && span <= BRIEF_DAYS
                ? new LikelyStudy(
                        StudyKind.CLOSED,
                        "the study lasts " + Words.count(Math.round(span) + 1, "day")
                                + ", with no sign that animals come or go",
                        false,
                        Map.of())
                : new LikelyStudy(
                        StudyKind.OPEN,
                        calm && !telling
                                ? "too few animals are seen again to show that it is closed (if you know that it is, take the model closed)"
                                : "nothing shows that the population is closed",
                        false,
                        Map.of());
    }

    /** The days of the occasions, if each is labelled by one. */
    private static SortedSet<LocalDate> days(Dataset data) {
        try {
            return data.labels().stream().map(LocalDate::parse).collect(Collectors.toCollection(TreeSet::new));
        } catch (DateTimeException e) {
            return new TreeSet<>();
        }
    }
}
