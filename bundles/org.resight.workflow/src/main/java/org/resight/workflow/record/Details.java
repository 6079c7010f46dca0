package org.resight.workflow.record;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.resight.api.Finding;
import org.resight.api.document.Table;

/**
 * The part of an event that may name animals.
 *
 * @param salt random, so that a short text cannot be guessed from the hash of this object
 * @param text a note, or why a run failed
 * @param options the values of confidential options
 * @param lists the items of each kind of change, or the settings given with {@code --set}
 * @param findings with their animals
 * @param tables the confidential ones, {@link StoredResults#packed packed}
 */
public record Details(
        String salt,
        String text,
        Map<String, Object> options,
        Map<String, List<String>> lists,
        List<Finding> findings,
        List<Table> tables) {
    public static final String OVERRIDES = "overrides";

    public static Details ofText(String text) {
        return new Details(newSalt(), text, Map.of(), Map.of(), List.of(), List.of());
    }

    public static Details ofOptions(Map<String, Object> options) {
        return new Details(newSalt(), "", options, Map.of(), List.of(), List.of());
    }

    /** Empty if there is nothing to keep apart. */
    public static Optional<Details> of(List<Finding> findings, Map<String, List<String>> lists, List<Table> tables) {
        boolean needed =
                findings.stream().anyMatch(finding -> !finding.animals().isEmpty())
                        || !lists.isEmpty()
                        || !tables.isEmpty();
        return needed
                ? Optional.of(new Details(
                        newSalt(),
                        "",
                        Map.of(),
                        lists,
                        findings,
                        tables.stream().map(StoredResults::packed).toList()))
                : Optional.empty();
    }

    /** The findings as a payload holds them. */
    public static List<Finding> withoutAnimals(List<Finding> findings) {
        return findings.stream().map(finding -> finding.about(List.of())).toList();
    }

    private static String newSalt() {
        return UUID.randomUUID().toString();
    }
}
