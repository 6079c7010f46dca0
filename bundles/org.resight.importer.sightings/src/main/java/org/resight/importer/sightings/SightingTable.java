package org.resight.importer.sightings;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.Encounter;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.SurveyYear;
import org.resight.formats.TimeUnit;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.CovariateColumns;
import org.resight.formats.table.Cells;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.DateSpan;
import org.resight.formats.table.Header;
import org.resight.formats.table.Role;
import org.resight.formats.table.Row;
import org.resight.importer.sightings.Outcomes.Outcome;

/** Bins a table with a row for each sighting into occasions: the rows wait, in short form, until all dates are known. */
final class SightingTable {
    private static final DateSpan NO_DATE = DateSpan.of(1, 1, 1);
    private static final int FIRST_CALENDAR_YEAR = 1000;
    private static final int SHOWN = 10;

    private final DataTable table;
    private final Header header;
    private final SightingColumns columns;
    private final Options options;
    private final SightingRows rows;
    private final When when;
    private final SurveyYear surveyYear;
    private final AnimalColumns described;
    private final Traits traits;
    private final int id;
    private final Outcomes outcomes;
    private final RowSieve sieve;
    private final Tracks tracks;
    private final Places places;
    private final ReusedMarks marks;
    private final Deque<Sighting> waiting = new ArrayDeque<>();
    private final BitSet years = new BitSet();
    private boolean carcasses;

    private record Sighting(Track track, int row, Supplier<Bins.Place> place, Outcome outcome, String label) {}

    /** {@code withCovariates} is false for a format whose other columns are known to describe sightings. */
    SightingTable(DataTable table, SightingColumns columns, boolean withCovariates, Options options) {
        this.table = table;
        this.header = table.header();
        this.columns = columns;
        this.options = options;
        rows = new SightingRows(table, columns, options);
        when = new When(table, columns, options);
        surveyYear = SurveyYear.from(options);
        described = new AnimalColumns(header, columns.sex(), options);
        id = header.find(columns.id());
        Set<Integer> taken = CovariateColumns.playing(header, columns.roles());
        taken.addAll(when.namedColumns());
        taken.addAll(rows.dateColumns());
        IntStream.range(0, withCovariates ? 0 : header.size()).forEach(taken::add);
        traits = new Traits(table, taken);
        sieve = new RowSieve(header, columns, when, options);
        outcomes = new Outcomes(header, columns, options);
        tracks = new Tracks(options);
        places = new Places(header, header.find(columns.year()));
        marks = new ReusedMarks(header);
        if (!when.isDated() && !surveyYear.equals(SurveyYear.CALENDAR)) {
            throw options.invalid(SurveyYear.START, "the table gives years, not dates, so there is nothing to bin.");
        }
    }

    Dataset read(Findings findings) {
        table.report(roles(), findings);
        int needed = Math.max(id + 1, when.needed());
        rows.forEach(needed, findings, this::survey);
        places.warnIfMoved(findings);
        marks.warn(findings);
        rows.warn(findings);
        when.settle(findings);
        described.settle(findings);
        Optional<Bins> bins = when.isYearly()
                ? Optional.empty()
                : Optional.of(new Bins(
                        waiting.stream()
                                .filter(sighting -> sighting.outcome() != Outcome.DEAD)
                                .map(sighting -> sighting.place().get())
                                .collect(Collectors.toCollection(LinkedHashSet::new)),
                        when.isByColumn(),
                        options,
                        findings));
        for (Sighting sighting = waiting.poll(); sighting != null; sighting = waiting.poll()) {
            fill(sighting, bins);
        }
        if (AnimalColumns.YEARS.stream().anyMatch(header::has)) {
            rows.forEach(needed, Findings.IGNORED, row -> {
                if (sieve.leftOut(row).isEmpty()) {
                    tracks.of(Cells.id(row.cell(id)), row.number()).describe(described.catalog(row));
                }
            });
        }
        if (years.isEmpty()) {
            throw sieve.nothingLeft();
        }
        int first = bins.isPresent() ? 0 : years.nextSetBit(0);
        Limits.checkSize(tracks.size(), years.length() - first, 0);
        List<Occasion> occasions = bins.map(this::followed).orElseGet(() -> occasions(first, findings));
        List<String> blank = occasions.stream()
                .map(occasion -> occasion.sampled() ? CaptureHistory.UNSEEN : CaptureHistory.NOT_SAMPLED)
                .toList();
        IntFunction<Map<String, Covariate>> covariates = traits.settle(tracks.areGapless(years), options, findings);
        List<Track> sorted = tracks.close();
        List<Animal> animals = sorted.stream()
                .filter(Track::wasSeenAlive)
                .map(track -> {
                    Animal animal = track.animal(first, blank, outcomes.areLabelled(), when.isDated())
                            .withCovariates(covariates.apply(track.number));
                    return bins.isPresent() ? track.binned(animal, occasions) : animal;
                })
                .toList();
        if (occasions.get(0).year() < 1000
                && options.find(TimeUnit.OPTION).isPresent()
                && animals.stream().anyMatch(animal -> !animal.catalog().equals(CatalogEntry.NONE))) {
            throw options.invalid(
                    TimeUnit.OPTION,
                    "the table has years of birth or death, which need times in years. Leave this option out.");
        }
        AnimalColumns.checkCalendar(animals, occasions);
        sieve.report(findings);
        tracks.report(sorted, outcomes.areLabelled(), findings);
        Dataset data = Dataset.of(occasions, animals);
        if (options.find(Bins.OCCASIONS).isEmpty()
                && options.find(SurveyYear.START).isEmpty()
                && bins.isEmpty()) {
            new OccasionChoice(data).warn(findings);
        }
        return data;
    }

