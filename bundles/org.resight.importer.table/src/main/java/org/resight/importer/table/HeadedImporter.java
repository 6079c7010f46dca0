package org.resight.importer.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Occasion;
import org.resight.api.data.Source;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.DeadCode;
import org.resight.formats.animals.Timing;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;

/** Reads the HEADED format of U-CARE and E-SURGE, whose header says what each column is. */
@Component
public final class HeadedImporter implements Importer {
    private static final Pattern HEAD = Pattern.compile("(?i)(H|S|RC|\\$?COV):(.*)");
    private static final Pattern YEAR = Pattern.compile("\\D*([12]\\d{3})");

    @Override
    public Descriptor descriptor() {
        return new Descriptor("headed", "1.1.0", "The HEADED format of U-CARE and E-SURGE.", "");
    }

    @Override
    public List<Option<?>> options() {
        return HistoryTable.options(HistoryTable.LENGTH);
    }

    @Override
    public String key() {
        return "histories";
    }

    static boolean suits(Header header) {
        return header.names().stream().anyMatch(name -> name.regionMatches(true, 0, "H:", 0, 2));
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public Match recognize(Source source, Options options) {
        return DataTable.find(source, options, HeadedImporter::suits).isPresent() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Map<String, Object> suggest(Source source, Options options, Dataset read, Findings findings) {
        return DeadCode.suggest(read, options, findings);
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        DataTable table = DataTable.find(source, options, HeadedImporter::suits)
                .orElseThrow(() -> DataTable.lacking(
                        source, options, "the HEADED format needs at least one that begins with H:."));
        Map<String, List<Integer>> kinds = new HashMap<>();
        List<String> labels = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (String name : table.header().names()) {
            Matcher head = HEAD.matcher(name);
            if (!head.matches()) {
                throw new BadInputException("found the header " + Cells.quoted(name)
                        + ", but each must begin with H:, S:, RC:, COV: or $COV:.");
            }
            String kind = head.group(1).toUpperCase(Locale.ROOT);
            List<Integer> columns = kinds.computeIfAbsent(kind, key -> new ArrayList<>());
            columns.add(labels.size());
            String label = head.group(2).strip();
            labels.add(
                    !label.isEmpty()
                            ? label
                            : kind.equals("S") ? Integer.toString(columns.size()) : "column" + (labels.size() + 1));
            names.add(kind.endsWith("COV") ? labels.get(labels.size() - 1) : name);
        }
        List<Integer> events = kinds.getOrDefault("H", List.of());
        List<Integer> censoring = kinds.getOrDefault("RC", List.of(-1));
        if (censoring.size() > 1) {
            throw new BadInputException("it has " + censoring.size()
                    + " columns RC:, but may have one. For groups, write losses on capture as negative counts.");
        }
        List<Occasion> years = events.size() > 1 && !Timing.isSet(options)
                ? years(events.stream().map(labels::get).toList())
                : List.of();
        Layout layout = new Layout(
                events,
                years,
                kinds.getOrDefault("S", List.of()),
                censoring.get(0),
                labels,
                Set.copyOf(kinds.getOrDefault("$COV", List.of())),
                false);
        DataTable named = table.renamed(names);
        return new HistoryTable(
                        hasIds(named, layout) ? named : named.without(AnimalColumns.ID), layout, List.of(), options)
                .read(findings);
    }

    /** A covariate such as Band or Name holds ids only if each row is one animal with a value of its own. */
    private static boolean hasIds(DataTable table, Layout layout) {
        int id = table.header().find(AnimalColumns.ID);
        List<Row> rows = table.head();
        return id < 0
                || Header.key(table.header().names().get(id)).endsWith("id")
                || (rows.stream().map(row -> row.cell(id)).distinct().count() == rows.size()
                        && rows.stream()
                                .allMatch(row -> layout.counts().stream()
                                                .mapToLong(j -> Math.abs(
                                                        Cells.whole(row.cell(j)).orElse(0)))
                                                .sum()
                                        <= 1));
    }

    /** The years, if every label names one, or if the first and last do and the count agrees; otherwise none. */
    private static List<Occasion> years(List<String> labels) {
        int[] years = labels.stream()
                .map(YEAR::matcher)
                .mapToInt(year -> year.matches() ? Integer.parseInt(year.group(1)) : 0)
                .toArray();
        int last = years.length - 1;
        if (years[0] > 0 && IntStream.range(0, last).allMatch(t -> years[t] < years[t + 1])) {
            return IntStream.of(years).mapToObj(Occasion::ofYear).toList();
        }
        boolean consecutive = years[0] > 0
                && years[last] > 0
                && IntStream.rangeClosed(0, last).allMatch(t -> years[t] == 0 || years[t] == years[0] + t);
        return consecutive ? Occasion.years(years[0], years.length) : List.of();
    }
}
