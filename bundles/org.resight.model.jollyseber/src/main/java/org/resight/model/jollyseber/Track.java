package org.resight.model.jollyseber;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.resight.api.plugin.Option;
import org.resight.model.jollyseber.kernel.Chances;
import org.resight.model.jollyseber.kernel.Factors;
import org.resight.model.jollyseber.kernel.Graph;

/** The years of one kind of animal, as terms and as links of a {@link Graph}. */
final class Track {
    /** Stands for a link that no life can pass through. */
    static final int IMPOSSIBLE = -1;

    /** The integral over some years, with the occasions at which its opening and its closing stand. */
    record Joined(int integral, int first, int last) {}

    final int profile;

    private final Specification model;
    private final LifeTerms terms;
    private final Graph graph;
    private final int[] cells;
    private final int[] survivals;
    private final int[] runs;
    private int runsKnown;

    Track(Specification model, LifeTerms terms, Graph graph, int profile, IntPredicate isSampled) {
        this.model = model;
        this.terms = terms;
        this.graph = graph;
        this.profile = profile;
        cells = new int[model.catalog.last + 1];
        survivals = new int[cells.length];
        runs = new int[cells.length + 1];
        for (int t = 0; t < cells.length; t++) {
            int cell = model.rates.sighting.cell(profile, t);
            cells[t] = cell == RateTable.ABSENT || !isSampled.test(t) ? graph.blind() : cell;
        }
    }

    /** The run of misses at the occasions before this one. Fixed cells, whose q may be 0, are terms instead. */
    private int runBefore(int occasion) {
        for (; runsKnown < occasion && !graph.effectChanges; runsKnown++) {
            int cell = cells[runsKnown];
            runs[runsKnown + 1] = graph.isFixed(cell) ? runs[runsKnown] : graph.run(runs[runsKnown], cell);
        }
        return runs[occasion];
    }

    int survival(int occasion) {
        if (survivals[occasion] == 0) {
            int cell = model.rates.survival.cell(profile, occasion);
            double unit = model.rates.survival.design.isFixed(cell) ? 1 : model.rates.period.length();
            survivals[occasion] = terms.of(ModelOptions.SURVIVAL).yes(cell, model.catalog.interval(occasion) / unit);
        }
        return survivals[occasion];
    }

    int death(int occasion) {
        return survival(occasion) + 1;
    }

    /** The term of a rate that the model need not have: 1 if it does not. */
    int outcome(Option<String> rate, int occasion, boolean happened) {
        RateTable table = model.rates.tables.get(rate.key());
        if (table == null || occasion == 0) {
            return Chances.ONE;
        }
        return terms.of(rate).yes(table.cell(profile, occasion), 1) + (happened ? 0 : 1);
    }

    /** A head: the life began here with the chance {@code entry × mark}, or as the head of the year before says. */
    int opening(int occasion, int entry, int mark, int earlier) {
        Graph.Step step = earlier == IMPOSSIBLE ? Graph.Step.STOP : missed(occasion, occasion - 1, earlier);
        return isPossible(entry, mark, step) ? graph.opening(runBefore(occasion), entry, mark, step) : IMPOSSIBLE;
    }

    int knownStart(int occasion) {
        return opening(occasion, Chances.ONE, Chances.ONE, IMPOSSIBLE);
    }

    /** The tail at the occasion before this one, given this one's. */
    int closingBefore(int occasion, int mark, int later) {
        Graph.Step step = later == IMPOSSIBLE ? Graph.Step.STOP : missed(occasion, occasion, later);
        return isPossible(death(occasion), mark, step)
                ? graph.closing(runBefore(occasion), death(occasion), mark, step)
                : IMPOSSIBLE;
    }

    int knownEnd(int occasion) {
        return graph.closing(runBefore(occasion + 1), Chances.ONE, Chances.ONE, Graph.Step.STOP);
    }

    /** Surviving into one occasion, and being missed at that one or the one before. */
    private Graph.Step missed(int into, int at, int next) {
        if (!terms.index.isPossible(survival(into)) || graph.isCertainlySeen(cells[at])) {
            return Graph.Step.STOP;
        }
        return new Graph.Step(survival(into), graph.emission(cells[at], sdCell(at), false), next, keep(into));
    }

    private int sdCell(int occasion) {
        return model.rates.spread.cell(profile, occasion);
    }

