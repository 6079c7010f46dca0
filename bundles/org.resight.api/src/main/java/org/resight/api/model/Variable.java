package org.resight.api.model;

/**
 * A named quantity of a posterior.
 *
 * @param name such as {@code kappa} or {@code N[2024]}; an index is an occasion's label, never its position
 */
public record Variable(String name, Role role) {
    /** What a variable is, which decides where reports show it. More roles may be added. */
    public enum Role {
        /** It has a prior of its own, or is such a parameter on another scale. */
        PARAMETER,
        /** One level of a random effect, or another member of a long series of parameters. */
        EFFECT,
        /** A number of animals. */
        COUNT,
        /** Any other function of parameters and states. */
        DERIVED
    }

    /** {@code indexed("N", "2024")} is {@code N[2024]}. */
    public static String indexed(String base, String index) {
        return base + "[" + index + "]";
    }
}
