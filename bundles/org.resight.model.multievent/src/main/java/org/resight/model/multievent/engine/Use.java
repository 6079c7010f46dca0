package org.resight.model.multievent.engine;

/** The four places where a parameter can act. */
enum Use {
    INITIAL,
    FIRST_SIGHTING,
    TRANSITION,
    OBSERVATION
}