    private int keep(int occasion) {
        return outcome(ModelOptions.PERSISTENCE, occasion, true);
    }

    private boolean isPossible(int end, int mark, Graph.Step step) {
        return step.next() != Graph.NONE || (terms.index.isPossible(end) && terms.index.isPossible(mark));
    }

    /**
     * Joins a head and a tail by the years known alive between them. What the individual effect does not touch goes into
     * {@code factors}.
     */
    Joined join(int head, int first, IntPredicate isSeen, int last, int tail, Factors factors) {
        int seen = 0;
        for (int t = first; t <= last; t++) {
            int cell = cells[t];
            if (t > first) {
                factors.multiply(survival(t), 1);
            }
            if (cell != graph.blind() && graph.isFixed(cell)) {
                factors.multiply(terms.of(ModelOptions.SIGHTING).yes(cell, 1) + (isSeen.test(t) ? 0 : 1), 1);
            } else if (isSeen.test(t) && !graph.effectChanges) {
                // The runs hold a miss for every year, which exp(logit) turns into a sighting.
                seen++;
                model.rates.sighting.design.forEachParameter(
                        cell, (power, slot) -> factors.multiply(TermIndex.ofParameter(slot), power));
            }
        }
        return graph.effectChanges
                ? yearByYear(head, first, isSeen, last, tail)
                : new Joined(graph.integral(head, tail, model.rates.hasIndividualEffect() ? seen : 0), first, last);
    }

    /**
     * Histories share their beginnings and their endings, and more end together than begin together. Where an animal has
     * a life for each year of entry, all those share the whole history as an ending.
     */
    private Joined yearByYear(int head, int first, IntPredicate isSeen, int last, int tail) {
        int meeting = first + (model.tellsEntriesApart() ? 0 : (last - first) / (first == 0 ? 2 : 4));
        int opening = head;
        for (int t = first + 1; t <= meeting; t++) {
            opening = graph.opening(
                    Graph.NONE,
                    Chances.ZERO,
                    Chances.ONE,
                    new Graph.Step(Chances.ONE, known(t - 1, isSeen), opening, keep(t)));
        }
        int closing = tail;
        for (int t = last; t > meeting; t--) {
            closing = graph.closing(
                    Graph.NONE,
                    Chances.ZERO,
                    Chances.ONE,
                    new Graph.Step(Chances.ONE, known(t, isSeen), closing, keep(t)));
        }
        return new Joined(graph.integral(opening, closing, known(meeting, isSeen)), meeting, meeting);
    }

    private int known(int occasion, IntPredicate isSeen) {
        return graph.isFixed(cells[occasion])
                ? graph.unobserved()
                : graph.emission(cells[occasion], sdCell(occasion), isSeen.test(occasion));
    }

    /** For each occasion from its entry on, the term that a young animal lives until then and gets its marks then. */
    int[] markings(int entry) {
        int[] markings = new int[cells.length];
        Arrays.fill(markings, Chances.ZERO);
        markings[entry] = outcome(ModelOptions.MARKING, entry, true);
        int waiting = outcome(ModelOptions.MARKING, entry, false);
        for (int t = entry + 1; t < cells.length && model.rates.has(ModelOptions.MARKING); t++) {
            markings[t] = terms.compounds.of(waiting, survivesAnd(t, true));
            waiting = terms.compounds.of(waiting, survivesAnd(t, false));
        }
        return markings;
    }

    private int survivesAnd(int occasion, boolean marked) {
        return terms.compounds.of(survival(occasion), outcome(ModelOptions.MARKING, occasion, marked));
    }

    /** The tail of an animal that has no marks at an occasion and never gets any. */
    int neverMarked(int occasion) {
        int tail = graph.closing(Graph.NONE, Chances.ONE, Chances.ONE, Graph.Step.STOP);
        for (int t = cells.length - 1; t > occasion; t--) {
            int waits = survivesAnd(t, false);
            Graph.Step step = tail == IMPOSSIBLE || waits == Chances.ZERO
                    ? Graph.Step.STOP
                    : new Graph.Step(waits, graph.unobserved(), tail, Chances.ONE);
            tail = isPossible(death(t), Chances.ONE, step)
                    ? graph.closing(Graph.NONE, death(t), Chances.ONE, step)
                    : IMPOSSIBLE;
        }
        return tail;
    }
}
