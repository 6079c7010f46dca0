package org.resight.api.data;

/** The young counted in one year, and how many of those are known to have been lost. */
public record Births(int year, int born, int lost) {
    public Births {
        if (lost < 0 || lost > born) {
            throw new IllegalArgumentException(year + " has " + born + " born and " + lost + " lost");
        }
    }
}
