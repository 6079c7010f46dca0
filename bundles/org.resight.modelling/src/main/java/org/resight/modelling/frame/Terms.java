package org.resight.modelling.frame;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.ChangingCovariates;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.numerics.formula.Frame;

/** The one vocabulary of formulas: the value of each term for any animal at any occasion. Any thread may use it. */
public final class Terms {
    public static final String SEX = "sex";
    public static final String AGE = "age";
    public static final String ADULT = "adult";
    public static final String PROVEN = "proven";
    public static final String SINCE_FIRST = "since_first";
    public static final String COHORT = "cohort";
    public static final String SEEN_BEFORE = "seen_before";
    public static final String SEEN_LAST = "seen_last";
    public static final String SESSION = "session";
    public static final String MIXTURE = "mixture";
    public static final String INDIVIDUAL = "individual";
    public static final String STATE = "state";
    public static final String FROM = "from";
    public static final String TO = "to";

    public static final List<String> OF_SEX = List.of(SEX, "female", "male");
    public static final List<String> OF_AGE = List.of(AGE, ADULT);
    public static final List<String> OF_HISTORY = List.of(SINCE_FIRST, COHORT, SEEN_BEFORE, SEEN_LAST);

    /** The levels of {@code mixture}. */
    public static final List<Covariate> CLASSES = List.of(new Covariate.Level("1"), new Covariate.Level("2"));

    private static final String UNMARKED = "unmarked";
    private static final Covariate NO = new Covariate.Numeric(0);
    private static final Covariate YES = new Covariate.Numeric(1);

    private final Timeline timeline;
    private final List<Animal> animals;
    private final Ages ages;
    private final boolean followsUnmarked;
    private final NavigableSet<String> columns = new TreeSet<>();
    /** For each covariate that changes with time, its column at each occasion. The column may be missing. */
    private final Map<String, List<String>> series = new TreeMap<>();

    private final Map<List<Object>, OptionalDouble> means = new ConcurrentHashMap<>();
    private final Set<String> builtIn = new LinkedHashSet<>();
    private final Set<String> ofOccasions = new LinkedHashSet<>(List.of(Frame.YEAR, "time", "trend"));

    /**
     * The terms of some data. A column of the data takes the place of a built-in term of its name, except those of
     * sex and time, {@code age} where animals have birth years, and the {@code reserved} ones.
     *
     * @param followsUnmarked the model has rates for animals before their first sighting
     */
    public Terms(Timeline timeline, Dataset data, Ages ages, boolean followsUnmarked, Set<String> reserved) {
        this.timeline = timeline;
        this.animals = data.animals();
        this.ages = ages;
        this.followsUnmarked = followsUnmarked;
        data.forEachRun((animal, count) -> columns.addAll(animal.ownCovariates().keySet()));
        ChangingCovariates changing = ChangingCovariates.of(data);
        for (String name : changing.names()) {
            List<Occasion> occasions = data.occasions();
            series.put(
                    name,
                    IntStream.range(0, occasions.size())
                            .mapToObj(t -> changing.column(name, t)
                                    .orElse(name + " at " + occasions.get(t).label()))
                            .toList());
        }
        timeline.occasions(Timing.OCCASION)
                .forEach(each -> ofOccasions.addAll(each.ownCovariates().keySet()));
        Stream.of(OF_SEX, OF_AGE, OF_HISTORY, List.of(PROVEN, MIXTURE, INDIVIDUAL))
                .forEach(builtIn::addAll);
        boolean aged = hasBirthYears();
        builtIn.removeIf(name -> (columns.contains(name) || series.containsKey(name) || ofOccasions.contains(name))
                && !(OF_SEX.contains(name) || reserved.contains(name) || (aged && name.equals(AGE))));
        ofOccasions.removeAll(builtIn);
        if (timeline.hasSessions()) {
            builtIn.add(SESSION);
            ofOccasions.remove(SESSION);
        }
    }

    public Timeline timeline() {
        return timeline;
    }

    public boolean hasBirthYears() {
        return animals.stream().anyMatch(animal -> animal.states().ageZero() != null);
    }

    /** True if any of the variables is one of these terms, in its built-in meaning. */
    public boolean uses(Collection<String> variables, Collection<String> terms) {
        return terms.stream().anyMatch(term -> builtIn.contains(term) && variables.contains(term));
    }

    /** True if a variable has one value at each occasion. */
    public boolean isOfOccasions(String variable) {
        return ofOccasions.contains(variable);
    }

