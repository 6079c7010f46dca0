package org.resight.importer.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Covariate;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.table.Values;

/** The covariates that an exporter has to write. */
final class Covariates {
    private Covariates() {}

    static List<String> names(List<Map<String, Covariate>> rows) {
        return rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The option that lists the factors which a reader would take for numbers, if there are any. */
    static Map<String, Object> readingOptions(List<Map<String, Covariate>> rows) {
        Map<String, Boolean> numericLevels = new TreeMap<>();
        rows.forEach(row -> row.forEach((name, value) -> numericLevels.merge(
                name, value instanceof Covariate.Level && Values.isNumber(value.text()), Boolean::logicalAnd)));
        numericLevels.remove(AnimalColumns.GROUP);
        numericLevels.values().removeIf(numeric -> !numeric);
        return numericLevels.isEmpty()
                ? Map.of()
                : Map.of(AnimalColumns.FACTORS.key(), List.copyOf(numericLevels.keySet()));
    }

    /** Tells the writer of a file what its reader must be told. */
    static void report(Map<String, Object> readingOptions, Findings findings) {
        readingOptions.forEach((key, value) -> findings.add(
                Finding.note("export-option", "Read the file with the option " + key + ": " + value + ".")));
    }
}
