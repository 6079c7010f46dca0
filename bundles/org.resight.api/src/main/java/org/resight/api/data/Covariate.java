package org.resight.api.data;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One value of a covariate. A missing value is left out of the map that would hold it. */
public sealed interface Covariate {

    /** Begins the names under which {@link Sessions} and {@link Deaths} keep their facts. No file can give such a name. */
    String RESERVED = "@";

    /** True for a name that is no covariate of the user's: leave it out of formulas, groups and lists. */
    static boolean isReserved(String name) {
        return name.startsWith(RESERVED);
    }
    /** The value as it is written in a table or a name. */
    String text();

    /** A measurement. */
    record Numeric(double value) implements Covariate {
        public Numeric {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a covariate must be finite, not " + value);
            }
            value += 0.0; // so that -0 equals 0
        }

        @Override
        public String text() {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }

        // As in CaptureHistory, since a record's own methods are slow until they are compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Numeric number && value == number.value;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(value);
        }
    }

    /** A level of a factor, such as a group. */
    record Level(String text) implements Covariate {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Level level && text.equals(level.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }
}