    /** True if a variable changes in the course of one animal's life. */
    public boolean changes(String variable) {
        if (builtIn.contains(variable)) {
            return OF_AGE.contains(variable)
                    || variable.equals(SESSION)
                    || variable.equals(PROVEN)
                    || (OF_HISTORY.contains(variable) && (followsUnmarked || !variable.equals(COHORT)));
        }
        return isOfOccasions(variable) || series.containsKey(variable);
    }

    /** Every column of the animals' covariates. */
    public NavigableSet<String> columns() {
        return Collections.unmodifiableNavigableSet(columns);
    }

    /** The animals' columns that a variable reads: none, its own, or one for each occasion. */
    public List<String> columnsOf(String variable) {
        if (builtIn.contains(variable) || isOfOccasions(variable)) {
            return List.of();
        }
        return series.getOrDefault(variable, List.of(variable)).stream()
                .distinct()
                .filter(columns::contains)
                .toList();
    }

    /** The covariates of the animals that none of these variables reads, apart from any that all animals share. */
    public NavigableSet<String> unused(Collection<String> variables) {
        NavigableSet<String> unused = new TreeSet<>(columns);
        variables.forEach(variable -> unused.removeAll(columnsOf(variable)));
        series.forEach((name, members) -> {
            if (unused.containsAll(columnsOf(name)) && unused.removeAll(members)) {
                unused.add(name);
            }
        });
        unused.removeIf(name -> columns.contains(name) && animals.size() > 1 && isShared(name));
        return unused;
    }

    private boolean isShared(String column) {
        Object first = animals.get(0).covariates().get(column);
        return animals.stream()
                .allMatch(animal -> Objects.equals(animal.covariates().get(column), first));
    }

    /** The mean of a covariate of the animals, if it is a number with more than so many values. */
    public OptionalDouble meanOfMeasurement(String variable, int mostLevels) {
        return columnsOf(variable).isEmpty()
                ? OptionalDouble.empty()
                : means.computeIfAbsent(List.of(variable, mostLevels), key -> mean(variable, mostLevels));
    }

    private OptionalDouble mean(String variable, int mostLevels) {
        Set<Covariate> distinct = new HashSet<>();
        DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        for (String column : columnsOf(variable)) {
            for (Animal animal : animals) {
                Covariate value = animal.covariates().get(column);
                if (value instanceof Covariate.Numeric number) {
                    numbers.accept(number.value());
                    if (distinct.size() <= mostLevels) {
                        distinct.add(value);
                    }
                } else if (value != null) {
                    return OptionalDouble.empty();
                }
            }
        }
        return distinct.size() > mostLevels ? OptionalDouble.of(numbers.getAverage()) : OptionalDouble.empty();
    }

    /** Equal for animals that agree in all these variables at every occasion. */
    public List<Object> traits(Animal animal, Collection<String> variables) {
        List<Object> traits = new ArrayList<>(variables.size());
        for (String variable : variables) {
            if (builtIn.contains(variable)) {
                traits.add(trait(animal, variable));
            } else if (!isOfOccasions(variable)) {
                for (String column : series.getOrDefault(variable, List.of(variable))) {
                    traits.add(Optional.ofNullable(animal.covariates().get(column)));
                }
            }
        }
        return traits;
    }

    private Object trait(Animal animal, String term) {
        return switch (term) {
            case SEX, "female", "male" -> animal.sex();
            case AGE, ADULT ->
                Optional.ofNullable(ages.born(
                        animal, timeline.occasions(Timing.OCCASION).get(0).year()));
            case PROVEN -> Optional.ofNullable(animal.states().provenFrom());
            case SINCE_FIRST, COHORT -> first(animal);
            case SEEN_BEFORE -> timeline.hasSessions() ? animal.history() : first(animal);
            case SEEN_LAST -> animal.history();
            case INDIVIDUAL -> animal.id();
            default -> "";
        };
    }

