package org.resight.importer.sightings;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Source;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Row;

/** Reads a table with a row for each dated sighting. */
@Component
public final class SightingsImporter implements Importer {
    private static final int LEAST_OCCASIONS = 3;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "sightings", "1.0.0", "A table with a row for each dated sighting, binned into survey years.", "");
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
        DataTable table = table(source, options);
        List<Row> head = table.head();
        int id = table.header().find(SightingColumns.USUAL.id());
        // A wide table may have a date too, such as that of marking, but it has each animal once, and columns of
        // events.
        boolean once = head.stream().map(row -> row.cell(id)).distinct().count() == head.size();
        long events = IntStream.range(0, table.header().size())
                .filter(j -> table.header().names().get(j).matches(".*\\d")
                        && head.stream().allMatch(row -> row.cell(j).length() <= 2))
                .count();
        return once && events >= LEAST_OCCASIONS ? Match.POSSIBLE : Match.LIKELY;
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        return new SightingTable(table(source, options), SightingColumns.USUAL, true, options).read(findings);
    }

    private static DataTable table(Source source, Options options) {
        return DataTable.find(source, options, SightingColumns.USUAL::suit)
                .orElseThrow(
                        () -> DataTable.lacking(
                                source,
                                options,
                                "sightings need the columns 'id' and 'date' (or 'year'). The option 'columns' names others, as in {id: Ring, date: When}."));
    }
}
