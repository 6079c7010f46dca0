package org.resight.model.jollyseber;

/** The catalogued animals, sorted into the kinds that the formulas tell apart. */
record Population(Catalog catalog, Strata strata, Profiles profiles) {}
