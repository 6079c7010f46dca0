package org.resight.api.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * When an animal can have entered and left the population, as occasions counted from 0. It entered between
 * {@code earliestEntry} and {@code firstAlive}, and its last occasion alive lies between {@code lastAlive} and
 * {@code latestAlive}, all included.
 */
public record LifeWindow(int earliestEntry, int firstAlive, int lastAlive, int latestAlive) {

    /** Empty if nothing shows that the animal was alive at any of the occasions. */
    public static Optional<LifeWindow> of(Animal animal, List<Occasion> occasions) {
        KnownStates states = animal.states();
        int first = animal.history().firstSeen().orElse(occasions.size());
        int last = animal.history().lastSeen().orElse(-1);
        for (Integer year : Arrays.asList(states.aliveFrom(), states.aliveThrough())) {
            if (year != null) {
                // Alive at some time in that year: so entered by its last occasion, and not dead before its first.
                int opening = firstFrom(occasions, year);
                int closing = lastThrough(occasions, year);
                first = Math.min(first, Math.max(opening, closing));
                last = Math.max(last, Math.min(opening, closing));
            }
        }
        if (first > last) {
            return Optional.empty();
        }
        Integer born = states.notEnteredBefore();
        Integer died = states.deadAfter();
        return Optional.of(new LifeWindow(
                born == null ? 0 : firstFrom(occasions, born),
                first,
                last,
                died == null ? occasions.size() - 1 : lastThrough(occasions, died)));
    }

    /** False if the animal is known alive before it can have entered or after it must have died. */
    public boolean isPossible() {
        return earliestEntry <= firstAlive && lastAlive <= latestAlive;
    }

    private static int firstFrom(List<Occasion> occasions, int year) {
        return lastThrough(occasions, year - 1) + 1;
    }

    private static int lastThrough(List<Occasion> occasions, int year) {
        int occasion = occasions.size() - 1;
        while (occasion >= 0 && occasions.get(occasion).year() > year) {
            occasion--;
        }
        return occasion;
    }
}
