package org.resight.modelling.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.model.Replicator;
import org.resight.modelling.graph.Expression;
import org.resight.numerics.parameter.Parameters;

/**
 * Draws data from nothing but a family's likelihood. Each animal keeps its first sighting. Each later event is drawn in
 * proportion to the probability of the history so far with that event added. Those seen are lost on capture at the rate
 * that the data show for that occasion. For one thread.
 */
final class Replication implements Replicator {
    /** Branches grow with each survey, so this bounds their memory. */
    private static final int MOST_REUSES = 32;

    /** A history so far. Animals that have it share the work of finding what may follow. */
    private static final class Branch {
        private static final Branch[] UNGROWN = {};

        /** In proportion to the chance of each way on. */
        double @Nullable [] chances;
        /** The event of each way on, if they lead to an occasion. */
        List<String> events = List.of();

        @Nullable
        Branch[] next = UNGROWN;
        /** The whole history, for the animals that end here. */
        @Nullable
        CaptureHistory ending;
    }

    /** An animal as it is when it is marked, with nothing known of the later occasions. */
    private record Start(Animal animal, int first) {}

    private record Root(Start start, KnownRates rates, Branch branch) {}

    private record Fate(CaptureHistory history, boolean lost, OptionalInt death) {}

    /** The animals that the model cannot tell apart when they are marked, by number, and each animal's number. */
    private final List<Start> marked = new ArrayList<>();

    private final int[] markedOf;
    private final Specification model;
    private final Parameters parameters;
    private final double[] values;
    private final Study study;
    private final double[] lossRates;
    /** The rates that are the same whatever an animal's history. */
    private final List<DeclaredRate> steady;

    private final List<String> events = new ArrayList<>(List.of(CaptureHistory.UNSEEN));

    /** The branches grown at the position last asked for. Surveys drawn from a maximum all share them. */
    private List<Root> roots = List.of();

    private double @Nullable [] rootsAt;
    private int reuses;

    Replication(Specification model, Parameters parameters) {
        this.model = model;
        this.parameters = parameters;
        values = new double[parameters.size()];
        study = new Study(
                model,
                RateSource.ofBound(model, predictor -> Expression.of(predictor.at(values))),
                Study.Listener.DEAF);
        lossRates = model.lossRates;
        steady = model.rates.keySet().stream()
                .filter(rate -> !model.stated(rate).rows().followsHistory())
                .toList();
        events.addAll(model.family.usesStates() ? model.states : List.of(CaptureHistory.SEEN));
        Map<List<Object>, Integer> numbers = new HashMap<>();
        markedOf = model.data.animals().stream()
                .mapToInt(animal -> number(animal, numbers))
                .toArray();
    }

    private int number(Animal animal, Map<List<Object>, Integer> numbers) {
        int first = animal.history().firstSeen().orElseThrow();
        Animal start = Deaths.notFound(animal)
                .withLostOnCapture(false)
                .withHistory(history(animal, t -> t <= first ? animal.history().event(t) : CaptureHistory.NOT_SAMPLED));
        List<Object> key = model.terms.traits(start, model.variables);
        key.add(start.history());
        key.add(history(animal, t -> design(animal, t)));
        return numbers.computeIfAbsent(key, unused -> {
            marked.add(new Start(start, first));
            return marked.size() - 1;
        });
    }

    @Override
    public List<CaptureHistory> replicate(double[] position, RandomGenerator random) {
        return fates(position, random).stream().map(Fate::history).toList();
    }

    @Override
    public Optional<Dataset> replicateData(double[] position, RandomGenerator random) {
        List<Fate> fates = fates(position, random);
        return Optional.of(model.data.withAnimals(IntStream.range(0, fates.size())
                .mapToObj(i -> animal(model.data.animals().get(i), fates.get(i)))
                .toList()));
    }

    private Animal animal(Animal original, Fate fate) {
        Animal animal = Deaths.notFound(original)
                .withLostOnCapture(fate.lost())
                .withEncounters(List.of())
                .withHistory(fate.history());
        return fate.death().isEmpty()
                ? animal
                : Deaths.foundAfter(model.data.occasions().get(fate.death().getAsInt()), animal);
    }

