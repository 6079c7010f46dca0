package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.LifeWindow;
import org.resight.api.data.Sex;
import org.resight.model.jollyseber.Catalog.Member;
import org.resight.model.jollyseber.kernel.Chances;
import org.resight.model.jollyseber.kernel.Factors;
import org.resight.model.jollyseber.kernel.Graph;
import org.resight.numerics.formula.Design;

/** Writes the possible lives of animals into a {@link Graph}: the equations of the manual, term by term. */
final class Lives {
    /** A life with the terms that its integral is multiplied by. */
    record Weighted(Life life, Factors factors) {}

    final LifeTerms terms;
    final Graph graph;

    private final Specification model;
    private final Catalog catalog;
    private final Map<Integer, Track> tracks = new HashMap<>();

    Lives(Specification model) {
        this.model = model;
        catalog = model.catalog;
        Design sightings = model.rates.sighting.design;
        double[] fixedMisses = new double[sightings.cells()];
        Arrays.setAll(
                fixedMisses,
                cell -> sightings.isFixed(cell) ? 1 - sightings.probability(cell, new double[0]) : Double.NaN);
        graph = new Graph(fixedMisses, model.rates.effectChanges());
        terms = new LifeTerms(model);
    }

    /** True if an animal can enter at this occasion. */
    boolean canEnter(int occasion) {
        return terms.index.isPossible(terms.entry(occasion));
    }

    private boolean isHidden(int entry) {
        return model.hidesLastEntrants() && entry == catalog.last;
    }

    /** b(t), unless those that enter then have lives of their own. */
    private int pooledEntry(int occasion) {
        return occasion > 0 && (isHidden(occasion) || model.tellsEntriesApart()) ? Chances.ZERO : terms.entry(occasion);
    }

    /** The lives that a catalogued animal may have had. Empty if the model makes its history impossible. */
    List<Weighted> of(int member, int stratum) {
        Member known = catalog.members.get(member);
        boolean aged = known.animal().states().ageZero() != null;
        int first = known.window().firstAlive();
        List<Weighted> lives = new ArrayList<>(2);
        for (int profile :
                profiles(known.animal().sex(), (sex, hidden) -> model.profiles.of(member, stratum, sex, hidden))) {
            Track track = trackOf(profile, known);
            addPooled(known, track, this::pooledEntry, t -> track.outcome(ModelOptions.KNOWN_AGE, t, aged), lives);
            if (model.rates.has(ModelOptions.IMMIGRATION) && !aged) {
                addPooled(known, track, terms::immigrant, t -> Chances.ONE, lives);
            }
            for (int entry = Math.max(1, known.window().earliestEntry()); entry <= first; entry++) {
                int young = aged ? profile : model.profiles.born(profile, entry);
                int mark = track.outcome(ModelOptions.KNOWN_AGE, entry, aged);
                if (isHidden(entry) && !known.animal().history().isSeen(entry)) {
                    add(unmarked(young, entry, graph.certainEnd()), lives, terms.entry(entry), mark);
                } else if (!isHidden(entry) && model.tellsEntriesApart()) {
                    addYoung(known, trackOf(young, known), entry, mark, lives);
                }
            }
        }
        return lives;
    }

    /** An animal's profile in each sex and hidden class that it may have. */
    private int[] profiles(Sex recorded, IntBinaryOperator profile) {
        int[] sexes = model.profiles.sexes(recorded);
        int[] profiles = new int[sexes.length * model.profiles.classes];
        Arrays.setAll(profiles, i -> profile.applyAsInt(sexes[i % sexes.length], i / sexes.length));
        return profiles;
    }

    private Track trackOf(int profile, Member known) {
        CaptureHistory history = known.animal().history();
        return history.events().contains(CaptureHistory.NOT_SAMPLED)
                ? new Track(model, terms, graph, profile, history::isSampled)
                : trackOf(profile);
    }

