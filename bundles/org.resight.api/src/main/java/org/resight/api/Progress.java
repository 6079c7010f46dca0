package org.resight.api;

import java.util.concurrent.CancellationException;

/** How long work reports its advance and learns that it should stop. Any thread may call any method. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = new Progress() {};

    /** A stage of {@code steps} roughly equal steps begins, and the one before it is over. */
    default void begin(String stage, long steps) {}

    default void advance(long steps) {}

    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} once the user has asked to stop. Call it several times a second. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }
}
