package org.resight.importer.sightings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Source;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Role;

/** Reads the encounters that Wildbook exports. */
@Component
public final class WildbookImporter implements Importer {
    private static final Role ENCOUNTER = Role.of("catalogNumber", "Encounter.catalogNumber", "Encounter.year");
    private static final Role STATE = Role.of("state", "Encounter.state");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "wildbook", "1.1.0", "Wildbook's export of encounters, binned into years or other occasions.", "");
    }

    @Override
    public List<Option<?>> options() {
        return SightingOptions.ALL;
    }

    @Override
    public String key() {
        return "sightings";
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public Match recognize(Source source, Options options) {
        return DataTable.find(source, options, header -> header.has(ENCOUNTER) && SightingColumns.WILDBOOK.suit(header))
                        .isPresent()
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        DataTable table = DataTable.find(source, options, SightingColumns.WILDBOOK::suit)
                .orElseThrow(() -> DataTable.lacking(
                        source, options, "Wildbook's encounters have individualID, year, month and day."));
        Dataset data = new SightingTable(table, SightingColumns.WILDBOOK, false, options).read(findings);
        int state = table.header().find(STATE);
        boolean chosen = options.find(SightingOptions.ONLY).orElse(Map.of()).keySet().stream()
                .anyMatch(name -> table.header().indexOf(name) == state);
        if (state >= 0 && !chosen) {
            Tally unapproved = new Tally();
            table.forEach(0, Findings.IGNORED, row -> {
                if (!row.cell(state).equalsIgnoreCase("approved")) {
                    unapproved.add(row.number());
                }
            });
            unapproved
                    .describe()
                    .ifPresent(rows -> findings.add(Finding.warning(
                            "not-approved",
                            "Encounters that are not approved count like the others: " + rows
                                    + ". To leave them out, set the option only: {"
                                    + table.header().names().get(state) + ": approved}.")));
        }
        List<String> absent = new ArrayList<>();
        if (!table.header().has(SightingColumns.WILDBOOK.status())) {
            absent.add("livingStatus, so any carcass counts as a live sighting");
        }
        if (state < 0) {
            absent.add("state, so encounters that are not approved count like the others");
        }
        if (!absent.isEmpty()) {
            findings.add(Finding.warning(
                    "wildbook-columns",
                    "This export has no column " + String.join(", and no column ", absent)
                            + ". Leave such encounters out of the search before you export it."));
        }
        warnOfNamesakes(table, options, findings);
        return data;
    }

    @Override
    public Map<String, Object> suggest(Source source, Options options, Dataset read, Findings findings) {
        return DataTable.find(source, options, SightingColumns.WILDBOOK::suit)
                .map(table -> SightingOptions.suggest(table, SightingColumns.WILDBOOK, options, read, findings))
                .orElse(Map.of());
    }

    /** A name is unique only within the catalogue that its label names. */
    private static void warnOfNamesakes(DataTable table, Options options, Findings findings) {
        int id = table.header().find(SightingColumns.WILDBOOK.id());
        int label = table.header().indexOf(table.header().names().get(id).replaceFirst("(?i)value$", "label"));
        if (label < 0
                || label == id
                || options.find(SightingOptions.ONLY).orElse(Map.of()).keySet().stream()
                        .anyMatch(name -> table.header().indexOf(name) == label)) {
            return;
        }
        Map<String, String> catalogues = new HashMap<>();
        Set<String> shared = new TreeSet<>();
        table.forEach(0, Findings.IGNORED, row -> {
            if (!row.cell(id).isEmpty()
                    && !catalogues
                            .computeIfAbsent(row.cell(id), name -> row.cell(label))
                            .equals(row.cell(label))) {
                shared.add(row.cell(id));
            }
        });
        if (!shared.isEmpty()) {
            findings.add(Finding.warning(
                            "names-shared",
                            "In the column " + table.header().label(label) + ", " + Words.count(shared.size(), "name")
                                    + " belong to more than one catalogue, and each was read as one animal. If they are different animals, rename them, or keep one catalogue with the option 'only'.")
                    .about(List.copyOf(shared)));
        }
    }
}
