package org.resight.importer.sightings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Covariate;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.CovariateColumns;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Row;
import org.resight.formats.table.TableOptions;

/** The other columns of a table of sightings. One that never differs within an animal is a covariate of the animals. */
final class Traits {
    private final DataTable table;
    private final Set<Integer> taken;
    /** For each column that has not differed yet, the cell of each animal. */
    private final Map<Integer, List<String>> steady = new TreeMap<>();

    private final Set<Integer> varying = new TreeSet<>();
    private final Set<Integer> yesOrNo = new TreeSet<>();
    private final List<Integer> firstRows = new ArrayList<>();

    Traits(DataTable table, Set<Integer> taken) {
        this.table = table;
        this.taken = taken;
        IntStream.range(0, table.header().size())
                .filter(j ->
                        !taken.contains(j) && !table.header().names().get(j).isEmpty())
                .forEach(j -> steady.put(j, new ArrayList<>()));
    }

    /** Animals are numbered from 0 in the order in which they first appear. */
    void add(int animal, Row row) {
        if (animal == firstRows.size()) {
            firstRows.add(row.number());
            steady.values().forEach(cells -> cells.add(""));
            Limits.checkSize(firstRows.size(), 0, steady.size());
        }
        for (Iterator<Map.Entry<Integer, List<String>>> columns =
                        steady.entrySet().iterator();
                columns.hasNext(); ) {
            Map.Entry<Integer, List<String>> column = columns.next();
            String cell = row.cell(column.getKey());
            String known = column.getValue().get(animal);
            if (known.equalsIgnoreCase(cell) || Cells.isMissing(cell)) {
                continue;
            }
            if (known.isEmpty()) {
                column.getValue().set(animal, cell);
            } else {
                varying.add(column.getKey());
                if (Cells.flag(known).isPresent() && Cells.flag(cell).isPresent()) {
                    yesOrNo.add(column.getKey());
                }
                columns.remove();
            }
        }
    }

    /**
     * The covariates of each animal, by its number.
     *
     * @param gapless whether animals have a row at every occasion from their first to their last, as in a table that lists absences too
     */
    IntFunction<Map<String, Covariate>> settle(boolean gapless, Options options, Findings findings) {
        Header header = table.header();
        if (!varying.isEmpty()) {
            findings.add(Finding.note(
                    "column-ignored",
                    "These columns differ between sightings of one animal, so they are no covariates: "
                            + Words.some(varying.stream().map(header::label).toList(), 10) + "."));
        }
        if (gapless
                && !yesOrNo.isEmpty()
                && !options.find(TableOptions.COLUMNS).orElse(Map.of()).containsKey("seen")
                && !header.has(SightingColumns.USUAL.seen())) {
            findings.add(Finding.warning(
                    "rows-as-sightings",
                    "Every row was read as a sighting. If one of "
                            + Words.some(yesOrNo.stream().map(header::label).toList(), 10)
                            + " says whether the animal was seen, name it, as with the option columns: {seen: "
                            + Cells.asOption(
                                    header.names().get(yesOrNo.iterator().next())) + "}; if none does, {seen: none}."));
        }
        if (steady.isEmpty() && options.find(AnimalColumns.FACTORS).isEmpty()) {
            return animal -> Map.of();
        }
        Set<Integer> others = new HashSet<>(taken);
        others.addAll(varying);
        CovariateColumns covariates = new CovariateColumns(table, distinct(header.names()), others, Set.of(), options);
        IntStream.range(0, firstRows.size()).forEach(animal -> covariates.add(row(animal)));
        covariates.settle(findings);
        return animal -> covariates.of(row(animal));
    }

    /** A field sheet may head two columns alike. As in R, the second is then NAME.1. */
    private static List<String> distinct(List<String> names) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            int earlier = counts.merge(name, 1, Integer::sum) - 1;
            distinct.add(earlier == 0 || name.isEmpty() ? name : name + "." + earlier);
        }
        return distinct;
    }

    private Row row(int animal) {
        List<String> cells = new ArrayList<>(Collections.nCopies(table.header().size(), ""));
        steady.forEach((column, values) -> cells.set(column, values.get(animal)));
        return new Row(firstRows.get(animal), cells);
    }
}
