package org.resight.formats;

import java.util.Locale;
import org.resight.api.BadInputException;

/** How much data the importers take. They count before they build, so that too much is refused before memory ends. */
public final class Limits {
    public static final int ANIMALS = 1_000_000;
    public static final int OCCASIONS = 2_000;
    /** Animals times occasions. */
    public static final int EVENTS = 50_000_000;
    /** Animals times covariates. */
    public static final int COVARIATE_VALUES = 2_000_000;

    public static final int ROWS = 5_000_000;
    public static final int COLUMNS = 16_384;
    /** Rows times columns. */
    public static final int CELLS = 60_000_000;
    /** The characters of one row of text. */
    public static final int ROW_LENGTH = 1_000_000;

    private Limits() {}

    /** Refuses a dataset of this size if it is too large. */
    public static void checkSize(long animals, long occasions, long covariates) {
        check(occasions, OCCASIONS, "occasions");
        check(animals, ANIMALS, "animals");
        check(animals * occasions, EVENTS, "events (animals times occasions)");
        check(animals * covariates, COVARIATE_VALUES, "covariate values (animals times covariates)");
    }

    public static void check(long found, long most, String things) {
        if (found > most) {
            throw new BadInputException(
                    String.format(Locale.ROOT, "it holds more than the limit of %,d %s.", most, things));
        }
    }
}
