package org.resight.importer.sightings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;
import org.resight.formats.table.TableOptions;

/** Gives a row for each sighting, where a table lists several dates or ids in a row, or writes an id only once. */
final class SightingRows {
    static final Option<List<String>> DATES =
            Option.texts("dates", "The columns of dates, where a row has several sightings: [marked, recaptured].");
    static final Option<Boolean> GROUPS = Option.flag(
            "split_ids", "Whether a cell lists all the animals of a group, parted by commas, semicolons or spaces.");
    static final Option<String> BLANK_ID = Option.choice(
            "blank_id",
            List.of("unknown", "above"),
            "Whether a row with a blank id is of an unknown animal, or of the one above. Otherwise unknown.");

    private static final Pattern LISTED = Pattern.compile("\\s*[,;]\\s*");
    private static final Pattern SPACED = Pattern.compile("\\s+");
    /** One such mark lists its parts, as "LF2,RH4" does. */
    private static final Pattern OF_PARTS = Pattern.compile("mark|markcode|.*(?:toe|clip|notch|colou?r|combo).*");

    private static final Pattern AGAIN = Pattern.compile(".*(?:recap|resight|retrap|reobs).*");
    private static final Pattern MORTALITY = Pattern.compile("mort|mortality|mortalities|deceased|founddead|killed");

    private final DataTable table;
    private final Header header;
    private final Options options;
    private final int id;
    private final int status;
    private final List<Integer> dates;

    SightingRows(DataTable table, SightingColumns columns, Options options) {
        this.table = table;
        this.header = table.header();
        this.options = options;
        id = header.find(columns.id());
        status = header.find(columns.status());
        List<String> names = options.find(DATES).orElse(List.of());
        names.stream().filter(name -> header.indexOf(name) < 0).findFirst().ifPresent(name -> {
            throw options.invalid(DATES, Words.unknown("column", name, header.names()));
        });
        dates = Stream.concat(
                        Stream.of(header.find(columns.date())), names.stream().map(header::indexOf))
                .distinct()
                .toList();
        if (dates.size() > 1 && dates.get(0) < 0) {
            throw options.invalid(DATES, "the table is not read by its dates. Leave this option out.");
        }
    }

    List<Integer> dateColumns() {
        return dates;
    }

    void forEach(int needed, Findings findings, Consumer<Row> visitor) {
        boolean split = options.find(GROUPS).orElse(false);
        boolean filled = options.find(BLANK_ID).equals(Optional.of("above"));
        if (!split && !filled && dates.size() == 1) {
            table.forEach(needed, findings, visitor);
            return;
        }
        String[] above = {""};
        table.forEach(needed, findings, row -> {
            above[0] = filled && row.cell(id).isEmpty() ? above[0] : row.cell(id);
            for (String animal : split ? ids(above[0]) : List.of(above[0])) {
                byDate(with(row, id, animal), visitor);
            }
        });
    }

    /** What a row says of a death belongs to its last date. */
    private void byDate(Row row, Consumer<Row> visitor) {
        List<String> days = dates.stream()
                .map(row::cell)
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        if (days.isEmpty()) {
            visitor.accept(row);
        }
        for (int i = 0; i < days.size(); i++) {
            visitor.accept(with(i + 1 < days.size() ? with(row, status, "") : row, dates.get(0), days.get(i)));
        }
    }

