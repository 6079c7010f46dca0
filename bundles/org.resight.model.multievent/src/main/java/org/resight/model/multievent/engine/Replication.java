package org.resight.model.multievent.engine;

import java.util.Arrays;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.model.Replicator;
import org.resight.model.multievent.graph.Tape;
import org.resight.model.multievent.kernel.Track;

/**
 * Draws who is seen when, as the model expects it. Each animal keeps its first sighting, on which the model conditions.
 * Those that are seen are lost on capture at the rate that the data show for that occasion.
 */
final class Replication {
    private final Dataset seen;
    private final Rates rates;
    private final Histories histories;
    private final int[] reported;
    private final double[] lossRates;

    /** By row; empty where no animal of that kind informs the rates. */
    private final int[][] moves;

    private final int[][] misses;

    Replication(Dataset seen, Matrices matrices, Rates rates, Histories histories, Subject subject) {
        this.seen = seen;
        this.rates = rates;
        this.histories = histories;
        reported = IntStream.range(0, seen.occasions().size())
                .filter(t -> subject.isInData(seen.occasions().get(t)))
                .toArray();
        moves = nodes(Use.TRANSITION, matrices.parametersOf(Use.TRANSITION));
        misses = nodes(Use.OBSERVATION, matrices.parametersOf(Use.OBSERVATION));
        int[] sightings = seen.seenByOccasion();
        lossRates = new double[sightings.length];
        seen.animals().stream()
                .filter(Animal::lostOnCapture)
                .mapToInt(rates.rows::last)
                .forEach(t -> lossRates[t] += 1.0 / sightings[t]);
    }

    private int[][] nodes(Use use, Set<String> parameters) {
        return IntStream.range(0, rates.rows.size())
                .mapToObj(row -> rates.rows.occasion(row) > 0
                                && parameters.stream()
                                        .allMatch(name -> rates.vectorOf(name).covers(row))
                        ? histories.nodes(use, row, 0)
                        : new int[0])
                .toArray(int[][]::new);
    }

    Replicator newReplicator() {
        Evaluation evaluation = new Evaluation(rates, new Tape(rates.graph, histories.nodes()));
        return (position, random) -> {
            evaluation.at(position);
            return IntStream.range(0, seen.animals().size())
                    .mapToObj(number -> history(number, evaluation.nodes, random))
                    .toList();
        };
    }

    private CaptureHistory history(int number, double[] values, RandomGenerator random) {
        Animal animal = seen.animals().get(number);
        Track track = histories.tracks.get(number);
        String[] events = new String[lossRates.length];
        Arrays.fill(events, CaptureHistory.UNSEEN);
        int occasion = track.firstOccasion();
        events[occasion] = CaptureHistory.SEEN;
        double[] chances = new double[histories.certain.length];
        Arrays.setAll(chances, state -> values[track.initial()[state]] * values[track.emission(0)[state]]);
        int state = draw(chances, random);
        boolean lost = random.nextDouble() < lossRates[occasion];
        while (!lost && ++occasion < events.length && moves[rates.rows.of(number, occasion)].length > 0) {
            int row = rates.rows.of(number, occasion);
            histories.sparsity.row(state, moves[row], values, chances);
            state = draw(chances, random);
            if (rates.rows.isSampled(animal, occasion)
                    && misses[row].length > 0
                    && random.nextDouble() >= values[misses[row][state]]) {
                events[occasion] = CaptureHistory.SEEN;
                lost = random.nextDouble() < lossRates[occasion];
            }
        }
        return new CaptureHistory(
                Arrays.stream(reported).mapToObj(t -> events[t]).toList());
    }

    private static int draw(double[] chances, RandomGenerator random) {
        return Population.draw(
                chances.length, state -> chances[state], Arrays.stream(chances).sum(), random);
    }
}
