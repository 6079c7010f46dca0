package org.resight.api;

import java.util.List;

/**
 * Something about the data or a fit that the user should know.
 *
 * @param code a short name that stays the same between releases, such as {@code duplicate-id}
 * @param message whole sentences that say what was found and what to do. Sightings are often confidential, so the
 *     message names no animal: those go in {@code animals}.
 * @param animals the ids of the animals concerned
 */
public record Finding(Severity severity, String code, String message, List<String> animals) {
    private static final int ANIMALS_SHOWN = 5;

    /** How much a finding matters. */
    public enum Severity {
        /** An assumption or a fact that needs no action. */
        NOTE,
        /** The numbers may mislead. */
        WARNING,
        /** The data contradict themselves: they can be inspected, but not fitted. */
        ERROR
    }

    public Finding {
        animals = List.copyOf(animals);
    }

    public static Finding note(String code, String message) {
        return new Finding(Severity.NOTE, code, message, List.of());
    }

    public static Finding warning(String code, String message) {
        return new Finding(Severity.WARNING, code, message, List.of());
    }

    public static Finding error(String code, String message) {
        return new Finding(Severity.ERROR, code, message, List.of());
    }

    public Finding about(List<String> ids) {
        return new Finding(severity, code, message, ids);
    }

    /** The message, followed by the first few animals. */
    public String text() {
        if (animals.isEmpty()) {
            return message;
        }
        return message + (animals.size() == 1 ? " Animal: " : " Animals: ") + Words.some(animals, ANIMALS_SHOWN) + ".";
    }
}
