package org.resight.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.SurveyYear;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.Copies;
import org.resight.formats.animals.CovariateColumns;
import org.resight.formats.animals.DeadCode;
import org.resight.formats.animals.Events;
import org.resight.formats.animals.Groups;
import org.resight.formats.animals.Pairs;
import org.resight.formats.animals.Timing;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Dates;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;
import org.resight.formats.table.Row;
import org.resight.formats.table.TableOptions;

/** Reads a table with a history in each row, in two passes: one to check and count, and one to build. */
final class HistoryTable {
    static final Option<Integer> LENGTH = Option.integer(
            "length",
            2,
            Limits.OCCASIONS,
            "The number of occasions in a history. Shorter ones get back the leading zeros that a spreadsheet took.");
    /** In the order of {@link KnownStates}. They are written only where they do not follow from the catalogue years. */
    static final List<Role> STATES = Stream.of(
                    "not_entered_before", "alive_from", "alive_through", "dead_after", "age_zero", "proven_from")
            .map(Role::of)
            .toList();

    private static final Set<String> COUNT_LIKE = Set.of("n", "count", "counts", "number", "eff", "effectif");
    private static final Pattern BETWEEN_EVENTS = Pattern.compile("\\s*+,\\s*+|\\s++");

    private final DataTable table;
    private final Header header;
    private final Layout layout;
    private final Options options;
    private final List<Role> roles;
    private final AnimalColumns described;
    private final CovariateColumns covariates;
    private final Events events;
    private final Pairs pairs;
    private final SummaryRows summaries;
    private final int[] states;
    private final int foundDead;
    private int id;
    private int length;
    private int rows;
    private long animals;
    private long firstRowName;
    private boolean rowNamesCount = true;

    HistoryTable(DataTable table, Layout layout, List<Role> ownRoles, Options options) {
        this.table = table;
        this.header = table.header();
        this.layout = layout;
        this.options = options;
        roles = AnimalColumns.roles(Stream.of(ownRoles, List.of(Layout.COUNT, Layout.LOST, Layout.FOUND_DEAD), STATES)
                .flatMap(List::stream)
                .toList());
        Set<Integer> taken = CovariateColumns.playing(header, roles);
        taken.addAll(layout.events());
        taken.addAll(layout.counts());
        taken.add(layout.lost());
        described = new AnimalColumns(header, AnimalColumns.SEX, options);
        covariates = new CovariateColumns(table, layout.names(), taken, layout.factors(), options);
        events = new Events(options);
        pairs = new Pairs(events);
        summaries = new SummaryRows(layout.events().size());
        states = STATES.stream().mapToInt(header::find).toArray();
        id = header.find(AnimalColumns.ID);
        foundDead = header.find(Layout.FOUND_DEAD);
        length = layout.isPacked()
                ? options.find(LENGTH).orElse(0)
                : layout.events().size();
    }

    /** The options of an importer of such tables. */
    static List<Option<?>> options(Option<?>... own) {
        List<Option<?>> all = new ArrayList<>(List.of(own));
        all.addAll(List.of(
                Events.UNSEEN,
                Events.BLANK,
                Events.NOT_SAMPLED,
                Events.KIND,
                Pairs.LIVE_DEAD,
                DeadCode.DEAD,
                Timing.FIRST_YEAR,
                Timing.INTERVALS,
                AnimalColumns.SEX_CODES,
                AnimalColumns.FACTORS,
                SurveyYear.START,
                Dates.ORDER,
                Dates.CENTURY));
        return TableOptions.after(all);
    }

