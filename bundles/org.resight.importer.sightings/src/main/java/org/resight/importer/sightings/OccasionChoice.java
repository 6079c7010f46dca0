package org.resight.importer.sightings;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.data.Occasion;
import org.resight.api.data.Surveys;
import org.resight.api.plugin.Options;
import org.resight.formats.SurveyYear;
import org.resight.formats.TimeUnit;
import org.resight.formats.animals.Periods;
import org.resight.formats.table.Cells;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;

/** Chooses occasions for dated sightings from the pattern of their dates, where years would not do. */
final class OccasionChoice {

    private static final int ENOUGH_YEARS = 3;
    private static final int MOST_OCCASIONS = 60;
    private static final int MOST_SECONDARY = 150;
    private static final int LONGEST_SURVEY = 14;
    private static final int ANIMALS_AN_OCCASION = 3;
    private static final int LEAST_RECAPTURES = 10;
    /** In months. */
    private static final int LONGEST_WINTER_BREAK = 2;

    private static final Role SESSION =
            Role.of("primary", "primary_session", "primary_period", "primary_occasion", "session", "period", "trip");
    private static final Role VISIT = Role.of(
            "secondary",
            "secondary_occasion",
            "secondary_session",
            "secondary_period",
            "occasion",
            "occ",
            "visit",
            "night");

    private static final Pattern SURVEY = Pattern.compile(
            "(?:capture|sampling|trapping|trap)?(?:occasion|occ|session|period|survey|sampling|round|campaign)(?:no|num|number|id)?");

    private final Dataset byYear;
    /** The number of animals seen on each day. */
    private final NavigableMap<LocalDate, Integer> days = new TreeMap<>();

    private final long years;

    OccasionChoice(Dataset byYear) {
        this.byYear = byYear;
        this.years = byYear.occasions().stream().filter(Occasion::sampled).count();
        Map<LocalDate, Integer> counts = new HashMap<>();
        for (Animal animal : byYear.animals()) {
            LocalDate last = LocalDate.MIN;
            for (Encounter seen : animal.encounters()) {
                counts.merge(seen.date(), seen.date().equals(last) ? 0 : 1, Integer::sum);
                last = seen.date();
            }
        }
        days.putAll(counts);
    }

    /** Warns where years were taken for want of a choice, and leave little of the data. */
    void warn(Findings findings) {
        if (poolsMost()) {
            Map<String, Object> better = fromDates();
            findings.add(Finding.warning(
                    "years-pool-most",
                    "Binning by year makes " + Words.count(years, "occasion") + " of " + Words.count(days.size(), "day")
                            + ", and " + Words.count(kept(), "sighting") + " of " + all() + ". "
                            + (years < ENOUGH_YEARS ? "That is too few to tell survival from sighting. " : "")
                            + (better.isEmpty()
                                    ? "If years are meant, set the option occasions: year. It also takes month, season or survey."
                                    : "The dates suggest the option " + text(better)
                                            + ". If years are meant, set occasions: year.")));
        }
    }

    /** {@code counted} gives the number of occasions that a column makes, or 0 if it can make none. */
    Map<String, Object> suggest(Header header, ToIntFunction<String> counted, Options options, Findings findings) {
        Map<String, Object> better = fromColumns(header);
        String why = "The table has columns for sessions and their occasions";
        if (better.isEmpty() && !days.isEmpty()) {
            better = fromDates();
            why = "The sightings lie on " + Words.count(days.size(), "day") + ", in "
                    + Words.count(runs().size(), "run") + " and " + Words.count(years, "year");
            Optional<String> column =
                    better.containsKey(Bins.SESSIONS.key()) ? Optional.empty() : ownOccasions(header, counted);
            if (column.isPresent()) {
                better = new LinkedHashMap<>(better);
                better.put(Bins.OCCASIONS.key(), column.get());
                why = "A column numbers the surveys, and its values follow one another in time";
            }
        }
        if (better.isEmpty()
                && options.find(SurveyYear.START).isEmpty()
                && quietMonth().isPresent()) {
            better = Map.of(
                    SurveyYear.START.key(),
                    String.format(Locale.ROOT, "%02d-01", quietMonth().getAsInt()));
            why = "The field seasons span the New Year";
        }
        if (better.isEmpty() && poolsMost()) {
            better = Map.of(Bins.OCCASIONS.key(), "year");
        }
        if (options.find(TimeUnit.OPTION).isPresent()) {
            better = new LinkedHashMap<>(better);
            better.remove(TimeUnit.OPTION.key());
        }
        if (!better.isEmpty()) {
            findings.add(
                    Finding.note(
                            "occasions-chosen",
                            why + ", so they were read with " + text(better)
                                    + ". The option 'occasions' takes day, week, month, season, year, survey, a column or periods."));
        }
        return better;
    }

