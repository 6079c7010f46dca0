package org.resight.api.record;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which events to find. Start from {@link #ALL}; each method narrows it. */
public final class Query {
    public static final Query ALL = new Query(null, List.of(), null, null, Integer.MAX_VALUE);

    private final @Nullable String run;
    private final List<String> types;
    private final @Nullable Instant from;
    private final @Nullable Instant before;
    private final int most;

    private Query(
            @Nullable String run, List<String> types, @Nullable Instant from, @Nullable Instant before, int most) {
        this.run = run;
        this.types = List.copyOf(types);
        this.from = from;
        this.before = before;
        this.most = most;
    }

    public Query ofRun(String id) {
        return new Query(id, types, from, before, most);
    }

    /** Events of any of these types. With none, events of every type. */
    public Query ofTypes(List<String> names) {
        return new Query(run, names, from, before, most);
    }

    /** Events at or after an instant. */
    public Query since(Instant instant) {
        return new Query(run, types, instant, before, most);
    }

    /** Events before an instant. */
    public Query until(Instant instant) {
        return new Query(run, types, from, instant, most);
    }

    /** Only the newest of the events that match. */
    public Query newest(int count) {
        return new Query(run, types, from, before, count);
    }

    public Optional<String> run() {
        return Optional.ofNullable(run);
    }

    public List<String> types() {
        return types;
    }

    public Optional<Instant> from() {
        return Optional.ofNullable(from);
    }

    public Optional<Instant> before() {
        return Optional.ofNullable(before);
    }

    public int most() {
        return most;
    }
}
