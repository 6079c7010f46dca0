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

    /** Their names in order, with a finding for factors that a reader would take for numbers. */
    static List<String> names(List<Map<String, Covariate>> rows, Findings findings) {
        Map<String, Boolean> numericLevels = new TreeMap<>();
        rows.forEach(row -> row.forEach((name, value) -> numericLevels.merge(
                name, value instanceof Covariate.Level && Values.isNumber(value.text()), Boolean::logicalAnd)));
        List<String> doubtful = numericLevels.entrySet().stream()
                .filter(entry -> entry.getValue() && !entry.getKey().equals(AnimalColumns.GROUP))
                .map(Map.Entry::getKey)
                .toList();
        if (!doubtful.isEmpty()) {
            findings.add(Finding.note("export-option", "Read the file with the option factors: " + doubtful + "."));
        }
        return List.copyOf(numericLevels.keySet());
    }
}