    /** The researchers' own occasions, where they are finer than years and not just the days again. */
    private Optional<String> ownOccasions(Header header, ToIntFunction<String> counted) {
        return header.names().stream()
                .filter(name -> SURVEY.matcher(Header.key(name)).matches() && !Periods.RULES.contains(name))
                .limit(3)
                .filter(name -> {
                    int count = counted.applyAsInt(name);
                    return count >= ENOUGH_YEARS
                            && count > years
                            && count < days.size()
                            && count <= MOST_OCCASIONS
                            && all() >= (long) ANIMALS_AN_OCCASION * count;
                })
                .findFirst();
    }

    private Map<String, Object> fromColumns(Header header) {
        Map<String, Object> better = new LinkedHashMap<>();
        int session = header.has(SESSION) || !days.isEmpty() || years >= ENOUGH_YEARS
                ? header.find(SESSION)
                : header.indexOf("year");
        boolean primary =
                session >= 0 && Header.key(header.names().get(session)).startsWith("primary");
        if (session >= 0
                && header.has(VISIT)
                && (primary || (days.isEmpty() && header.indexOf("year") < 0) || years < ENOUGH_YEARS)) {
            better.put(Bins.OCCASIONS.key(), header.names().get(header.find(VISIT)));
            better.put(Bins.SESSIONS.key(), header.names().get(session));
        } else if (primary && !days.isEmpty() && days.size() <= MOST_SECONDARY) {
            better.put(Bins.OCCASIONS.key(), "day");
            better.put(Bins.SESSIONS.key(), header.names().get(session));
        }
        return better;
    }

    private Map<String, Object> fromDates() {
        Map<String, Object> better = new LinkedHashMap<>();
        if (days.size() <= years) {
            return better;
        }
        List<List<LocalDate>> runs = runs();
        long span = ChronoUnit.DAYS.between(days.firstKey(), days.lastKey());
        boolean brief = runs.stream()
                .allMatch(run -> ChronoUnit.DAYS.between(run.get(0), run.get(run.size() - 1)) <= LONGEST_SURVEY);
        boolean surveys = runs.size() >= ENOUGH_YEARS
                && runs.size() <= MOST_OCCASIONS
                && all() >= (long) ANIMALS_AN_OCCASION * runs.size();
        if (areSeenAgainOnlyWithinYears()) {
            better.put(Bins.OCCASIONS.key(), brief ? "day" : "week");
            better.put(Bins.SESSIONS.key(), "year");
            return better;
        }
        if (years >= ENOUGH_YEARS && !(surveys && brief && runs.size() >= 2 * years && 3 * kept() <= 2 * all())) {
            return better;
        }
        double step = (double) span / Math.max(1, runs.size() - 1);
        if (Surveys.areSessions(runs)
                && daysRepeat(runs)
                && days.size() <= MOST_SECONDARY
                && all() >= (long) ANIMALS_AN_OCCASION * days.size()) {
            better.put(Bins.OCCASIONS.key(), "day");
            better.put(Bins.SESSIONS.key(), "survey");
        } else if (surveys) {
            better.put(Bins.OCCASIONS.key(), runs.size() == days.size() ? "day" : "survey");
        } else if (days.size() <= MOST_OCCASIONS && (span <= 31 || all() >= (long) ANIMALS_AN_OCCASION * days.size())) {
            better.put(Bins.OCCASIONS.key(), "day");
            step = (double) span / (days.size() - 1);
        } else if (byYear.animals().size() >= 10) {
            better.put(Bins.OCCASIONS.key(), span <= 140 ? "week" : "month");
            step = span <= 140 ? 7 : 30;
        }
        // Years of birth and death can only be set against times in years.
        if (!better.isEmpty()
                && span < 365
                && byYear.animals().stream().allMatch(animal -> animal.catalog().equals(CatalogEntry.NONE))) {
            better.put(TimeUnit.OPTION.key(), step < 5 ? "day" : step < 21 ? "week" : "month");
        }
        return better;
    }

