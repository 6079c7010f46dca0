package org.resight.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Source;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.TimeUnit;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.DeadCode;
import org.resight.formats.animals.Events;
import org.resight.formats.animals.Pairs;
import org.resight.formats.animals.Periods;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Dates;
import org.resight.formats.table.Grid;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;
import org.resight.formats.table.Row;
import org.resight.formats.table.TableOptions;

/** Reads a table with a row for each animal and a column for each occasion. */
@Component
public final class WideImporter implements Importer {
    private static final Option<String> PREFIX = Option.text(
            "prefix",
            "What the headers of the occasions begin with, where there is a choice: seen, for seen1990 beside size1990.");
    private static final Option<List<String>> OCCASIONS =
            Option.texts("occasions", "The columns that are occasions, in order, where their headers have no numbers.");
    static final Option<List<String>> SESSIONS = Option.texts(
            Importer.SESSIONS,
            "For a robust design whose headers are dates: week, month, season, year, survey (runs of dates), or a list of periods.");

    private static final Pattern YEAR_LIKE = Pattern.compile("(?:19|2[0Oo])[\\dOoIl]{2}");
    private static final Set<String> LIVE = Set.of("l", "live", "alive", "seen", "released");
    private static final Set<String> DEAD = Set.of("d", "dead", "died", "recovered");
    private static final Role PIVOT = Role.of("row_labels", "grand_total");
    private static final Role DATE = Role.of("date", "year");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "wide", "1.1.0", "A table with a row for each animal and a column for each occasion.", "");
    }

    @Override
    public List<Option<?>> options() {
        return HistoryTable.options(PREFIX, OCCASIONS, TimeUnit.OPTION, SESSIONS, Periods.GAP, TableOptions.TRANSPOSE);
    }

    @Override
    public String key() {
        return "histories";
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public Match recognize(Source source, Options options) {
        if (Orientation.isTurned(source, options)) {
            return Match.LIKELY;
        }
        Optional<DataTable> table = headed(source, options);
        if (table.isEmpty()) {
            bare(source, options);
            return Match.POSSIBLE;
        }
        Header header = table.get().header();
        OccasionColumns columns = occasionColumns(header, options).get(0);
        int id = header.find(AnimalColumns.ID);
        List<Row> head = table.get().head();
        // A table of sightings may have numbered columns too, such as x1 and x2.
        boolean listsDates = !columns.isCalendar()
                && columns.timed().isEmpty()
                && head.stream()
                        .flatMap(row -> columns.indices().stream().map(row::cell))
                        .filter(cell -> !Cells.isMissing(cell))
                        .limit(20)
                        .allMatch(cell -> Dates.isDay(cell, options) || Dates.couldCountDays(cell));
        boolean sightings = listsDates
                || (header.has(DATE)
                        && id >= 0
                        && (columns.columns().size() < 3
                                || head.stream()
                                                .map(row -> row.cell(id))
                                                .distinct()
                                                .count()
                                        < head.size()));
        if (HeadedImporter.suits(header)
                || (sightings && columns.columns().size() < 3)
                || (!columns.isCalendar() && (sightings || !columns.isUsual()))) {
            return Match.POSSIBLE;
        }
        // One matrix among the many of an R workspace is no mark of this format.
        return columns.isCalendar()
                        && !header.has(ChImporter.HISTORY)
                        && Grid.all(source, options).size() == 1
                ? Match.CERTAIN
                : Match.LIKELY;
    }

    @Override
    public Map<String, Object> suggest(Source source, Options options, Dataset read, Findings findings) {
        boolean pivot = options.find(Events.KIND).isEmpty()
                && headed(source, options)
                        .filter(table -> table.header().has(PIVOT))
                        .isPresent()
                && read.animals().stream()
                        .flatMap(animal -> animal.history().events().stream())
                        .anyMatch(event -> event.matches("[2-9]|\\d\\d+"));
        if (pivot) {
            findings.add(Finding.note(
                    "pivot-table",
                    "The cells of a pivot table are counts, so it was read with the option events: seen."));
            return Map.of(Events.KIND.key(), Events.ANY_MARK);
        }
        return DeadCode.suggest(read, options, findings);
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        if (Orientation.isTurned(source, options)) {
            findings.add(
                    Finding.warning(
                            "transposed",
                            "The first column names times, so each row was read as an occasion and each other column as an animal. If the rows are animals, set the option transpose: false."));
            Map<String, Object> turned = new HashMap<>(options.asMap());
            turned.put(TableOptions.TRANSPOSE.key(), true);
            return read(source, Options.of("data." + key(), options(), turned), soFar, findings);
        }
        Optional<DataTable> headed = headed(source, options);
        DataTable table = withIds(headed.orElseGet(() -> bare(source, options)), options);
        Header header = table.header();
        if (headed.isEmpty()) {
            Unnamed.report(table, findings);
        }
        List<OccasionColumns> families = eventsFirst(occasionColumns(header, options), table);
        Optional<Layout> paired = pairedLayout(header, families, options, findings);
        if (paired.isPresent()) {
            return new HistoryTable(table, paired.get(), List.of(), options).read(findings);
        }
        OccasionColumns columns = families.get(0);
        if (headed.isPresent()) {
            reportChoice(header, families, options, findings);
        }
        DataTable resolved = Doubts.resolved(table, columns.indices(), findings);
        Layout layout = Layout.of(resolved.header(), columns.indices(), columns.occasions(header, options, findings));
        Dataset data = new HistoryTable(resolved, layout, List.of(), options).read(findings);
        if (headed.isEmpty()) {
            Unnamed.requireNoCounts(table, data);
        }
        return data;
    }

    /** The corner of a transposed table names the times beside it, and not the ids below it. */
    private static DataTable withIds(DataTable table, Options options) {
        List<String> names = new ArrayList<>(table.header().names());
        if (!options.find(TableOptions.TRANSPOSE).orElse(false)
                || table.header().has(AnimalColumns.ID)
                || occasionColumns(table.header(), options).get(0).indices().contains(0)) {
            return table;
        }
        names.set(0, AnimalColumns.ID.name());
        return table.renamed(names);
    }

    /** Columns such as mass1, mass2... are a covariate, so a family of measurements or words yields to one of events. */
    private static List<OccasionColumns> eventsFirst(List<OccasionColumns> families, DataTable table) {
        List<OccasionColumns> events = families.stream()
                .filter(family -> table.head().stream()
                        .flatMap(row -> family.indices().stream().map(row::cell))
                        .allMatch(cell ->
                                Cells.isMissing(cell) || Cells.flag(cell).isPresent()))
                .toList();
        return families.get(0).isUsual() || events.size() != 1 ? families : events;
    }

    /** The layout of columns such as L2001, D2001, L2002, D2002. */
    private static Optional<Layout> pairedLayout(
            Header header, List<OccasionColumns> families, Options options, Findings findings) {
        Optional<OccasionColumns> live = families.stream()
                .filter(family -> LIVE.contains(family.prefix()))
                .findFirst();
        Optional<OccasionColumns> dead = families.stream()
                .filter(family -> DEAD.contains(family.prefix()))
                .findFirst();
        if (live.isEmpty()
                || dead.isEmpty()
                || !live.get().labels().equals(dead.get().labels())
                || !Pairs.told(options).orElse(!families.get(0).isUsual())) {
            return Optional.empty();
        }
        List<Integer> events = IntStream.range(0, live.get().columns().size())
                .boxed()
                .flatMap(t -> Stream.of(
                        live.get().indices().get(t), dead.get().indices().get(t)))
                .toList();
        return Optional.of(Layout.of(header, events, live.get().occasions(header, options, findings))
                .inPairs());
    }

    private static void reportChoice(
            Header header, List<OccasionColumns> families, Options options, Findings findings) {
        List<Integer> indices = families.get(0).indices();
        String read = "The columns " + header.label(indices.get(0)) + " to "
                + header.label(indices.get(indices.size() - 1)) + " were read as the occasions";
        if (families.size() > 1 && !families.get(0).isUsual()) {
            throw new BadInputException("the occasions could be the columns that begin with "
                    + Words.some(
                            families.stream()
                                    .map(family -> Cells.quoted(family.prefix()))
                                    .toList(),
                            5)
                    + ". If all are occasions, set the option occasions: ["
                    + families.stream()
                            .flatMap(family -> family.indices().stream())
                            .sorted()
                            .map(j -> Cells.asOption(header.names().get(j)))
                            .collect(Collectors.joining(", "))
                    + "]. If the others are covariates, the option 'prefix' chooses: "
                    + families.stream()
                            .limit(5)
                            .map(family -> "prefix: " + Cells.asOption(family.prefix()) + " keeps "
                                    + Words.count(family.columns().size(), "occasion"))
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        if (families.size() > 1
                && (!families.get(0).prefix().isEmpty() || families.get(1).isCalendar())) {
            findings.add(
                    Finding.warning(
                            "occasions-assumed",
                            read
                                    + ", and other numbered columns as covariates. The option 'prefix' or 'occasions' chooses others."));
        } else if (header.names().stream().allMatch(name -> name.matches("\\d{1,2}"))) {
            findings.add(
                    Finding.note(
                            "header-assumed",
                            "The first row counts up from 1, and was read as the header. If it is a history, set the option 'names'."));
        }
        // A mistyped year, such as 199O, would otherwise become a covariate and take its sightings with it.
        Set<Integer> taken = new HashSet<>(indices);
        families.forEach(family -> taken.addAll(family.indices()));
        int first = Collections.min(indices);
        int last = Collections.max(indices);
        for (int j = 0;
                j < header.size()
                        && options.find(OCCASIONS).isEmpty()
                        && options.find(PREFIX).isEmpty();
                j++) {
            String name = header.names().get(j);
            boolean alike =
                    families.get(0).isCalendar() && YEAR_LIKE.matcher(name).find();
            if (!taken.contains(j) && !name.isEmpty() && (alike || (j > first && j < last))) {
                findings.add(
                        Finding.warning(
                                "column-among-occasions",
                                "The column " + header.label(j)
                                        + " looks like an occasion or stands among them, but was not read as one. If it is one, spell its header like theirs, or list them under the option 'occasions'."));
                return;
            }
        }
    }

    private static Optional<DataTable> headed(Source source, Options options) {
        return DataTable.find(
                source, options, header -> !occasionColumns(header, options).isEmpty());
    }

    private static DataTable bare(Source source, Options options) {
        return DataTable.findBare(source, options, Unnamed::wide)
                .filter(table -> !table.hasUnreadHeader()
                        && !occasionColumns(table.header(), options).isEmpty())
                .orElseThrow(
                        () -> DataTable.lacking(
                                source,
                                options,
                                runOfEvents(source, options)
                                        .orElse(
                                                "a table of histories needs a column for each occasion (headed 1990, y1990, t1 or the like, or listed under the option 'occasions') "
                                                        + "or one column 'ch' of whole histories. A table with a row for each sighting needs an id and a date, and goes under the key 'sightings'.")));
    }

    /** Advice for a table whose longest run of columns with 0 and 1 has headers that name no times. */
    private static Optional<String> runOfEvents(Source source, Options options) {
        Optional<DataTable> found = DataTable.find(source, options, header -> header.size() > 2);
        if (found.isEmpty()
                || found.get().head().isEmpty()
                || options.find(OCCASIONS).isPresent()) {
            return Optional.empty();
        }
        DataTable table = found.get();
        Optional<String> times = Orientation.misplacedTimes(table);
        if (times.isPresent()) {
            return Optional.of(
                    "none of them names an occasion, while the column " + times.get()
                            + " has a time of its own in each row. If each other column is an animal, make that one the first.");
        }
        List<String> longest = List.of();
        List<String> run = new ArrayList<>();
        for (int j = 0; j < table.header().size(); j++) {
            int column = j;
            String name = table.header().names().get(j);
            if (!name.isEmpty()
                    && j != table.header().find(AnimalColumns.SEX)
                    && j != table.header().find(Layout.COUNT)
                    && table.head().stream()
                            .map(row -> row.cell(column))
                            .allMatch(cell ->
                                    Cells.isMissing(cell) || Cells.flag(cell).isPresent())) {
                run.add(Cells.asOption(name));
                longest = run.size() > longest.size() ? run : longest;
            } else {
                run = new ArrayList<>();
            }
        }
        return longest.size() < 3 || 2 * longest.size() < table.header().size()
                ? Optional.empty()
                : Optional.of("none of them names an occasion in a known way. " + longest.size()
                        + " hold only 0 and 1, or yes and no. If each row is an animal, and these are the occasions in order, set the option occasions: "
                        + longest
                        + ". They are then one unit of time apart, unless the option 'intervals' says otherwise.");
    }

    private static List<OccasionColumns> occasionColumns(Header header, Options options) {
        Optional<List<String>> listed = options.find(OCCASIONS);
        if (listed.isPresent()) {
            return OccasionColumns.listed(header, listed.get()).stream().toList();
        }
        Optional<String> prefix = options.find(PREFIX).map(Header::key);
        return OccasionColumns.candidates(header, options).stream()
                .filter(family -> prefix.isEmpty() || prefix.get().equals(family.prefix()))
                .toList();
    }
}
