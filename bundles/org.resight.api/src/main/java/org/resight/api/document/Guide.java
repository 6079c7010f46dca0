package org.resight.api.document;

/**
 * A thin line across a plot at a value that readers compare with: no bias, no growth, the nominal coverage.
 *
 * @param name its entry in the legend; empty for none
 */
public record Guide(String name, double value) {}