    /** The value of any variable but those of the occasions. */
    public Covariate value(String variable, Row row, Timing timing) {
        Covariate given = row.given().get(variable);
        if (given != null) {
            return given;
        }
        Animal animal = row.animal();
        int session = timing == Timing.OCCASION ? timeline.sessionOf(row.occasion()) : Math.max(0, row.occasion() - 1);
        int occasion = timing == Timing.OCCASION ? row.occasion() : timeline.firstOf(session);
        if (!builtIn.contains(variable)) {
            List<String> columnsByOccasion = series.get(variable);
            return covariate(animal, columnsByOccasion == null ? variable : columnsByOccasion.get(occasion), variable);
        }
        int year = timeline.occasions(Timing.OCCASION).get(occasion).year();
        return switch (variable) {
            case SEX -> new Covariate.Level(animal.sex().name().toLowerCase(Locale.ROOT));
            case "female" -> flag(animal.sex() == Sex.FEMALE);
            case "male" -> flag(animal.sex() == Sex.MALE);
            case AGE -> new Covariate.Numeric(ages.age(animal, year));
            case ADULT -> flag(ages.isAdult(animal, year));
            case PROVEN -> flag(isProven(animal, year));
            case SINCE_FIRST -> new Covariate.Numeric(Math.max(0, session - firstSession(animal)));
            case COHORT -> cohort(animal, timing == Timing.OCCASION ? session - 1 : session);
            case SEEN_BEFORE, SEEN_LAST -> flag(wasSeen(row, timing, variable.equals(SEEN_LAST)));
            case SESSION -> new Covariate.Level(sessionLabel(timing == Timing.OCCASION ? session : row.occasion()));
            case MIXTURE ->
                throw new BadInputException(
                        "found mixture, but in this model that rate cannot differ between latent classes.");
            default -> throw new BadInputException("found " + variable + ", which can stand only as (1|individual).");
        };
    }

    private static boolean isProven(Animal animal, int year) {
        Integer from = animal.states().provenFrom();
        return from != null && year >= from;
    }

    private static Covariate flag(boolean holds) {
        return holds ? YES : NO;
    }

    /** Past the last occasion for an animal that was never seen. */
    private static int first(Animal animal) {
        int first = 0;
        while (first < animal.history().length() && !animal.history().isSeen(first)) {
            first++;
        }
        return first;
    }

    private int firstSession(Animal animal) {
        int first = first(animal);
        return first < animal.history().length() ? timeline.sessionOf(first) : Integer.MAX_VALUE;
    }

    private String sessionLabel(int session) {
        return timeline.occasions(Timing.INTERVAL).get(session).label();
    }

    /** A rate must not depend on a sighting that is yet to come, so until then the cohort is "unmarked". */
    private Covariate cohort(Animal animal, int lastPast) {
        int first = firstSession(animal);
        return new Covariate.Level(
                first == Integer.MAX_VALUE || (followsUnmarked && first > lastPast) ? UNMARKED : sessionLabel(first));
    }

    /** At the occasion before the row's own, or at any earlier one. For an occasion, each session starts anew. */
    private boolean wasSeen(Row row, Timing timing, boolean justBefore) {
        int end = row.occasion();
        int from = timeline.hasSessions() && timing == Timing.OCCASION ? timeline.firstOf(timeline.sessionOf(end)) : 0;
        if (timing == Timing.INTERVAL && end > 0) {
            from = justBefore ? timeline.firstOf(end - 1) : 0;
            end = timeline.lastOf(end - 1) + 1;
        } else if (justBefore) {
            from = Math.max(from, end - 1);
        }
        for (int t = from; t < end; t++) {
            if (row.animal().history().isSeen(t)) {
                return true;
            }
        }
        return false;
    }

    private Covariate covariate(Animal animal, String column, String variable) {
        Covariate value = animal.covariates().get(column);
        if (value != null) {
            return value;
        }
        if (!columns.contains(variable) && !series.containsKey(variable)) {
            Set<String> known = new LinkedHashSet<>(builtIn);
            Stream.of(ofOccasions, series.keySet(), columns).forEach(known::addAll);
            throw new BadInputException(Words.unknown("term", variable, known));
        }
        throw new BadInputException(animal.name() + " has no value of '" + column
                + "'. A covariate needs a value wherever it is used: give it one, or drop such animals with a filter.");
    }

    /**
     * The variables of some rows.
     *
     * @param levels the variables that the rows are given, such as {@code state}, with their levels in order
     */
    public Frame frame(int count, IntFunction<Row> rows, Timing timing, Map<String, List<String>> levels) {
        Frame frame = new Frame(count);
        Stream.concat(levels.keySet().stream(), builtIn.stream())
                .distinct()
                .forEach(name -> frame.with(name, row -> value(name, rows.apply(row), timing)));
        frame.withOccasions(timeline.occasions(timing), row -> rows.apply(row).occasion());
        Stream.concat(series.keySet().stream(), columns.stream())
                .forEach(name -> frame.withCovariate(name, row -> value(name, rows.apply(row), timing)));
        List<String> sessions = timeline.occasions(Timing.INTERVAL).stream()
                .map(Occasion::label)
                .toList();
        Stream.of(COHORT, SESSION).filter(builtIn::contains).forEach(name -> frame.withOrder(name, sessions));
        levels.forEach(frame::withOrder);
        return frame;
    }
}
