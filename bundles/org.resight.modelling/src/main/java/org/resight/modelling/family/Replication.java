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
        final Animal animal;
        final int followed;
        final List<Branch> next = new ArrayList<>();
        double probability;
        double ofNext;
        /** The whole history, for the animals that end here. */
        @Nullable
        CaptureHistory ending;

        Branch(Animal animal, int followed) {
            this.animal = animal;
            this.followed = followed;
        }
    }

    private record Fate(CaptureHistory history, boolean lost, OptionalInt death) {}

    /** The animals that the model cannot tell apart when they are marked, by number, and each animal's number. */
    private final List<Branch> marked = new ArrayList<>();

    private final int[] markedOf;
    private final Specification model;
    private final Parameters parameters;
    private final double[] values;
    private final Study study;
    private final double[] lossRates;
    private final List<String> events = new ArrayList<>(List.of(CaptureHistory.UNSEEN));

    /** The branches grown at the position last asked for. Surveys drawn from a maximum all share them. */
    private List<Branch> roots = List.of();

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
            marked.add(new Branch(start, first));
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
                    .map(start -> new Branch(start.animal, start.followed))
                    .toList();
            rootsAt = position.clone();
            reuses = 0;
        }
        return IntStream.range(0, markedOf.length)
                .mapToObj(i -> draw(model.data.animals().get(i), roots.get(markedOf[i]), random))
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

    private Fate draw(Animal original, Branch root, RandomGenerator random) {
        int occasions = lossRates.length;
        int t = root.followed;
        Branch branch = root;
        boolean lost = random.nextDouble() < lossRates[t];
        OptionalInt death = OptionalInt.empty();
        while (!lost
                && death.isEmpty()
                && ++t <= Math.max(occasions - 1, study.timeline().intervals())) {
            if (model.family.usesDeaths()) {
                if (branch.next.isEmpty()) {
                    grow(branch, branch.animal, t);
                    grow(branch, Deaths.foundAfter(model.data.occasions().get(t - 1), branch.animal), t);
                }
                branch = choose(branch, random);
                death = model.deaths.interval(branch.animal);
            }
            if (death.isEmpty() && t < occasions) {
                if (branch.next.isEmpty()) {
                    growSightings(branch, original, t);
                }
                branch = choose(branch, random);
                lost = branch.animal.history().isSeen(t) && random.nextDouble() < lossRates[t];
            }
        }
        if (branch.ending == null) {
            CaptureHistory drawn = branch.animal.history();
            branch.ending = history(
                    original,
                    each -> drawn.isSampled(each) || !original.history().isSampled(each)
                            ? drawn.event(each)
                            : CaptureHistory.UNSEEN);
        }
        return new Fate(branch.ending, lost, death);
    }

    private void growSightings(Branch branch, Animal original, int occasion) {
        boolean chance = model.family.modelsSightings()
                && original.history().isSampled(occasion)
                && model.data.occasions().get(occasion).sampled();
        String[] history = branch.animal.history().events().toArray(new String[0]);
        for (String event : chance ? events : List.of(design(original, occasion))) {
            history[occasion] = event;
            grow(branch, branch.animal.withHistory(new CaptureHistory(List.of(history))), occasion);
        }
    }

    private void grow(Branch branch, Animal animal, int followed) {
        Branch next = new Branch(animal, followed);
        double probability = model.family
                .probability(new Individual(study, animal, Map.of(), null, 0, followed))
                .value();
        // An event of which the fit says nothing is not drawn.
        next.probability = probability > 0 ? probability : 0;
        branch.ofNext += next.probability;
        branch.next.add(next);
    }

    private static Branch choose(Branch branch, RandomGenerator random) {
        double left = random.nextDouble() * branch.ofNext;
        for (Branch next : branch.next) {
            left -= next.probability;
            if (left < 0) {
                return next;
            }
        }
        return branch.next.get(0);
    }
}
