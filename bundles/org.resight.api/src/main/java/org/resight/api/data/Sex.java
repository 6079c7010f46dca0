package org.resight.api.data;

/** An animal's sex as recorded. */
public enum Sex {
    FEMALE,
    MALE,
    UNKNOWN
}