    private Track trackOf(int profile) {
        return tracks.computeIfAbsent(profile, unused -> new Track(model, terms, graph, profile, occasion -> true));
    }

    /** H(t) = b(t) + H(t-1) q(t-1) φ(t). Where the entry is known, b(f) is a factor and there is no head. */
    private void addPooled(
            Member known, Track track, IntUnaryOperator entries, IntUnaryOperator marks, List<Weighted> lives) {
        int first = known.window().firstAlive();
        int head = Track.IMPOSSIBLE;
        for (int t = known.window().earliestEntry(); t < first; t++) {
            head = track.opening(t, entries.applyAsInt(t), marks.applyAsInt(t), head);
        }
        int entry = entries.applyAsInt(first);
        int mark = marks.applyAsInt(first);
        if (head == Track.IMPOSSIBLE) {
            addVisible(known, track, Life.DRAWN, first, track.knownStart(first), lives, entry, mark);
        } else {
            addVisible(known, track, Life.DRAWN, first, track.opening(first, entry, mark, head), lives);
        }
    }

    /** A young animal that entered at one occasion. Its head sums over the occasion at which it got its marks. */
    private void addYoung(Member known, Track track, int entry, int mark, List<Weighted> lives) {
        int marked = model.rates.has(ModelOptions.MARKING)
                ? known.animal().history().firstSeen().orElse(known.window().lastAlive())
                : known.window().firstAlive();
        int[] markings = track.markings(entry);
        int head = Track.IMPOSSIBLE;
        for (int t = entry; t <= marked; t++) {
            head = track.opening(t, markings[t], Chances.ONE, head);
        }
        addVisible(known, track, entry, marked, head, lives, terms.entry(entry), mark);
    }

    /** H(f) × ∏ φ × the sightings and misses × χ(l). */
    private void addVisible(
            Member known, Track track, int entry, int first, int head, List<Weighted> lives, int... more) {
        if (head == Track.IMPOSSIBLE || !Arrays.stream(more).allMatch(terms.index::isPossible)) {
            return;
        }
        int last = known.window().lastAlive();
        Factors factors = new Factors();
        int tail = known.animal().lostOnCapture() ? track.knownEnd(last) : tail(known, track, factors);
        if (tail != Track.IMPOSSIBLE) {
            Track.Joined joined = track.join(head, first, known.animal().history()::isSeen, last, tail, factors);
            Life life = graph.goesOn(head) || graph.goesOn(tail)
                    ? life(joined.integral(), track.profile, entry, joined.first(), joined.last(), true)
                    : life(joined.integral(), track.profile, entry, first, last, false);
            add(new Weighted(life, factors), lives, more);
        }
    }

    private Life life(int integral, int profile, int entry, int first, int last, boolean open) {
        return new Life(integral, profile, model.profiles.sex(profile), entry, first, last, open);
    }

    /** χ(t) = 1 - φ(t+1) + φ(t+1) q(t+1) χ(t+1). Where the death is known, 1 - φ is a factor and there is no tail. */
    private int tail(Member known, Track track, Factors factors) {
        LifeWindow window = known.window();
        boolean found = catalog.isFoundDead(known);
        if (found && window.lastAlive() == window.latestAlive()) {
            times(factors, track.death(window.lastAlive() + 1));
            times(factors, track.outcome(ModelOptions.RECOVERY, window.lastAlive() + 1, true));
            return track.knownEnd(window.lastAlive());
        }
        int tail = found ? Track.IMPOSSIBLE : track.knownEnd(catalog.last);
        for (int t = found ? window.latestAlive() + 1 : catalog.last; t > window.lastAlive(); t--) {
            tail = track.closingBefore(t, track.outcome(ModelOptions.RECOVERY, t, found), tail);
        }
        return tail;
    }