    /** Years would then leave no recapture at all, while each year's own could give its N. */
    private boolean areSeenAgainOnlyWithinYears() {
        return years >= ENOUGH_YEARS && kept() == byYear.animals().size() && all() - kept() >= LEAST_RECAPTURES;
    }

    /**
     * Whether the days of a run sample the same animals. Where each day covers another part of the site, an animal is
     * seen on two days of one run far more rarely than on two days of neighbouring runs.
     */
    private boolean daysRepeat(List<List<LocalDate>> runs) {
        Map<LocalDate, Integer> runOf = new HashMap<>();
        double[] chances = new double[2];
        for (int r = 0; r < runs.size(); r++) {
            int size = runs.get(r).size();
            for (LocalDate day : runs.get(r)) {
                runOf.put(day, r);
            }
            chances[0] += size * (size - 1) / 2.0;
            chances[1] += r == 0 ? 0 : size * runs.get(r - 1).size();
        }
        double[] pairs = new double[2];
        for (Animal animal : byYear.animals()) {
            Map<Integer, Long> seen = animal.encounters().stream()
                    .map(Encounter::date)
                    .distinct()
                    .collect(Collectors.groupingBy(day -> runOf.getOrDefault(day, 0), Collectors.counting()));
            seen.forEach((run, count) -> {
                pairs[0] += count * (count - 1) / 2.0;
                pairs[1] += count * seen.getOrDefault(run - 1, 0L);
            });
        }
        return 2 * pairs[0] * chances[1] > pairs[1] * chances[0];
    }

    /** The month in the middle of a quiet season, if in most years the work goes on across the New Year, bar a short break. */
    private OptionalInt quietMonth() {
        NavigableSet<YearMonth> months =
                days.keySet().stream().map(YearMonth::from).collect(Collectors.toCollection(TreeSet::new));
        long spanning = months.stream()
                .filter(month -> {
                    YearMonth next = months.higher(month);
                    return next != null
                            && next.getYear() > month.getYear()
                            && month.until(next, ChronoUnit.MONTHS) <= LONGEST_WINTER_BREAK + 1;
                })
                .count();
        Set<Integer> worked = months.stream().map(YearMonth::getMonthValue).collect(Collectors.toSet());
        return 2 * spanning < years - 1 || spanning < 2
                ? OptionalInt.empty()
                : IntStream.of(7, 8, 6, 9, 5, 10)
                        .filter(month ->
                                IntStream.rangeClosed(month - 1, month + 1).noneMatch(worked::contains))
                        .findFirst();
    }

    private boolean poolsMost() {
        return days.size() > years && (years < ENOUGH_YEARS || 2 * kept() < all());
    }

    private List<List<LocalDate>> runs() {
        return Surveys.of(days.navigableKeySet());
    }

    private long kept() {
        return Arrays.stream(byYear.seenByOccasion()).asLongStream().sum();
    }

    private long all() {
        return days.values().stream().mapToLong(count -> count).sum();
    }

    private static String text(Map<String, Object> options) {
        return options.entrySet().stream()
                .map(option -> option.getKey() + ": "
                        + Cells.asOption(option.getValue().toString()))
                .collect(Collectors.joining(", "));
    }
}
