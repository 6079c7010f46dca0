package org.resight.workflow.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.resight.api.Sha256;
import org.resight.api.record.DamagedRecordException;
import org.resight.api.record.Event;

/** A stretch of a log: checking its links, and its form as text. */
public final class Chain {
    private record Line(
            long seq,
            String time,
            String user,
            String type,
            String run,
            String payloadHash,
            String previous,
            String hash,
            @MayBeAbsent @Nullable String payload) {}

    private Chain() {}

    /** Checks one event against its own hashes. */
    public static void requireWhole(Event event) {
        if (!event.dueHash().equals(event.hash())) {
            throw new DamagedRecordException(event.name() + " has been changed or moved: it no longer has its hash.");
        }
        String payload = event.payload();
        if (payload != null && !Sha256.of(payload).equals(event.payloadHash())) {
            throw new DamagedRecordException(event.name() + " has been changed: its payload no longer has its hash.");
        }
    }

    /**
     * Checks every event, and that each follows the one before it.
     *
     * @param fromStart whether these must be the first events of their log
     */
    public static void requireUnbroken(List<Event> events, boolean fromStart) {
        long due = fromStart || events.isEmpty() ? 1 : events.get(0).seq();
        String previous = due == 1 ? Event.NO_PREVIOUS : events.get(0).previous();
        for (Event event : events) {
            if (event.seq() != due) {
                throw new DamagedRecordException(
                        event.seq() > due
                                ? "event " + due + " is missing or out of place: " + event.name() + " stands there."
                                : event.name() + " is out of place: event " + due + " should stand there.");
            }
            requireWhole(event);
            if (!event.previous().equals(previous)) {
                throw new DamagedRecordException(event.name() + " does not follow from event " + (due - 1)
                        + ": one of the two has been changed or put in.");
            }
            previous = event.hash();
            due++;
        }
    }

    /** One JSON object a line. The payload is a JSON string, so that its hash can be checked as it stands. */
    public static byte[] encode(List<Event> events) {
        return events.stream()
                .map(event -> new Line(
                        event.seq(),
                        event.time(),
                        event.user(),
                        event.type(),
                        event.run(),
                        event.payloadHash(),
                        event.previous(),
                        event.hash(),
                        event.payload()))
                .map(line -> Json.write(line) + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    /** Reads and checks what {@link #encode} wrote. */
    public static List<Event> decode(byte[] content, String name) {
        List<Event> events = new String(content, UTF_8)
                .lines()
                .map(text -> Json.read(text, Line.class, "a line of " + name))
                .map(line -> new Event(
                        line.seq(),
                        line.time(),
                        line.user(),
                        line.type(),
                        line.run(),
                        line.payloadHash(),
                        line.previous(),
                        line.hash(),
                        line.payload()))
                .toList();
        requireUnbroken(events, false);
        return events;
    }
}
