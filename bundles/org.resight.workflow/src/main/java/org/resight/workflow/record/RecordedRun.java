package org.resight.workflow.record;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.record.Event;

/**
 * All that is on the record about one run or audit.
 *
 * @param events oldest first. Those that came in an archive stand before the event of their import.
 * @param withheld the hashes of contents that an archive left out
 */
public record RecordedRun(String id, List<Event> events, Set<String> withheld) {
    private static final int MOST_HANDOVERS = 20_000;
    private static final List<String> ENDINGS = List.of(Event.RUN_FINISHED, Event.RUN_FAILED, Event.RUN_CANCELLED);

    public RecordedRun {
        events = List.copyOf(events);
        withheld = Set.copyOf(withheld);
    }

    /** Picks a run's events from a stretch of a log, and follows each import to the events that it brought. */
    public static RecordedRun of(String id, List<Event> log, Contents contents) {
        Map<String, Event> events = new LinkedHashMap<>();
        Set<String> withheld = new HashSet<>();
        Deque<Event> waiting = new ArrayDeque<>(ofRun(id, log));
        Set<String> followed = new HashSet<>();
        while (!waiting.isEmpty()) {
            Event event = waiting.element();
            if (event.type().equals(Event.RUN_IMPORTED) && followed.add(event.hash())) {
                if (followed.size() > MOST_HANDOVERS) {
                    throw new BadInputException(
                            "run " + id + " has been imported more than the limit of " + MOST_HANDOVERS + " times.");
                }
                Payloads.RunImported imported = Json.payload(event, Payloads.RunImported.class);
                withheld.addAll(imported.withheld());
                List<Event> brought = ofRun(id, chainOf(event, contents));
                IntStream.range(0, brought.size()).forEach(i -> waiting.push(brought.get(brought.size() - 1 - i)));
            } else {
                Chain.requireWhole(event);
                events.putIfAbsent(event.hash(), waiting.remove());
            }
        }
        return new RecordedRun(id, List.copyOf(events.values()), withheld);
    }

    /** The stretch of another log that a {@link Event#RUN_IMPORTED} event brought. */
    public static List<Event> chainOf(Event imported, Contents contents) {
        ObjectRef chain = Json.payload(imported, Payloads.RunImported.class).chain();
        return Chain.decode(contents.require(chain, imported), "object " + chain.object());
    }

    private static List<Event> ofRun(String id, List<Event> log) {
        return log.stream().filter(event -> event.run().equals(id)).toList();
    }

    public RecordedRun with(List<Event> later) {
        return new RecordedRun(
                id, Stream.concat(events.stream(), later.stream()).toList(), withheld);
    }

    public List<Event> ofType(String type) {
        return events.stream().filter(event -> event.type().equals(type)).toList();
    }

    public <T> List<T> payloads(String type, Class<T> payload) {
        return ofType(type).stream().map(event -> Json.payload(event, payload)).toList();
    }

    public List<Payloads.DataImported> imports() {
        return payloads(Event.DATA_IMPORTED, Payloads.DataImported.class);
    }

    public List<Payloads.FilterApplied> filters() {
        return payloads(Event.FILTER_APPLIED, Payloads.FilterApplied.class);
    }

    /** False for an audit. */
    public boolean isFit() {
        return !ofType(Event.RUN_STARTED).isEmpty();
    }

    public Payloads.RunStarted started() {
        return payloads(Event.RUN_STARTED, Payloads.RunStarted.class).stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        id + " is an audit, but a run is needed here. 'resight show " + id + "' names its runs."));
    }

    public boolean isFinished() {
        return !ofType(Event.RUN_FINISHED).isEmpty();
    }

    public Payloads.RunFinished finished() {
        return payloads(Event.RUN_FINISHED, Payloads.RunFinished.class).stream()
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("run " + id + " (" + started().title()
                                + ") has not finished, so it has no results. 'resight show " + id + "' says why."));
    }

    /** The event that ended the run, if one has. */
    public Optional<Event> ending() {
        return events.stream().filter(event -> ENDINGS.contains(event.type())).findFirst();
    }

    /** The newest outcome of an audit; empty for a run, and for a study that has not ended. */
    public Optional<Payloads.AuditMade> audit() {
        return payloads(Event.AUDIT_MADE, Payloads.AuditMade.class).stream().reduce((older, newer) -> newer);
    }

    /** The head of the log at the moment when the results went on the record. */
    public String head() {
        List<Event> audits = ofType(Event.AUDIT_MADE);
        return ending().orElse(audits.isEmpty() ? events.get(events.size() - 1) : audits.get(audits.size() - 1))
                .hash();
    }

    public String title() {
        return isFit()
                ? started().title()
                : audit().map(Payloads.AuditMade::title).orElse("A study that has not ended");
    }

    /** Every content that the events name, each once. */
    public List<ObjectRef> objects() {
        return events.stream()
                .flatMap(event -> ObjectRef.in(event).stream())
                .distinct()
                .toList();
    }

    /** The findings of every step, without their animals. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        imports().forEach(step -> findings.addAll(step.findings()));
        filters().forEach(step -> findings.addAll(step.findings()));
        findings.addAll(started().findings());
        if (isFinished()) {
            findings.addAll(finished().findings());
        }
        return findings;
    }
}