    /** Where the options name the column of occasions, others that could be it are no rivals. */
    private List<Role> roles() {
        boolean named = options.find(Bins.OCCASIONS).isPresent() && when.isByColumn();
        return columns.roles().stream()
                .map(role -> (named && role.equals(columns.year()))
                                || (role.equals(columns.date())
                                        && options.find(SightingRows.DATES).isPresent())
                        ? Role.of(role.name())
                        : role)
                .toList();
    }

    /** A year of death is too coarse for shorter occasions, so a carcass is a death between two of them. */
    private List<Occasion> followed(Bins bins) {
        return carcasses ? Deaths.recordedAfter(bins.occasions(), 0) : bins.occasions();
    }

    private void survey(Row row) {
        Optional<Tally> reason = sieve.leftOut(row);
        if (reason.isPresent()) {
            reason.get().add(row.number());
            return;
        }
        String name = Cells.id(row.cell(id));
        Track track = tracks.of(name, row.number());
        places.add(row);
        marks.add(name, row);
        traits.add(track.number, row);
        track.describe(described.sex(row));
        described.add(row);
        Outcome outcome = outcomes.of(row);
        waiting.add(new Sighting(
                track, row.number(), when.add(row), outcome, outcome == Outcome.ALIVE ? outcomes.label(row) : ""));
    }

    private void fill(Sighting sighting, Optional<Bins> bins) {
        Bins.Place place = sighting.place().get();
        DateSpan span = Objects.requireNonNullElse(place.date(), NO_DATE);
        OptionalInt year = bins.isPresent() ? bins.get().of(place) : span.yearIn(surveyYear);
        if (bins.isPresent() && sighting.outcome() == Outcome.DEAD) {
            carcasses = true;
            sighting.track()
                    .foundAfter(
                            bins.get().before(place),
                            year.isPresent() && bins.get().areBrief());
        } else if (year.isEmpty()) {
            sieve.undated.add(sighting.row());
        } else if (sighting.outcome() == Outcome.DEAD) {
            sighting.track().seenDead(year.getAsInt());
        } else if (sighting.outcome() == Outcome.MISSED) {
            sieve.missed.add(sighting.row());
            years.set(year.getAsInt());
        } else {
            if (!span.isExact() && when.isDated()) {
                sieve.vague.add(sighting.row());
            }
            sighting.track().seen(new Encounter(span.first(), year.getAsInt(), sighting.label()));
            years.set(year.getAsInt());
        }
    }

    private List<Occasion> occasions(int first, Findings findings) {
        Optional<String> meaning = options.find(SightingOptions.EMPTY_YEARS);
        List<Integer> empty = IntStream.range(first, years.length())
                .filter(year -> !years.get(year))
                .boxed()
                .toList();
        if (!empty.isEmpty() && meaning.isEmpty()) {
            findings.add(Finding.warning(
                    "empty-years",
                    (first < FIRST_CALENDAR_YEAR ? "Occasions" : "Years")
                            + " without any sighting were read as not sampled: " + Words.some(empty, SHOWN)
                            + ". If somebody looked, set the option empty_years: sampled."));
        }
        if (when.isDated() && options.find(SurveyYear.START).isEmpty()) {
            findings.add(
                    Finding.note(
                            "calendar-years",
                            "Sightings were binned into calendar years. The option 'year_start' sets another start, such as 1 December."));
        }
        boolean looked = meaning.equals(Optional.of("sampled"));
        return IntStream.range(first, years.length())
                .mapToObj(year -> Occasion.ofYear(year).withSampled(looked || years.get(year)))
                .toList();
    }
}