    Dataset read(Findings findings) {
        table.report(roles, findings);
        int needed = Collections.max(layout.events()) + 1;
        table.forEach(needed, findings, this::survey);
        if (animals == 0) {
            throw new BadInputException("every count is 0, so it holds no animals.");
        }
        if (id < 0 && header.names().get(0).isEmpty() && !rowNamesCount && animals == rows) {
            id = 0;
            findings.add(
                    Finding.note(
                            "ids-assumed",
                            "The first column has no header, and was read as the animals' ids. If it is something else, give it a header."));
        }
        boolean paired = isPaired(findings);
        List<Occasion> occasions = paired
                ? Pairs.halved(events.settle(Pairs.doubled(occasions(true, findings)), findings))
                : events.settle(occasions(false, findings), findings);
        covariates.settle(findings);
        described.settle(findings);
        warnOfCounts(findings);
        summaries.report(findings);
        if (layout.isPacked()) {
            Doubts.warnOfRounding(table, layout.events().get(0), findings);
        }
        List<Animal> all = new ArrayList<>();
        table.forEach(needed, Findings.IGNORED, row -> {
            int before = all.size();
            if (!summaries.contains(row)) {
                build(row, all);
            }
            List<Animal> added = all.subList(before, all.size());
            Collections.copy(
                    added,
                    Copies.changed(
                            added,
                            animal -> paired ? Pairs.folded(animal, occasions) : withDeath(animal, row, occasions)));
        });
        if (Character.isDigit(occasions.get(0).label().charAt(0))
                || occasions.get(0).year() >= 1000) {
            AnimalColumns.checkCalendar(all, occasions);
        }
        Dataset data = Dataset.of(occasions, all).withIdentified(id >= 0).withUnseenCode(events.unseenCode());
        Doubts.warnOfRepeats(data, header, findings);
        return DeadCode.applied(data, options, findings);
    }

    /** Columns that are each named for an occasion are no pairs, and neither are those beside a column of deaths. */
    private boolean isPaired(Findings findings) {
        if (layout.occasions().size() == length || header.has(Layout.FOUND_DEAD)) {
            return false;
        }
        Optional<Boolean> told = layout.paired() ? Optional.of(true) : Pairs.told(options);
        return pairs.settle(told, false, findings);
    }

    private Animal withDeath(Animal animal, Row row, List<Occasion> occasions) {
        String label = row.cell(foundDead);
        if (Cells.isMissing(label)) {
            return animal;
        }
        int interval = IntStream.range(0, occasions.size())
                .filter(t -> occasions.get(t).label().equals(Cells.id(label)))
                .findFirst()
                .orElseThrow(() -> header.fault(
                        row,
                        foundDead,
                        "an occasion such as " + occasions.get(0).label() + ", or blank"));
        return Pairs.found(animal, interval, occasions);
    }

    private List<Occasion> occasions(boolean paired, Findings findings) {
        if (layout.occasions().isEmpty() && (paired || foundDead >= 0)) {
            return Timing.paired(paired ? length / 2 : length, options, findings);
        }
        if (layout.occasions().isEmpty()) {
            return Timing.counted(length, options, findings);
        }
        if (Timing.isSet(options)) {
            throw options.invalid(
                    options.find(Timing.FIRST_YEAR).isPresent() ? Timing.FIRST_YEAR : Timing.INTERVALS,
                    "the header already gives the occasions their times. Leave this option out; a table under the key 'years' can change the times.");
        }
        return paired || foundDead >= 0 ? Timing.followed(layout.occasions(), findings) : layout.occasions();
    }

    private void survey(Row row) {
        List<String> cells = cells(row);
        if (!layout.isPacked()
                && summaries.add(row, layout.events().contains(0) && id < 0 ? "" : row.cell(Math.max(id, 0)), cells)) {
            return;
        }
        long count = layout.counts().isEmpty()
                ? 1
                : layout.counts().stream()
                        .mapToLong(column -> Math.abs(count(row, column)))
                        .sum();
        if (id >= 0 && count > 1) {
            throw row.fault("it stands for " + count + " animals, but has one id. If the column " + header.label(id)
                    + " is no id, set the option columns: {id: none}; if the count is none, columns: {freq: none}.");
        }
        if (id >= 0 && Cells.isMissing(row.cell(id))) {
            throw header.fault(row, id, "an id. To read the table without ids, set the option columns: {id: none}");
        }
        if (header.names().get(0).isEmpty()) {
            long name = Cells.whole(row.cell(0)).orElse(-1);
            firstRowName = rows == 0 ? name : firstRowName;
            rowNamesCount &=
                    row.cell(0).isEmpty() || ((firstRowName == 0 || firstRowName == 1) && name == firstRowName + rows);
        }
        rows++;
        animals += count;
        Limits.checkSize(Math.max(animals, rows), length, covariates.count());
        events.add(cells, row.number());
        if (layout.occasions().size() != length) {
            pairs.add(cells, row.number());
        }
        covariates.add(row);
        described.add(row);
    }

    private List<String> cells(Row row) {
        if (layout.isPacked()) {
            return unpack(row, layout.events().get(0));
        }
        List<String> cells = new ArrayList<>(length);
        for (int column : layout.events()) {
            cells.add(row.cell(column));
        }
        return cells;
    }

