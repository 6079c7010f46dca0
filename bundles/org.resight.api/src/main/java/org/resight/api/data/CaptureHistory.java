package org.resight.api.data;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What was observed of one animal at each occasion. An event is any text: {@code 1}, a state such as {@code A}, or a
 * label such as {@code J2+ J0}. Only {@link #UNSEEN} and {@link #NOT_SAMPLED} are no sighting. Occasions count from 0.
 */
public record CaptureHistory(List<String> events) {
    public static final String UNSEEN = "0";
    public static final String SEEN = "1";
    /** Nobody could have seen this animal at this occasion. */
    public static final String NOT_SAMPLED = ".";

    public CaptureHistory {
        events = List.copyOf(events);
    }

    /** A history of one character an occasion, as in Program MARK: {@code 10.1A}. */
    public static CaptureHistory parse(String characters) {
        return new CaptureHistory(characters
                .chars()
                .mapToObj(code -> Character.toString(code).intern())
                .toList());
    }

    public int length() {
        return events.size();
    }

    public String event(int occasion) {
        return events.get(occasion);
    }

    public boolean isSeen(int occasion) {
        String event = events.get(occasion);
        return !UNSEEN.equals(event) && !NOT_SAMPLED.equals(event);
    }

    public boolean isSampled(int occasion) {
        return !NOT_SAMPLED.equals(event(occasion));
    }

    /** The occasions with a sighting, in order. */
    public IntStream seenOccasions() {
        return IntStream.range(0, length()).filter(this::isSeen);
    }

    public int sightings() {
        int count = 0;
        for (int t = 0; t < length(); t++) {
            count += isSeen(t) ? 1 : 0;
        }
        return count;
    }

    public OptionalInt firstSeen() {
        for (int t = 0; t < length(); t++) {
            if (isSeen(t)) {
                return OptionalInt.of(t);
            }
        }
        return OptionalInt.empty();
    }

    public OptionalInt lastSeen() {
        for (int t = length() - 1; t >= 0; t--) {
            if (isSeen(t)) {
                return OptionalInt.of(t);
            }
        }
        return OptionalInt.empty();
    }

    /** The occasions from {@code from} up to but not including {@code to}. */
    public CaptureHistory slice(int from, int to) {
        return new CaptureHistory(events.subList(from, to));
    }

    // A record's own methods go through method handles, which are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CaptureHistory history && events.equals(history.events);
    }

    @Override
    public int hashCode() {
        return events.hashCode();
    }
}
