package org.resight.importer.sightings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Source;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.SurveyYear;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.CovariateColumns;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Dates;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;
import org.resight.formats.table.TableOptions;

/** Adds what a catalogue knows of each animal: its sex, its years of birth, death and first calving, and covariates. */
@Component
public final class CatalogImporter implements Importer {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "catalog",
                "1.0.0",
                "A table with a row for each animal: its sex, years of birth and death, and covariates.",
                "");
    }

    @Override
    public List<Option<?>> options() {
        return TableOptions.after(
                List.of(SurveyYear.START, Dates.ORDER, Dates.CENTURY, AnimalColumns.SEX_CODES, AnimalColumns.FACTORS));
    }

    @Override
    public String key() {
        return "catalog";
    }

    @Override
    public boolean isSupplement() {
        return true;
    }

    @Override
    public Match recognize(Source source, Options options) {
        Header header = table(source, options).header();
        return header.has(AnimalColumns.SEX) || AnimalColumns.YEARS.stream().anyMatch(header::has)
                ? Match.LIKELY
                : Match.POSSIBLE;
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        if (!soFar.identified()) {
            throw new BadInputException("the histories have no ids to find their animals in a catalogue by.");
        }
        DataTable table = table(source, options);
        Header header = table.header();
        List<Role> roles = AnimalColumns.roles(List.of());
        table.report(roles, findings);
        int id = header.find(AnimalColumns.ID);
        AnimalColumns described = new AnimalColumns(header, AnimalColumns.SEX, options);
        CovariateColumns covariates =
                new CovariateColumns(table, header.names(), CovariateColumns.playing(header, roles), Set.of(), options);
        int[] rows = {0};
        table.forEach(id + 1, findings, row -> {
            if (Cells.isMissing(row.cell(id))) {
                throw header.fault(row, id, "an id");
            }
            Limits.checkSize(++rows[0], 0, covariates.count());
            described.add(row);
            covariates.add(row);
        });
        if (described.hasDates()) {
            requireSameYears(soFar, options);
        }
        described.settle(findings);
        covariates.settle(findings);
        Map<String, Listing> listings = new LinkedHashMap<>();
        table.forEach(id + 1, Findings.IGNORED, row -> {
            Listing listing = new Listing(
                    Cells.id(row.cell(id)),
                    described.sex(row),
                    described.catalog(row),
                    Map.copyOf(covariates.of(row)),
                    row.number());
            Listing earlier = listings.putIfAbsent(listing.id(), listing);
            if (earlier != null && !earlier.agreesWith(listing)) {
                throw row.fault("the id " + Cells.quoted(listing.id()) + " is in row " + earlier.row()
                        + " too, with other values. Each animal needs one row.");
            }
        });
        return new CatalogJoin(listings).apply(soFar, findings);
    }

    /** A birth on 15 December must fall in the same survey year as a sighting on that day. */
    private static void requireSameYears(Dataset soFar, Options options) {
        SurveyYear years = SurveyYear.from(options);
        if (soFar.animals().stream()
                .flatMap(animal -> animal.encounters().stream())
                .anyMatch(seen -> years.of(seen.date()) != seen.year())) {
            throw options.invalid(
                    SurveyYear.START, "the catalogue has dates, so it needs the same year_start as the sightings.");
        }
    }

    private static DataTable table(Source source, Options options) {
        // In a workbook, the sheet of sightings has ids too.
        return DataTable.find(
                        source,
                        options,
                        header -> header.has(AnimalColumns.ID)
                                && header.size() > 1
                                && !SightingColumns.USUAL.suit(header))
                .or(() -> DataTable.find(source, options, header -> header.has(AnimalColumns.ID) && header.size() > 1))
                .orElseThrow(
                        () -> DataTable.lacking(
                                source,
                                options,
                                "a catalogue needs a column 'id', and others such as sex, birth_year and death_year. The option 'columns' names another, as in {id: Ring}."));
    }
}
