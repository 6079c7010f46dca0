package org.resight.modelling.frame;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.data.Deaths;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sessions;

/** A study's occasions, and the intervals between them as one model sees them. Both count from 0. */
public final class Timeline {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    private static final Map<String, Double> DAYS_IN = Map.of("month", 30.4, "week", 7.0, "day", 1.0);

    private final List<Occasion> occasions;
    private final List<Occasion> ends;
    private final int[] sessionOf;
    private final int[] firsts;

    private Timeline(List<Occasion> occasions, List<Occasion> ends, int[] firsts) {
        this.occasions = occasions;
        this.ends = List.copyOf(ends);
        this.firsts = firsts;
        sessionOf = new int[occasions.size()];
        for (int session = 0; session < firsts.length; session++) {
            Arrays.fill(sessionOf, firsts[session], sessionOf.length, session);
        }
    }

    /** An interval between each occasion and the next. */
    public static Timeline of(List<Occasion> occasions) {
        return new Timeline(
                occasions, occasions, IntStream.range(0, occasions.size()).toArray());
    }

    /** Intervals between sessions only. A session has the covariates of its first occasion. */
    public static Timeline ofSessions(List<Occasion> occasions) {
        Sessions sessions = Sessions.of(occasions);
        List<Occasion> ends = IntStream.range(0, sessions.count())
                .mapToObj(s -> new Occasion(
                        sessions.label(s),
                        sessions.time(s),
                        true,
                        occasions.get(sessions.first(s)).covariates()))
                .toList();
        return new Timeline(
                occasions,
                ends,
                IntStream.range(0, sessions.count()).map(sessions::first).toArray());
    }

    /**
     * An interval for each in which deaths were recorded. The last may end at no occasion, so here an interval has the
     * covariates of the occasion at which it starts.
     */
    public static Timeline ofDeaths(List<Occasion> occasions) {
        Deaths deaths = Deaths.of(occasions);
        List<Occasion> ends = new ArrayList<>(occasions.subList(0, 1));
        for (int i = 0; i < deaths.intervals(); i++) {
            Occasion start = occasions.get(i);
            double time = i + 1 < occasions.size() ? occasions.get(i + 1).time() : start.time() + deaths.length(i);
            ends.add(new Occasion(deaths.endLabel(i), time, true, start.covariates()));
        }
        return new Timeline(
                occasions, ends, IntStream.range(0, occasions.size()).toArray());
    }

    /** The occasions; or the start of the first interval and then the end of each. */
    public List<Occasion> occasions(Timing timing) {
        return timing == Timing.OCCASION ? occasions : ends;
    }

    /** The number of the last interval. */
    public int intervals() {
        return ends.size() - 1;
    }

    /** The length of the interval that ends at {@code end}. */
    public double length(int end) {
        return ends.get(end).time() - ends.get(end - 1).time();
    }

    public boolean hasSessions() {
        return firsts.length < occasions.size();
    }

    /** Without sessions, each occasion is one. */
    public int sessionOf(int occasion) {
        return sessionOf[occasion];
    }

    public int firstOf(int session) {
        return firsts[session];
    }

    public int lastOf(int session) {
        return (session + 1 < firsts.length ? firsts[session + 1] : occasions.size()) - 1;
    }

    /** True if times are calendar years. */
    public boolean isInYears() {
        return occasions.get(0).year() > 1000
                && occasions.get(occasions.size() - 1).year() < 3000;
    }

    /** The unit of time, where the occasions are labelled by their dates and so show it: year, month, week or day. */
    public Optional<String> unit() {
        if (isInYears()) {
            return Optional.of("year");
        }
        Occasion first = occasions.get(0);
        Occasion last = occasions.get(occasions.size() - 1);
        return day(first)
                .flatMap(from -> day(last).map(to -> ChronoUnit.DAYS.between(from, to) / (last.time() - first.time())))
                .flatMap(days -> DAYS_IN.entrySet().stream()
                        .filter(unit -> Math.abs(days / unit.getValue() - 1) < 0.2)
                        .map(Map.Entry::getKey)
                        .findAny());
    }

    private static Optional<LocalDate> day(Occasion occasion) {
        String label = occasion.label();
        try {
            return Optional.of(
                    label.contains("W")
                            ? LocalDate.parse(label + "-1", DateTimeFormatter.ISO_WEEK_DATE)
                            : LocalDate.parse(label.length() == "2020-04".length() ? label + "-01" : label));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** As tables give it: 2002, or for an interval 2001-02. */
    public String period(Timing timing, int occasion) {
        String end = occasions(timing).get(occasion).label();
        if (timing != Timing.INTERVAL || occasion == 0) {
            return end;
        }
        String start = ends.get(occasion - 1).label();
        if (YEAR.matcher(start).matches() && YEAR.matcher(end).matches()) {
            return start + "-" + (start.regionMatches(0, end, 0, 2) ? end.substring(2) : end);
        }
        return start + " to " + end;
    }
}