    private static Row with(Row row, int column, String cell) {
        if (column < 0) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, cell);
        return new Row(row.number(), cells);
    }

    /** Names may hold spaces, so those part ids only if each piece has a digit. */
    private static List<String> ids(String cell) {
        List<String> ids = LISTED.splitAsStream(cell)
                .flatMap(part ->
                        SPACED.splitAsStream(part).allMatch(word -> word.chars().anyMatch(Character::isDigit))
                                ? SPACED.splitAsStream(part)
                                : Stream.of(part))
                .filter(part -> !part.isEmpty())
                .toList();
        return ids.isEmpty() ? List.of("") : ids;
    }

    /** The options that the first rows call for, each with its reason. */
    private Map<Map.Entry<String, Object>, String> doubts() {
        Map<Map.Entry<String, Object>, String> doubts = new LinkedHashMap<>();
        List<String> cells = table.head().stream().map(row -> row.cell(id)).toList();
        List<String> listed = cells.stream()
                .filter(cell -> !Cells.isMissing(cell))
                .flatMap(cell -> ids(cell).stream())
                .toList();
        // The two halves of an id such as "12 345" are no group: a group's size varies.
        if (options.find(GROUPS).isEmpty()
                && !OF_PARTS.matcher(Header.key(header.names().get(id))).matches()
                && cells.stream().map(cell -> ids(cell).size()).distinct().count() > 1
                && 3 * cells.stream().filter(cell -> ids(cell).size() > 1).count() > cells.size()
                && listed.stream().distinct().count() < listed.size()
                && (cells.stream().anyMatch(cell -> LISTED.matcher(cell).find()) || changeCompany(cells))) {
            doubts.put(
                    Map.entry(GROUPS.key(), true),
                    "The column " + header.label(id) + " seems to list the animals of a group");
        }
        List<String> again = ColumnContents.dateColumns(table, options).stream()
                .filter(name -> AGAIN.matcher(Header.key(name)).matches() && header.indexOf(name) != dates.get(0))
                .toList();
        if (options.find(DATES).isEmpty() && dates.get(0) >= 0 && !again.isEmpty()) {
            doubts.put(
                    Map.entry(
                            DATES.key(),
                            Stream.concat(Stream.of(header.names().get(dates.get(0))), again.stream())
                                    .toList()),
                    "The column " + Cells.quoted(again.get(0)) + " seems to hold the dates of further live sightings");
        }
        return doubts;
    }

    /** Whether most pieces that recur do so beside other pieces. An animal's several names, as in "B41 Z15", never do. */
    private static boolean changeCompany(List<String> cells) {
        Map<String, List<String>> cellsOf = new HashMap<>();
        cells.forEach(cell -> ids(cell)
                .forEach(piece ->
                        cellsOf.computeIfAbsent(piece, key -> new ArrayList<>()).add(cell)));
        List<List<String>> recurring =
                cellsOf.values().stream().filter(all -> all.size() > 1).toList();
        return 2 * recurring.stream().filter(all -> Set.copyOf(all).size() > 1).count() > recurring.size();
    }

    Map<String, Object> suggest(Findings findings) {
        Map<String, Object> better = new LinkedHashMap<>();
        doubts().forEach((option, reason) -> {
            better.put(option.getKey(), option.getValue());
            findings.add(Finding.warning(
                    "rows-unfolded",
                    reason + ", so the table was read with the option " + text(option) + ". If that is wrong, set "
                            + text(Map.entry(
                                    option.getKey(),
                                    option.getValue() instanceof List<?> names ? names.subList(0, 1) : false))
                            + "."));
        });
        return better;
    }

    void warn(Findings findings) {
        doubts().forEach((option, reason) -> findings.add(
                Finding.warning("rows-folded", reason + ". If it does, set the option " + text(option) + ".")));
        List<String> cells = table.head().stream().map(row -> row.cell(id)).toList();
        long blanks = cells.stream().filter(String::isEmpty).count();
        if (options.find(BLANK_ID).isEmpty()
                && blanks > 1
                && !cells.get(0).isEmpty()
                && cells.stream().distinct().count() == cells.size() - blanks + 1) {
            findings.add(
                    Finding.warning(
                            "ids-written-once",
                            "No id is written twice, and many are blank. If a blank means the animal above, set the option blank_id: above."));
        }
        header.names().stream()
                .filter(name -> status < 0
                        && !options.find(TableOptions.COLUMNS).orElse(Map.of()).containsKey("dead")
                        && MORTALITY.matcher(Header.key(name)).matches()
                        && table.head().stream()
                                .map(row -> row.cell(header.indexOf(name)))
                                .allMatch(cell -> Cells.isMissing(cell)
                                        || Cells.flag(cell).isPresent()))
                .findFirst()
                .ifPresent(name -> findings.add(Finding.warning(
                        "deaths-as-sightings",
                        "Every row was read as a living animal. If " + Cells.quoted(name)
                                + " marks the dead, set the option columns: {dead: " + Cells.asOption(name) + "}.")));
    }

    private static String text(Map.Entry<String, Object> option) {
        return option.getKey() + ": "
                + (option.getValue() instanceof List<?> names
                        ? names.stream()
                                .map(name -> Cells.asOption(name.toString()))
                                .collect(Collectors.joining(", ", "[", "]"))
                        : option.getValue());
    }
}
