package org.resight.importer.sightings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;
import org.resight.formats.table.TableOptions;

/** Reads a table with a row for each dated sighting. */
@Component
public final class SightingsImporter implements Importer {
    private static final int LEAST_OCCASIONS = 3;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "sightings",
                "1.1.0",
                "A table with a row for each dated sighting, binned into years or other occasions.",
                "");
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
        DataTable table = table(source, options);
        if (withDates(table, options, Findings.IGNORED).find(SightingRows.DATES).isPresent()) {
            return Match.LIKELY;
        }
        List<Row> head = table.head();
        int id = table.header().find(ColumnGuess.of(table.header()).id());
        // A wide table may have a date too, such as that of marking, but it has each animal once, and columns of
        // events.
        boolean once = head.stream().map(row -> row.cell(id)).distinct().count() == head.size();
        long events = IntStream.range(0, table.header().size())
                .filter(j -> table.header().names().get(j).matches(".*\\d")
                        && head.stream().allMatch(row -> row.cell(j).length() <= 2))
                .count();
        if (once
                && !SightingColumns.USUAL.suit(table.header())
                && (events > 1 || table.header().indexOf("ch") >= 0)) {
            return Match.NO;
        }
        return once && events >= LEAST_OCCASIONS ? Match.POSSIBLE : Match.LIKELY;
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        DataTable table = table(source, options);
        Options dated = withDates(table, options, findings);
        ColumnGuess.report(table.header(), dated.find(SightingRows.DATES).isEmpty(), findings);
        return new SightingTable(table, columns(table, dated), true, dated).read(findings);
    }

    private static SightingColumns columns(DataTable table, Options options) {
        SightingColumns columns = ColumnGuess.of(table.header());
        return options.find(SightingRows.DATES)
                .filter(names -> !names.isEmpty())
                .map(names -> columns.withDate(names.get(0)))
                .orElse(columns);
    }

    /** The options, with the columns of dates where they are numbered, as Capture 1 and Capture 2 are. */
    private static Options withDates(DataTable table, Options options, Findings findings) {
        List<String> dates = options.find(SightingRows.DATES).isPresent() ? List.of() : numberedDates(table, options);
        if (dates.isEmpty()) {
            return options;
        }
        findings.add(Finding.note(
                "dates-assumed",
                "Each date in the columns " + Words.some(dates, 4)
                        + " was read as a sighting. The option 'dates' lists others."));
        Map<String, Object> more = new LinkedHashMap<>(options.asMap());
        more.put(SightingRows.DATES.key(), dates);
        return Options.of("data.sightings", SightingOptions.ALL, more);
    }

    private static List<String> numberedDates(DataTable table, Options options) {
        List<String> dates =
                SightingColumns.USUAL.suit(table.header()) ? List.of() : ColumnContents.dateColumns(table, options);
        return dates.stream().filter(name -> name.matches("\\D+\\d{1,2}\\D*")).count() > 1 ? dates : List.of();
    }

    @Override
    public Map<String, Object> suggest(Source source, Options given, Dataset read, Findings findings) {
        DataTable table = table(source, given);
        Options options = withDates(table, given, Findings.IGNORED);
        Map<String, Object> unfolding = new SightingRows(table, columns(table, options), options).suggest(findings);
        if (!unfolding.isEmpty()) {
            return unfolding;
        }
        Map<String, String> columns = new LinkedHashMap<>();
        boolean once = read.animals().stream()
                .allMatch(animal ->
                        animal.history().sightings() == 1 && animal.encounters().size() <= 1);
        // A column that is headed as the id is believed, even if most sightings are of unknown animals.
        if (once || !table.header().has(SightingColumns.USUAL.id())) {
            ColumnGuess.truerId(table).ifPresent(name -> columns.put("id", name));
        }
        if (read.occasions().size() < LEAST_OCCASIONS
                && options.find(SightingRows.DATES).isEmpty()) {
            ColumnGuess.truerDate(table, options).ifPresent(name -> columns.put("date", name));
        }
        if (columns.isEmpty() || options.find(TableOptions.COLUMNS).isPresent()) {
            return SightingOptions.suggest(table, columns(table, options), options, read, findings);
        }
        columns.forEach((role, name) -> findings.add(Finding.warning(
                "column-guessed",
                "The column " + Cells.quoted(name) + " was read as the " + role + ", since "
                        + (role.equals("date")
                                ? "the years are too few"
                                : once
                                        ? "no animal would otherwise be seen twice"
                                        : "most rows would otherwise have no id")
                        + ". The option 'columns' names another.")));
        return Map.of(TableOptions.COLUMNS.key(), columns);
    }

    private static DataTable table(Source source, Options options) {
        Predicate<Header> binned = header -> header.has(ColumnGuess.of(header).id())
                && options.find(Bins.OCCASIONS)
                        .filter(value -> value.size() == 1 && header.indexOf(value.get(0)) >= 0)
                        .isPresent();
        return DataTable.find(source, options, SightingColumns.USUAL::suit)
                .or(() -> DataTable.find(
                        source, options, header -> ColumnGuess.of(header).suit(header) || binned.test(header)))
                .or(() -> DataTable.find(
                                source,
                                options,
                                header -> header.has(ColumnGuess.of(header).id()))
                        .filter(table -> withDates(table, options, Findings.IGNORED)
                                .find(SightingRows.DATES)
                                .isPresent()))
                .orElseThrow(
                        () -> DataTable.lacking(
                                source,
                                options,
                                DataTable.find(source, options, header -> header.size() > 1)
                                        .flatMap(table -> ColumnContents.advice(table, options))
                                        .orElse(
                                                "sightings need the columns 'id' and 'date' (or 'year'). The option 'columns' names others, as in {id: Ring, date: When}.")));
    }
}
