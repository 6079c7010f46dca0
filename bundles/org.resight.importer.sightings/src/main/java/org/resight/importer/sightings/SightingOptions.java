package org.resight.importer.sightings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.SurveyYear;
import org.resight.formats.TimeUnit;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.Periods;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Dates;
import org.resight.formats.table.TableOptions;

/** The options of a table of sightings, and those that its pattern calls for. */
final class SightingOptions {
    static final Option<Map<String, String>> ONLY = Option.textMap(
                    "only", "Keeps only the rows with these values: {survey: aerial}.")
            .confidential();
    static final Option<String> EMPTY_YEARS = Option.choice(
            "empty_years",
            List.of("not-sampled", "sampled"),
            "Whether anybody looked in a year that has no sighting at all. Otherwise nobody did.");
    static final Option<String> EVENTS = Option.choice(
                    "events",
                    List.of("seen", "label"),
                    "What a history holds for a year with sightings: 1, or the label of the last of them.")
            .withDefault("seen");
    static final Option<Boolean> CASE = Option.flag(
            "case_sensitive",
            "Whether ids that differ only in letter case are different animals. Otherwise they are one.");
    static final List<Option<?>> ALL = TableOptions.after(List.of(
            Bins.OCCASIONS,
            Bins.SESSIONS,
            Periods.GAP,
            TimeUnit.OPTION,
            SurveyYear.START,
            Dates.ORDER,
            Dates.CENTURY,
            SightingRows.DATES,
            SightingRows.GROUPS,
            SightingRows.BLANK_ID,
            ONLY,
            EMPTY_YEARS,
            EVENTS,
            CASE,
            AnimalColumns.SEX_CODES,
            AnimalColumns.FACTORS));

    private SightingOptions() {}

    /** Options that would read this table better, given what these made of it. */
    static Map<String, Object> suggest(
            DataTable table, SightingColumns columns, Options options, Dataset read, Findings findings) {
        boolean yearly = read.occasions().stream()
                .allMatch(occasion -> occasion.label().equals(Integer.toString(occasion.year())));
        return options.find(Bins.OCCASIONS).isPresent() || !yearly
                ? Map.of()
                : new OccasionChoice(read)
                        .suggest(table.header(), name -> occasionsBy(name, table, columns, options), options, findings);
    }

    private static int occasionsBy(String column, DataTable table, SightingColumns columns, Options options) {
        Map<String, Object> tried = new HashMap<>(options.asMap());
        tried.put(Bins.OCCASIONS.key(), column);
        try {
            return new SightingTable(table, columns, false, Options.of("data", ALL, tried))
                    .read(Findings.IGNORED)
                    .occasions()
                    .size();
        } catch (BadInputException e) {
            // Its values overlap in time, so they are no occasions.
            return 0;
        }
    }
}
