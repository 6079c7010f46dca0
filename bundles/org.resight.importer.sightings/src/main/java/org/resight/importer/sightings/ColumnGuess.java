package org.resight.importer.sightings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.plugin.Options;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;

/** The columns of a table of sightings whose headers are not the usual ones. */
final class ColumnGuess {

    /** By {@link Header#key}, the likeliest first. */
    private static final List<Pattern> IDS = Stream.of(
                    "identi(?:fication|fier|ty)(?:no|nr|num|number|code)?",
                    "(?:ind|indiv|individual|animal|pit|pittag|tag|band|ring|mark|chip|microchip|transponder|eartag|photo|catalog|catalogue|unique|organism)(?:id|no|nr|num|number|code|name)?|(?:id|no)(?:number|no|code|ind|individual|animal|tag)",
                    "(?:dolphin|shark|seal|turtle|tortoise|frog|toad|newt|snake|lizard|bird|bat|fish|bear|manta|otter|mouse|vole|snail|crab|butterfly|salamander)(?:id|no|name|number|code)?",
                    "ids|individuals|animals|individu[oe]?|individuum|anillo|anilla|anilha|bague|ringnummer|g[e\u00e9]notype(?:id)?",
                    ".*(?:tag|band|ring|pit|mark)(?:id|no|nr|num|number|code)",
                    "(?!.*(?:site|plot|trap|survey|sample|swab|tissue|event|record|row|object|encounter|sighting|observ|capture|station|group|species|taxon|session|loc|trip|image|grid|hybrid|valid|study|project)).+id")
            .map(Pattern::compile)
            .toList();

    private static final List<Pattern> DATES = Stream.of(
                    "(?!.*(?:birth|death|hatch|update|valid|modif|entered|entry|candidate|first|last|recap|resight|retrap|recover)).*date.*|fecha|datum|dato|when",
                    "(?:recap|resight|retrap|recover).*date.*|date.*(?:recap|resight|retrap|recover).*")
            .map(Pattern::compile)
            .toList();
    private static final List<Pattern> OCCASIONS = Stream.of(
                    "(?:capture|sampling|trapping|trap|survey)?(?:year|occasion|occ|session|period|survey|visit|week|day|night|trip|round)(?:no|num|number|id)?|so|ann[e\u00e9]e|a[n\u00f1]o|jahr")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NUMBER = Pattern.compile("no|nr|num|number");

    private ColumnGuess() {}

    /** The usual columns, with a guess for the id and the date where the header has none of those. */
    static SightingColumns of(Header header) {
        SightingColumns usual = SightingColumns.USUAL;
        Role date = header.has(usual.year()) ? usual.date() : guessed(usual.date(), DATES, header);
        return new SightingColumns(
                guessed(usual.id(), IDS, header),
                date,
                header.has(date) ? usual.year() : guessed(usual.year(), OCCASIONS, header),
                usual.month(),
                usual.day(),
                usual.label(),
                usual.status(),
                usual.seen(),
                usual.sex());
    }

    private static Role guessed(Role role, List<Pattern> patterns, Header header) {
        return header.has(role)
                ? role
                : new Role(
                        role.name(), matching(patterns, header).map(Header::key).toList());
    }

    private static Stream<String> matching(List<Pattern> patterns, Header header) {
        return patterns.stream()
                .flatMap(pattern -> header.names().stream()
                        .filter(name -> name.length() < 60
                                && pattern.matcher(Header.key(name)).matches()))
                .distinct();
    }

    /** Says which columns were guessed. */
    static void report(Header header, boolean withTime, Findings findings) {
        SightingColumns usual = SightingColumns.USUAL;
        SightingColumns taken = of(header);
        Stream.of(
                        List.of(usual.id(), taken.id()),
                        List.of(usual.date(), taken.date()),
                        List.of(usual.year(), taken.year()))
                .limit(withTime ? 3 : 1)
                .filter(roles -> !header.has(roles.get(0)) && header.has(roles.get(1)))
                .forEach(roles -> findings.add(Finding.note(
                        "column-guessed",
                        "The column " + header.label(header.find(roles.get(1))) + " was read as the "
                                + (roles.get(1).name().equals("year")
                                        ? "occasion"
                                        : roles.get(1).name()) + ". The option 'columns' names another, as in {"
                                + roles.get(1).name() + ": NAME}.")));
    }

    /** Where the ids only number the rows, or most rows lack one: a column whose name and repeats suggest the animals' own. */
    static Optional<String> truerId(DataTable table) {
        Header header = table.header();
        int id = header.find(of(header).id());
        if (header.isChosen(SightingColumns.USUAL.id())
                || (ColumnContents.repeats(table, id) && !ColumnContents.isMostlyBlank(table, id))) {
            return Optional.empty();
        }
        return Stream.of(
                        header.names().stream()
                                .filter(name ->
                                        SightingColumns.USUAL.id().headers().contains(Header.key(name))),
                        matching(IDS, header),
                        matching(List.of(NUMBER), header))
                .flatMap(names -> names)
                .filter(name -> ColumnContents.couldBeId(table, header.indexOf(name))
                        && !ColumnContents.isMostlyBlank(table, header.indexOf(name)))
                .findFirst();
    }

    /** Where only years were read: a column of the dates themselves. */
    static Optional<String> truerDate(DataTable table, Options options) {
        Header header = table.header();
        return header.has(of(header).date()) || header.isChosen(SightingColumns.USUAL.date())
                ? Optional.empty()
                : matching(DATES, header)
                        .filter(name -> ColumnContents.holdsDates(table, header.indexOf(name), options))
                        .findFirst()
                        .or(() -> Optional.of(ColumnContents.dateColumns(table, options))
                                .filter(names -> names.size() == 1 && liesInTheYears(table, names.get(0)))
                                .map(names -> names.get(0)));
    }

    /** Whatever its header, a column dates the sightings if each of its cells names its row's year. */
    private static boolean liesInTheYears(DataTable table, String column) {
        int year = table.header().find(SightingColumns.USUAL.year());
        int date = table.header().indexOf(column);
        return table.head().stream()
                .allMatch(row -> row.cell(year).length() == 4 && row.cell(date).contains(row.cell(year)));
    }
}