    /** 1 - Σb + Σ b(t) q(t) χ(t), for a never-seen animal of one stratum. Its last life is never to enter. */
    List<Weighted> ofUnseen(int stratum) {
        List<Weighted> lives = new ArrayList<>();
        int from = model.options.find(ModelOptions.UNSEEN_ENTRIES_FROM).orElse(Integer.MIN_VALUE);
        for (int profile : profiles(Sex.UNKNOWN, (sex, hidden) -> model.profiles.ofUnseen(stratum, sex, hidden))) {
            Track track = trackOf(profile);
            int[] tails = tails(track, 0);
            for (int t = catalog.last; t >= 0 && catalog.year(t) >= from; t--) {
                addUnseen(track, Life.DRAWN, t, tails[t], lives, pooledEntry(t));
                if (model.rates.has(ModelOptions.IMMIGRATION)) {
                    addUnseen(track, Life.DRAWN, t, tails[t], lives, terms.immigrant(t));
                }
                if (isHidden(t)) {
                    add(unmarked(model.profiles.born(profile, t), t, graph.certainEnd()), lives, terms.entry(t));
                } else if (t > 0 && model.tellsEntriesApart()) {
                    addUnseenYoung(trackOf(model.profiles.born(profile, t)), t, lives);
                }
            }
        }
        Factors never = new Factors();
        times(never, terms.never());
        lives.add(new Weighted(
                new Life(graph.unobservedFrom(graph.certainEnd()), 0, Profiles.MALE, Life.DRAWN, 0, -1, false), never));
        return lives;
    }

    private int[] tails(Track track, int from) {
        int[] tails = new int[catalog.last + 1];
        tails[catalog.last] = track.knownEnd(catalog.last);
        for (int t = catalog.last; t > from; t--) {
            tails[t - 1] = track.closingBefore(t, Chances.ONE, tails[t]);
        }
        return tails;
    }

    /** It gets its marks at some occasion and is missed from then on, or it never gets any. */
    private void addUnseenYoung(Track track, int entry, List<Weighted> lives) {
        int[] tails = tails(track, entry);
        int[] markings = track.markings(entry);
        for (int t = entry; t <= catalog.last; t++) {
            addUnseen(track, entry, t, tails[t], lives, terms.entry(entry), markings[t]);
        }
        int tail = model.rates.has(ModelOptions.MARKING) ? track.neverMarked(entry) : Track.IMPOSSIBLE;
        if (tail != Track.IMPOSSIBLE) {
            add(
                    unmarked(track.profile, entry, tail),
                    lives,
                    terms.entry(entry),
                    track.outcome(ModelOptions.MARKING, entry, false));
        }
    }

    private void addUnseen(Track track, int entry, int first, int tail, List<Weighted> lives, int... more) {
        if (tail != Track.IMPOSSIBLE && Arrays.stream(more).allMatch(terms.index::isPossible)) {
            Factors factors = new Factors();
            int integral = track.join(track.knownStart(first), first, t -> false, first, tail, factors)
                    .integral();
            add(
                    new Weighted(life(integral, track.profile, entry, first, first, graph.goesOn(tail)), factors),
                    lives,
                    more);
        }
    }

    /** The life of an animal that never has marks. */
    private Weighted unmarked(int profile, int entry, int tail) {
        return new Weighted(
                life(graph.unobservedFrom(tail), profile, entry, entry, entry, graph.goesOn(tail)), new Factors());
    }

    /** Multiplies a life by the chances of its sex and class and by more terms, and keeps it if it is possible. */
    private void add(Weighted weighted, List<Weighted> lives, int... more) {
        for (int term : more) {
            times(weighted.factors(), term);
        }
        if (catalog.sexed) {
            times(weighted.factors(), terms.sex(weighted.life().sex()));
        }
        if (model.profiles.classes > 1) {
            times(
                    weighted.factors(),
                    terms.hidden(model.profiles.hidden(weighted.life().profile())));
        }
        if (weighted.factors().allMatch(terms.index::isPossible)) {
            lives.add(weighted);
        }
    }

    private static void times(Factors factors, int term) {
        if (term != Chances.ONE) {
            factors.multiply(term, 1);
        }
    }
}
