package org.resight.formats.animals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.table.Cells;

/** The times of occasions that a file only counts. */
public final class Timing {
    public static final Option<Integer> FIRST_YEAR = Option.integer(
            "first_year", 1, 9999, "The year of the first occasion, if the file does not name its years.");
    public static final Option<List<Double>> INTERVALS = Option.numbers(
            "intervals",
            1e-4,
            1e4,
            "The time from each occasion to the next, if the file does not name its years and they are not all 1.");

    private Timing() {}

    /** Occasions 1, 2, 3..., or years from {@code first_year}, spaced by {@code intervals}. */
    public static List<Occasion> counted(int count, Options options, Findings findings) {
        Limits.checkSize(0, count, 0);
        if (count < 2) {
            throw new BadInputException("its histories have one occasion, but at least two are needed.");
        }
        Optional<Integer> firstYear = options.find(FIRST_YEAR);
        List<Double> intervals = options.find(INTERVALS).orElse(Collections.nCopies(count - 1, 1.0));
        if (intervals.size() != count - 1) {
            throw options.invalid(
                    INTERVALS,
                    "found " + Words.count(intervals.size(), "interval") + ", but " + count + " occasions have "
                            + (count - 1) + ".");
        }
        if (!isSet(options)) {
            findings.add(Finding.note(
                    "occasions-numbered",
                    "The file names no years, so its occasions are 1 to " + count
                            + ", one unit of time apart. The options 'first_year' and 'intervals' change that."));
        }
        List<Occasion> occasions = new ArrayList<>();
        // Decimal sums keep ten intervals of 0.1 from ending just short of the next year.
        BigDecimal time = BigDecimal.valueOf(firstYear.orElse(1));
        for (int t = 0; t < count; t++) {
            time = t == 0 ? time : time.add(BigDecimal.valueOf(intervals.get(t - 1)));
            String label = firstYear.isPresent() ? Cells.text(time.doubleValue()) : Integer.toString(t + 1);
            occasions.add(new Occasion(label, time.doubleValue(), true, Map.of()));
        }
        return occasions;
    }

    public static boolean isSet(Options options) {
        return options.find(FIRST_YEAR).isPresent() || options.find(INTERVALS).isPresent();
    }
}