    private List<Fate> fates(double[] position, RandomGenerator random) {
        if (!Arrays.equals(position, rootsAt) || ++reuses > MOST_REUSES) {
            parameters.constrain(position, values);
            roots = marked.stream()
                    .map(start -> new Root(start, new KnownRates(steady, lossRates.length + 1), new Branch()))
                    .toList();
            rootsAt = position.clone();
            reuses = 0;
        }
        return IntStream.range(0, markedOf.length)
                .mapToObj(i -> new Life(model.data.animals().get(i), roots.get(markedOf[i]), random).draw())
                .toList();
    }

    private static CaptureHistory history(Animal animal, IntFunction<String> events) {
        String[] all = new String[animal.history().length()];
        Arrays.setAll(all, events);
        return new CaptureHistory(List.of(all));
    }

    /** What stands at an occasion unless a sighting is drawn. */
    private String design(Animal animal, int occasion) {
        CaptureHistory history = animal.history();
        return model.family.modelsSightings() && history.isSeen(occasion)
                ? CaptureHistory.UNSEEN
                : history.event(occasion);
    }

    /** One animal's way along the branches of its root. */
    private final class Life {
        private final Animal original;
        private final Root root;
        private final RandomGenerator random;
        private final String[] drawn;
        private Branch branch;

        Life(Animal original, Root root, RandomGenerator random) {
            this.original = original;
            this.root = root;
            this.random = random;
            branch = root.branch();
            drawn = new String[lossRates.length];
            root.start().animal().history().events().toArray(drawn);
        }

        Fate draw() {
            int t = root.start().first();
            int last = Math.max(drawn.length - 1, study.timeline().intervals());
            boolean lost = random.nextDouble() < lossRates[t];
            while (!lost && ++t <= last) {
                if (model.family.usesDeaths() && dies(t)) {
                    return new Fate(ending(), false, OptionalInt.of(t - 1));
                }
                lost = t < drawn.length && isSeen(t) && random.nextDouble() < lossRates[t];
            }
            return new Fate(ending(), lost, OptionalInt.empty());
        }

        private boolean dies(int interval) {
            if (branch.chances == null) {
                Animal alive = soFar();
                Animal dead = Deaths.foundAfter(model.data.occasions().get(interval - 1), alive);
                branch.chances = new double[] {chance(alive, interval), chance(dead, interval)};
            }
            return advance(branch.chances) == 1;
        }

        private boolean isSeen(int occasion) {
            Branch from = branch;
            double[] chances = from.chances == null ? grow(occasion) : from.chances;
            drawn[occasion] = from.events.get(advance(chances));
            return !drawn[occasion].equals(CaptureHistory.UNSEEN)
                    && !drawn[occasion].equals(CaptureHistory.NOT_SAMPLED);
        }

        /** Finds the events that may follow at an occasion, and their chances. */
        private double[] grow(int occasion) {
            boolean byChance = model.family.modelsSightings()
                    && original.history().isSampled(occasion)
                    && model.data.occasions().get(occasion).sampled();
            branch.events = byChance ? events : List.of(design(original, occasion));
            double[] chances = new double[branch.events.size()];
            for (int k = 0; byChance && k < chances.length; k++) {
                drawn[occasion] = events.get(k);
                chances[k] = chance(soFar(), occasion);
            }
            branch.chances = chances;
            return chances;
        }

        private Animal soFar() {
            return root.start().animal().withHistory(new CaptureHistory(List.of(drawn)));
        }

        private double chance(Animal animal, int followed) {
            double probability = model.family
                    .probability(new Individual(study, animal, Map.of(), null, 0, followed, root.rates()))
                    .value();
            // An event of which the fit says nothing is not drawn.
            return probability > 0 ? probability : 0;
        }

        /** Takes one of the ways on, or the first if none has a chance, and gives its number. */
        private int advance(double[] chances) {
            double total = 0;
            for (double chance : chances) {
                total += chance;
            }
            double left = random.nextDouble() * total;
            int way = 0;
            while (way < chances.length && left >= chances[way]) {
                left -= chances[way++];
            }
            way %= chances.length;
            if (branch.next.length == 0) {
                branch.next = new Branch[chances.length];
            }
            Branch next = branch.next[way];
            branch = branch.next[way] = next == null ? new Branch() : next;
            return way;
        }

        private CaptureHistory ending() {
            if (branch.ending == null) {
                for (int t = 0; t < drawn.length; t++) {
                    if (drawn[t].equals(CaptureHistory.NOT_SAMPLED)
                            && original.history().isSampled(t)) {
                        drawn[t] = CaptureHistory.UNSEEN;
                    }
                }
                branch.ending = new CaptureHistory(List.of(drawn));
            }
            return branch.ending;
        }
    }
}
