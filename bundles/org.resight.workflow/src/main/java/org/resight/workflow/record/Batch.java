package org.resight.workflow.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.resight.api.Execution;
import org.resight.api.Progress;
import org.resight.api.Sha256;
import org.resight.api.data.Source;
import org.resight.api.record.Event;
import org.resight.api.record.Store;

/** Events that go into the log together or not at all, with the contents that they name. */
public final class Batch {
    /** Each content waits for the disk, and several can wait at once. */
    private static final int WRITERS = 4;

    private final String run;
    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final List<Event.Entry> entries = new ArrayList<>();

    public Batch(String run) {
        this.run = run;
    }

    /** An id for a new run or audit: 12 random hexadecimal digits. */
    public static String newId() {
        return Sha256.of(UUID.randomUUID().toString()).substring(0, 12);
    }

    public ObjectRef keep(String name, byte[] content, boolean confidential) {
        ObjectRef ref = ObjectRef.of(name, content, confidential);
        contents.put(ref.object(), content);
        return ref;
    }

    /** A user's file, which is always confidential. */
    public ObjectRef keep(Source source) {
        byte[] content = new byte[source.size()];
        source.bytes().get(content);
        return keep(source.name(), content, true);
    }

    public ObjectRef keep(Details details) {
        return keep("details.json", Json.write(details).getBytes(UTF_8), true);
    }

    public @Nullable ObjectRef keep(Optional<Details> details) {
        return details.map(this::keep).orElse(null);
    }

    public ObjectRef keepJson(String name, Object value) {
        return keep(name, Json.write(value).getBytes(UTF_8), false);
    }

    public Batch add(String type, Object payload) {
        entries.add(new Event.Entry(type, run, Json.write(payload)));
        return this;
    }

    /** Contents go first, so that no event ever names one that is missing. */
    public List<Event> commit(Store store) {
        return commit(List.of(this), store);
    }

    /** As one batch. */
    public static List<Event> commit(List<Batch> batches, Store store) {
        Map<String, byte[]> all = new LinkedHashMap<>();
        batches.forEach(batch -> all.putAll(batch.contents));
        List<byte[]> due = List.copyOf(all.values());
        new Execution(WRITERS, Progress.NONE).map(due.size(), i -> store.put(due.get(i)));
        return store.append(
                log -> batches.stream().flatMap(batch -> batch.entries.stream()).toList());
    }
}
