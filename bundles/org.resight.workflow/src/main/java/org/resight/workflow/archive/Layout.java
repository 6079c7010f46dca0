package org.resight.workflow.archive;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.resight.api.Sha256;
import org.resight.api.record.Event;
import org.resight.workflow.record.ObjectRef;
import org.resight.workflow.record.RecordedRun;

/** Where each thing lies in an archive of format 1. It follows from the events alone, so a reader can check it. */
final class Layout {
    static final int FORMAT = 1;
    static final String INDEX = "resight-archive.json";
    static final String EVENTS = "events.jsonl";
    static final String CRATE = "ro-crate-metadata.json";
    static final String MANIFEST = "manifest-sha256.txt";

    private static final int LONGEST_NAME = 100;

    /**
     * The archive's own description.
     *
     * @param withheld the hashes of the confidential contents that it leaves out
     */
    record Index(int format, List<String> runs, List<String> withheld) {}

    /** A content at its path, with the run and the folder ({@code inputs}, {@code results} or {@code record}). */
    record Member(String path, String run, String folder, ObjectRef ref) {}

    private Layout() {}

    /** Withheld contents are included, at the paths that they would have. */
    static List<Member> members(List<RecordedRun> runs) {
        // Paths that differ only in case are one file on Windows and macOS.
        Map<String, Member> members = new LinkedHashMap<>();
        for (RecordedRun run : runs) {
            for (Event event : run.events()) {
                for (ObjectRef ref : ObjectRef.in(event)) {
                    Member plain = member(run, event, ref, "");
                    Member there = members.get(plain.path().toLowerCase(Locale.ROOT));
                    Member member = there == null || there.ref().object().equals(ref.object())
                            ? plain
                            : member(run, event, ref, Sha256.of(ref.object()).substring(0, 12) + "-");
                    members.putIfAbsent(member.path().toLowerCase(Locale.ROOT), member);
                }
            }
        }
        return List.copyOf(members.values());
    }

    private static Member member(RecordedRun run, Event event, ObjectRef ref, String prefix) {
        String folder = ref.name().equals("details.json")
                ? "record"
                : switch (event.type()) {
                    case Event.DATA_IMPORTED, Event.RUN_STARTED -> "inputs";
                    case Event.RUN_FINISHED, Event.REPORT_WRITTEN -> "results";
                    case Event.AUDIT_MADE -> ref.confidential() ? "inputs" : "results";
                    default -> "record";
                };
        String name = ref.name()
                .substring(Math.max(0, ref.name().length() - LONGEST_NAME))
                .replaceAll("[^A-Za-z0-9._-]|^\\.|\\.$|^$", "_");
        return new Member("runs/" + run.id() + "/" + folder + "/" + prefix + name, run.id(), folder, ref);
    }

    /** As {@code sha256sum} writes and checks it. */
    static String manifest(SortedMap<String, String> hashes) {
        StringBuilder text = new StringBuilder();
        hashes.forEach(
                (path, hash) -> text.append(hash).append("  ").append(path).append('\n'));
        return text.toString();
    }

    /** The stretch of a log from the first event of these runs to their last, without the payloads of other runs. */
    static List<Event> stretch(List<Event> log, Collection<String> runs) {
        int[] places = IntStream.range(0, log.size())
                .filter(i -> runs.contains(log.get(i).run()))
                .toArray();
        return log.subList(places[0], places[places.length - 1] + 1).stream()
                .map(event -> runs.contains(event.run()) ? event : event.withoutPayload())
                .toList();
    }
}
