package org.resight.formats.animals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Covariate;
import org.resight.api.plugin.Options;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;
import org.resight.formats.table.Row;
import org.resight.formats.table.Values;

/** The columns of a table that have no role. Each is a covariate, typed once all its cells have been seen. */
public final class CovariateColumns {
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> unnamed = new ArrayList<>();
    private final Set<Integer> unnamedFilled = new TreeSet<>();

    private record Column(
            int index, String name, boolean factor, boolean onlyInR, Values values, Map<String, Covariate> typed) {}

    /**
     * Takes every column that is not {@code taken}.
     *
     * @param names the name of each column of the table
     * @param factors the columns that the format itself marks as factors
     */
    public CovariateColumns(
            DataTable table, List<String> names, Set<Integer> taken, Set<Integer> factors, Options options) {
        Set<Integer> allFactors = new HashSet<>(factors);
        List<String> spelt = names.stream().map(AnimalColumns::covariateName).toList();
        List<String> keys = names.stream().map(Header::key).toList();
        for (String name : options.find(AnimalColumns.FACTORS).orElse(List.of())) {
            if (!keys.contains(Header.key(name))) {
                throw options.invalid(AnimalColumns.FACTORS, Words.unknown("column", name, names));
            }
            allFactors.add(keys.indexOf(Header.key(name)));
        }
        Set<String> used = new HashSet<>();
        for (int j = 0; j < names.size(); j++) {
            String name = spelt.get(j);
            if (taken.contains(j)) {
                continue;
            }
            if (name.isEmpty()) {
                unnamed.add(j);
            } else if (used.add(name)) {
                boolean factor = allFactors.contains(j) || name.equals(AnimalColumns.GROUP);
                columns.add(new Column(
                        j,
                        name,
                        factor || table.isFactor(j),
                        !factor && table.isFactor(j),
                        table.values(j),
                        new HashMap<>()));
            } else {
                throw new BadInputException(
                        "two columns are named " + Cells.quoted(name) + ". Each needs a name of its own.");
            }
        }
    }

    /** The columns that play one of these roles. */
    public static Set<Integer> playing(Header header, List<Role> roles) {
        return roles.stream().map(header::find).collect(Collectors.toCollection(HashSet::new));
    }

    public int count() {
        return columns.size();
    }

    /** Takes note of one row's cells, in the first pass. */
    public void add(Row row) {
        for (Column column : columns) {
            column.values.add(row.cell(column.index), row.number());
        }
        for (int j : unnamed) {
            // The first column of a table that R wrote holds row names.
            if (j > 0 && !row.cell(j).isEmpty()) {
                unnamedFilled.add(j + 1);
            }
        }
    }

    /** Ends the first pass. */
    public void settle(Findings findings) {
        for (Column column : columns) {
            column.typed.putAll(column.factor ? column.values.levels(findings) : column.values.covariates(findings));
            if (column.onlyInR && column.values.seemMeasured()) {
                findings.add(
                        Finding.warning(
                                "numbers-and-text",
                                "The column " + column.name
                                        + " is a factor in R, and was read as one, but most of its levels look like measurements. If they are, make it numeric in R. If not, list it under the option 'factors'."));
            }
        }
        if (!unnamedFilled.isEmpty()) {
            findings.add(Finding.warning(
                    "column-ignored", "Columns with no header were left out: " + Words.some(unnamedFilled, 10) + "."));
        }
    }

    /** One row's covariates, in the second pass. */
    public Map<String, Covariate> of(Row row) {
        Map<String, Covariate> values = new HashMap<>();
        for (Column column : columns) {
            Covariate value = column.typed.get(row.cell(column.index));
            if (value != null) {
                values.put(column.name, value);
            }
        }
        return values;
    }
}
