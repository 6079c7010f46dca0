package org.resight.formats.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.OptionalInt;
import org.resight.formats.SurveyYear;

/** The days that a date may be: one, or all of a month or year where only that is known. */
public record DateSpan(LocalDate first, LocalDate last) {
    /**
     * Month and day are 0 where they are not known.
     *
     * @throws DateTimeException if there is no such date
     */
    public static DateSpan of(int year, int month, int day) {
        LocalDate first = LocalDate.of(year, month == 0 ? 1 : month, month == 0 || day == 0 ? 1 : day);
        if (month == 0) {
            return new DateSpan(first, first.withDayOfYear(first.lengthOfYear()));
        }
        return new DateSpan(first, day == 0 ? first.withDayOfMonth(first.lengthOfMonth()) : first);
    }

    public boolean isExact() {
        return first.equals(last);
    }

    /** Its survey year, unless it straddles two. */
    public OptionalInt yearIn(SurveyYear years) {
        return years.of(first) == years.of(last) ? OptionalInt.of(years.of(first)) : OptionalInt.empty();
    }
}
