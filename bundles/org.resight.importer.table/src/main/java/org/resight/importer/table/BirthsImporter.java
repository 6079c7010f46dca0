package org.resight.importer.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Births;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Occasion;
import org.resight.api.data.Source;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.CovariateColumns;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;
import org.resight.formats.table.Row;
import org.resight.formats.table.TableOptions;

/** Reads the young counted each year. */
@Component
public final class BirthsImporter implements Importer {
    static final Role YEAR = Role.of("year", "survey_year", "season", "yr", "occasion");
    static final Role BORN =
            Role.of("born", "births", "Tot.Calves", "total_calves", "calves", "calves_born", "pups", "young");
    static final Role LOST = Role.of("lost", "losses", "Known.Losses", "calves_lost");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "births", "1.0.0", "A table of the young born each year, and of those known to be lost.", "");
    }

    @Override
    public List<Option<?>> options() {
        return TableOptions.after(List.of());
    }

    @Override
    public String key() {
        return "births";
    }

    @Override
    public boolean isSupplement() {
        return true;
    }

    @Override
    public Match recognize(Source source, Options options) {
        return table(source, options).header().has(AnimalColumns.ID) ? Match.POSSIBLE : Match.CERTAIN;
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        DataTable table = table(source, options);
        Header header = table.header();
        List<Role> roles = List.of(YEAR, BORN, LOST);
        table.report(roles, findings);
        int yearColumn = header.find(YEAR);
        int bornColumn = header.find(BORN);
        int lostColumn = header.find(LOST);
        Map<Integer, Integer> rows = new HashMap<>();
        List<Births> births = new ArrayList<>();
        List<Integer> uncounted = new ArrayList<>();
        List<Integer> lossesBlank = new ArrayList<>();
        table.forEach(Math.max(yearColumn, bornColumn) + 1, findings, row -> {
            Integer year = AnimalColumns.year(header, row, yearColumn);
            if (year == null) {
                throw header.fault(row, yearColumn, "a year such as 1990");
            }
            Integer earlier = rows.putIfAbsent(year, row.number());
            if (earlier != null) {
                throw row.fault("the year " + year + " is in row " + earlier + " too. Each year needs one row.");
            }
            if (Cells.isMissing(row.cell(bornColumn))) {
                uncounted.add(year);
                return;
            }
            int born = count(header, row, bornColumn, Limits.ANIMALS);
            boolean blank = Cells.isMissing(row.cell(lostColumn));
            if (blank && lostColumn >= 0) {
                lossesBlank.add(year);
            }
            int lost = blank ? 0 : count(header, row, lostColumn, born);
            births.add(new Births(year, born, lost));
        });
        if (!uncounted.isEmpty()) {
            findings.add(Finding.note(
                    "births-uncounted",
                    "These years have no count of births, which is not the same as 0: " + Words.some(uncounted, 10)
                            + "."));
        }
        if (!lossesBlank.isEmpty()) {
            findings.add(Finding.note(
                    "losses-blank",
                    "These years have no count of losses, and none were taken to be lost: "
                            + Words.some(lossesBlank, 10) + "."));
        }
        Set<Integer> used = CovariateColumns.playing(header, roles);
        List<String> others = IntStream.range(0, header.size())
                .filter(j -> !used.contains(j) && !header.names().get(j).isEmpty())
                .mapToObj(header::label)
                .toList();
        if (lostColumn < 0 && !others.isEmpty()) {
            findings.add(Finding.warning(
                    "column-ignored",
                    "No young were taken to be lost, and these columns were left out: " + Words.some(others, 10)
                            + ". If one counts losses, set the option columns: {lost: NAME}."));
        }
        return soFar.withBirths(duringStudy(births, soFar.occasions()));
    }

    private static List<Births> duringStudy(List<Births> births, List<Occasion> occasions) {
        if (occasions.isEmpty()) {
            return births;
        }
        int first = occasions.get(0).year();
        int last = occasions.get(occasions.size() - 1).year();
        List<Births> kept = births.stream()
                .filter(count -> count.year() >= first && count.year() <= last)
                .toList();
        if (kept.isEmpty()) {
            throw new BadInputException("it counts no births in the years of the study, " + first + " to " + last
                    + ". If the histories name no years, give them the option 'first_year'.");
        }
        return kept;
    }

    private static int count(Header header, Row row, int column, int most) {
        long count = Cells.whole(row.cell(column)).orElse(-1);
        if (count < 0 || count > most) {
            throw header.fault(row, column, "a whole number from 0 to " + most);
        }
        return (int) count;
    }

    private static DataTable table(Source source, Options options) {
        return DataTable.find(source, options, header -> header.has(YEAR) && header.has(BORN))
                .orElseThrow(
                        () -> DataTable.lacking(
                                source,
                                options,
                                "births need the columns 'year' and 'born', and may have 'lost'. The option 'columns' names others, as in {born: Pups}."));
    }
}
