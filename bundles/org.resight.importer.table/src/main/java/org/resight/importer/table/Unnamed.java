package org.resight.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Sex;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Row;
import org.resight.formats.table.Values;

/** Names the columns of a table that has no header, from what they hold. */
final class Unnamed {
    private static final Pattern EVENT = Pattern.compile("\\d{1,2}(\\.0+)?|[A-Za-z.]|(?i:true|false)");
    private static final Pattern HISTORY = Pattern.compile("[0-9A-Za-z.]{3,}");
    private static final int SHOWN = 12;

    private Unnamed() {}

    /** For a run of columns with one event each; none if the rows have no such run. */
    static List<String> wide(List<Row> rows) {
        List<List<String>> columns = columns(rows);
        int first = 0;
        while (first < columns.size()
                && (!isEvents(columns.get(first)) || (first == 0 && isId(columns.get(0)) && rows.size() > 4))) {
            first++;
        }
        int end = first;
        while (end < columns.size() && isEvents(columns.get(end)) && !isSex(columns.get(end))) {
            end++;
        }
        if (end - first < 2 || first > 2 || columns.stream().anyMatch(Unnamed::isPackedBinary)) {
            return List.of();
        }
        if (end - first > 2 && isCount(columns.get(end - 1), columns.subList(first, end - 1))) {
            end--;
        }
        List<String> names = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            names.add(j >= first && j < end ? "t" + (j - first + 1) : other(columns.get(j), j, j < first, names));
        }
        return names;
    }

    /** For one column of whole histories; none if the rows have no such column. */
    static List<String> packed(List<Row> rows) {
        List<List<String>> columns = columns(rows);
        int history = IntStream.range(0, Math.min(2, columns.size()))
                .filter(j -> isPackedBinary(columns.get(j)))
                .findFirst()
                .orElse(
                        !columns.isEmpty()
                                        && isPacked(columns.get(0))
                                        && wide(rows).isEmpty()
                                ? 0
                                : -1);
        List<String> names = new ArrayList<>();
        for (int j = 0; history >= 0 && j < columns.size(); j++) {
            names.add(j == history ? "ch" : other(columns.get(j), j, j < history, names));
        }
        return names;
    }

    /** Says how the columns were read. Whole numbers beside the histories could count animals, which changes everything. */
    static void report(DataTable table, Findings findings) {
        List<String> names = table.header().names();
        for (int j = 1; j < names.size(); j++) {
            int column = j;
            if (names.get(j).startsWith("column")
                    && table.head().stream()
                            .allMatch(row -> Cells.whole(row.cell(column)).isPresent())) {
                throw new BadInputException("it has no header, and column " + (j + 1)
                        + " holds whole numbers that may count animals or measure them. "
                        + "Name the columns with the option 'names', using freq for a count: names: ["
                        + Words.some(names, SHOWN * 4) + "].");
            }
        }
        findings.add(Finding.note(
                "columns-assumed",
                "The table has no header, so its columns were read as " + Words.some(names, SHOWN)
                        + ". The option 'names' sets them."));
    }

    private static List<List<String>> columns(List<Row> rows) {
        // The width of the first rows, so that a later row of another width is refused by its number.
        int width = rows.stream().limit(3).mapToInt(Row::extent).max().orElse(0);
        return IntStream.range(0, width)
                .mapToObj(j -> rows.stream().map(row -> row.cell(j)).toList())
                .toList();
    }

    private static String other(List<String> cells, int index, boolean leading, List<String> taken) {
        if (isSex(cells) && !taken.contains("sex")) {
            return "sex";
        }
        if (leading && index == 0) {
            return "id";
        }
        if (!leading
                && !taken.contains("freq")
                && cells.stream().allMatch(cell -> cell.equals("1") || cell.equals("-1"))) {
            return "freq";
        }
        return "column" + (index + 1);
    }

    private static boolean isEvents(List<String> cells) {
        return nearlyAll(
                cells, cell -> Cells.isMissing(cell) || EVENT.matcher(cell).matches());
    }

    private static boolean isId(List<String> cells) {
        return Set.copyOf(cells).size() == cells.size();
    }

    private static boolean isSex(List<String> cells) {
        return cells.stream().allMatch(cell -> Cells.sex(cell).isPresent())
                && cells.stream().anyMatch(cell -> Cells.sex(cell).orElseThrow() != Sex.UNKNOWN);
    }

    /** A last column that is never 0, beside columns that have zeros and never reach its values. */
    private static boolean isCount(List<String> cells, List<List<String>> events) {
        Set<String> codes = events.stream().flatMap(List::stream).collect(Collectors.toSet());
        return codes.contains("0")
                && !cells.contains("0")
                && cells.stream().anyMatch(cell -> Cells.whole(cell).isPresent() && !codes.contains(cell));
    }

    private static boolean isPacked(List<String> cells) {
        return nearlyAll(
                        cells,
                        cell -> HISTORY.matcher(cell).matches()
                                && cell.length() == cells.get(0).length())
                && cells.stream().anyMatch(cell -> cell.indexOf('0') >= 0)
                // Years, ids and measurements begin alike or run through all the digits; histories have few codes.
                && (cells.stream().anyMatch(cell -> cell.startsWith("0")) || !nearlyAll(cells, Values::isNumber))
                && cells.stream()
                                .flatMapToInt(String::chars)
                                .filter(Character::isDigit)
                                .distinct()
                                .count()
                        < 10;
    }

    private static boolean isPackedBinary(List<String> cells) {
        return nearlyAll(cells, cell -> cell.matches("[01.]+"))
                && cells.stream().anyMatch(cell -> cell.matches("[01]{3,}"));
    }

    /** A slip in a few cells must not hide what a column is: the reader then refuses that cell by its row. */
    private static boolean nearlyAll(List<String> cells, Predicate<String> test) {
        return cells.stream().filter(test.negate()).count() * 10 <= cells.size();
    }
}
