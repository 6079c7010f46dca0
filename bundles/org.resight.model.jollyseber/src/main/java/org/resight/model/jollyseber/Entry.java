package org.resight.model.jollyseber;

/** How animals enter the population. Its parameters have been added. */
interface Entry {
    /** The chances b(t) of entering at each occasion, in the terms from {@code first} on, then that of never entering. */
    TermSource source(int first);
}
