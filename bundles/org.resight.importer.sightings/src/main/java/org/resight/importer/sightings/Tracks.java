package org.resight.importer.sightings;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.plugin.Options;

/** The animals of a table of sightings, by their ids. */
final class Tracks {
    private final Map<String, Track> byKey = new HashMap<>();
    private final Optional<Boolean> caseSensitive;

    Tracks(Options options) {
        caseSensitive = options.find(SightingOptions.CASE);
    }

    /** The track of the animal with this id, begun at this row if it is new. */
    Track of(String id, int row) {
        String composed = Track.composed(id);
        Track track = byKey.computeIfAbsent(
                caseSensitive.orElse(false) ? composed : composed.toUpperCase(Locale.ROOT),
                key -> new Track(byKey.size(), id, row));
        track.spell(id);
        return track;
    }

    int size() {
        return byKey.size();
    }

    /** Whether nearly all have a row at each of these occasions, from their first to their last. */
    boolean areGapless(BitSet sampled) {
        return 10
                        * byKey.values().stream()
                                .filter(track -> track.hasGap(sampled))
                                .count()
                <= byKey.values().stream().filter(Track::wasResighted).count();
    }

    /** All of them, in the order of their ids. The index is given up, to spare memory. */
    List<Track> close() {
        List<Track> sorted =
                byKey.values().stream().sorted(Comparator.comparing(Track::id)).toList();
        byKey.clear();
        return sorted;
    }

    void report(List<Track> all, boolean labelled, Findings findings) {
        BiConsumer<Predicate<Track>, Function<String, Finding>> report = (test, finding) -> {
            List<String> ids = all.stream().filter(test).map(Track::id).toList();
            if (!ids.isEmpty()) {
                findings.add(finding.apply(Words.count(ids.size(), "animal")).about(ids));
            }
        };
        report.accept(
                Track::isSexDisputed,
                some -> Finding.warning(
                        "sex-conflict", "Both sexes are recorded for " + some + ". Such a sex is unknown."));
        report.accept(
                Track::areYearsDisputed,
                some -> Finding.warning(
                        "years-conflict",
                        "The rows of " + some
                                + " give different years of birth or death. The earliest birth and the latest death were taken."));
        report.accept(
                track -> track.isSpelledVariously() && caseSensitive.isEmpty(),
                some -> Finding.warning(
                        "id-case",
                        "The ids of " + some
                                + " are spelt in different letter case, and were read as one. The option 'case_sensitive' settles it."));
        report.accept(
                track -> track.wasFoundDead() && track.wasSeenAlive(),
                some -> Finding.note(
                        "found-dead",
                        "A sighting of a dead animal gives its year of death, and is no sighting in its history. That holds for "
                                + some + "."));
        report.accept(
                track -> !track.wasSeenAlive(),
                some -> Finding.note("never-seen-alive", "Left out " + some + " never seen alive in a known year."));
        report.accept(
                track -> labelled && track.hasMixedYear(),
                some -> Finding.warning(
                        "labels-conflict",
                        "Within one occasion, " + some + " had different labels. The last is its event."));
    }
}