    private List<String> unpack(Row row, int column) {
        String text = row.cell(column);
        List<String> cells = new ArrayList<>();
        if ((text.indexOf(',') >= 0 && !text.contains("E+")) || text.indexOf(' ') >= 0) {
            BETWEEN_EVENTS.splitAsStream(text).forEach(cells::add);
        } else if (!text.matches("\\d\\.\\d+[eE]\\d+")) {
            cells.addAll(Events.split(text));
        }
        if (cells.isEmpty()) {
            throw header.fault(
                    row,
                    column,
                    "a history of digits, letters and dots, such as 0110. In a spreadsheet, format the column as text");
        }
        boolean digits = text.chars().allMatch(Character::isDigit);
        if (digits && cells.size() < length && options.find(LENGTH).isPresent()) {
            cells.addAll(0, Collections.nCopies(length - cells.size(), CaptureHistory.UNSEEN));
        }
        length = length == 0 ? cells.size() : length;
        if (cells.size() != length) {
            throw header.fault(
                    row,
                    column,
                    "a history of " + Words.count(length, "occasion")
                            + (options.find(LENGTH).isPresent()
                                    ? ""
                                    : ", like the first. If a spreadsheet took the leading zeros, the option length: "
                                            + table.head().stream()
                                                    .mapToInt(other ->
                                                            other.cell(column).length())
                                                    .max()
                                                    .orElse(length)
                                            + " puts them back"));
        }
        return cells;
    }

    private long count(Row row, int column) {
        return Cells.whole(row.cell(column))
                .orElseThrow(
                        () -> header.fault(row, column, "a whole number of animals, negative for losses on capture"));
    }

    private void warnOfCounts(Findings findings) {
        if (layout.counts().isEmpty()
                && id < 0
                && !options.find(TableOptions.COLUMNS).orElse(Map.of()).containsKey(Layout.COUNT.name())) {
            header.names().stream()
                    .filter(name -> COUNT_LIKE.contains(Header.key(name)))
                    .findFirst()
                    .ifPresent(name -> findings.add(Finding.warning(
                            "count-as-covariate",
                            "Each row was read as one animal, and '" + name
                                    + "' as a covariate. If it counts animals, set the option columns: {freq: " + name
                                    + "}.")));
        }
    }

    private void build(Row row, List<Animal> all) {
        Animal animal = Animal.of(Cells.id(row.cell(id)), events.history(cells(row)))
                .withSex(described.sex(row))
                .withCovariates(covariates.of(row))
                .withCatalog(described.catalog(row))
                .withLostOnCapture(isLost(row))
                .withRow(row.number());
        animal = animal.withStates(states(row, animal.states()));
        if (layout.counts().isEmpty()) {
            add(animal, 1, all);
        }
        for (int column : layout.counts()) {
            long count = count(row, column);
            Animal member = layout.counts().size() > 1
                    ? Groups.member(animal, layout.names().get(column))
                    : animal;
            add(count < 0 ? member.withLostOnCapture(true) : member, Math.abs(count), all);
        }
    }

    private void add(Animal animal, long count, List<Animal> all) {
        for (long i = 0; i < count; i++) {
            all.add(id >= 0 ? animal : animal.withId("#" + (all.size() + 1)));
        }
    }

    private boolean isLost(Row row) {
        String cell = row.cell(layout.lost());
        return !Cells.isMissing(cell)
                && (cell.equals("-1")
                        || Cells.flag(cell)
                                .orElseThrow(() -> header.fault(
                                        row, layout.lost(), "1 or -1 for a loss on capture, and otherwise 0")));
    }

    private KnownStates states(Row row, KnownStates derived) {
        KnownStates known = new KnownStates(
                state(row, 0, derived.notEnteredBefore()),
                state(row, 1, derived.aliveFrom()),
                state(row, 2, derived.aliveThrough()),
                state(row, 3, derived.deadAfter()),
                state(row, 4, derived.ageZero()),
                state(row, 5, derived.provenFrom()));
        return known.isEmpty() ? KnownStates.NONE : known;
    }

    private @Nullable Integer state(Row row, int which, @Nullable Integer derived) {
        return states[which] < 0 ? derived : AnimalColumns.year(header, row, states[which]);
    }
}
