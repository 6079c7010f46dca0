package org.resight.api;

/** Where a plugin puts its findings. They are shown to the user and kept in the record. */
@FunctionalInterface
public interface Findings {
    /** For callers that have no use for findings. */
    Findings IGNORED = finding -> {};

    void add(Finding finding);
}
