package org.resight.formats;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** Years that begin on a set day. Each is named for the calendar year in which it ends. */
public record SurveyYear(MonthDay start) {
    public static final SurveyYear CALENDAR = new SurveyYear(MonthDay.of(1, 1));

    public static final Option<String> START = Option.text(
            "year_start",
            "The day on which a survey year begins, such as 1 December. It is named for the year in which it ends. Otherwise 1 January.");

    private static final Pattern NUMERIC = Pattern.compile("(?:--)?(\\d\\d)-(\\d\\d)");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[ .-]*([a-z]{3,9})");
    private static final Pattern MONTH_FIRST = Pattern.compile("([a-z]{3,9})[ .-]*(\\d{1,2})(?:st|nd|rd|th)?");

    /** The years that the option {@link #START} sets; calendar years without it. */
    public static SurveyYear from(Options options) {
        return day(START, options).map(SurveyYear::new).orElse(CALENDAR);
    }

    public int of(LocalDate date) {
        boolean late = date.getMonthValue() > start.getMonthValue()
                || (date.getMonthValue() == start.getMonthValue() && date.getDayOfMonth() >= start.getDayOfMonth());
        return date.getYear() + (late && !equals(CALENDAR) ? 1 : 0);
    }

    /** The day of the year that an option gives: 1 December, Dec 1, or 12-01 with the month first. */
    public static Optional<MonthDay> day(Option<String> option, Options options) {
        return options.find(option)
                .map(
                        text -> parse(text.strip().toLowerCase(Locale.ROOT))
                                .orElseThrow(
                                        () -> options.invalid(
                                                option,
                                                "found '" + text
                                                        + "', but it must be a day such as 1 December, or 12-01 with the month first.")));
    }

    private static Optional<MonthDay> parse(String text) {
        Matcher numeric = NUMERIC.matcher(text);
        Matcher dayFirst = DAY_FIRST.matcher(text);
        Matcher monthFirst = MONTH_FIRST.matcher(text);
        try {
            if (numeric.matches()) {
                return Optional.of(MonthDay.of(Integer.parseInt(numeric.group(1)), Integer.parseInt(numeric.group(2))));
            }
            if (dayFirst.matches()) {
                return Optional.of(MonthDay.of(month(dayFirst.group(2)), Integer.parseInt(dayFirst.group(1))));
            }
            return monthFirst.matches()
                    ? Optional.of(MonthDay.of(month(monthFirst.group(1)), Integer.parseInt(monthFirst.group(2))))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The number of the month whose English name begins with these three or more letters; 0 if there is none. */
    public static int month(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> upper.length() >= 3 && month.name().startsWith(upper))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}
