package org.resight.api.record;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The event log, for as long as {@link Store#read} or {@link Store#append} holds it. */
@ProviderType
public interface Log {
    /** The events that match, oldest first. */
    List<Event> find(Query query);

    /** The events from one place to another, both included, oldest first. */
    List<Event> between(long first, long last);

    /** The ids of the newest runs and audits that begin with {@code prefix}, newest first. */
    List<String> runs(String prefix, int most);

    /** The first place where a table that is derived from the events disagrees with them, in words. */
    Optional<String> derivedFault();

    default Optional<Event> head() {
        return find(Query.ALL.newest(1)).stream().findFirst();
    }
}
