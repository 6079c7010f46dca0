package org.resight.importer.sightings;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Finding;
import org.resight.api.Findings;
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
        return new Descriptor("wildbook", "1.0.0", "Wildbook's export of encounters, binned into survey years.", "");
    }

    @Override
    public List<Option<?>> options() {
        return SightingTable.OPTIONS;
    }

    @Override
    public String key() {
        return "sightings";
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
        boolean chosen = options.find(SightingTable.ONLY).orElse(Map.of()).keySet().stream()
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
        return data;
    }
}
