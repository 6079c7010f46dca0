package org.resight.workflow.record;

import java.util.Optional;
import org.resight.api.record.DamagedRecordException;
import org.resight.api.record.Event;

/** Stored contents by hash: those of a store, or of an archive. */
@FunctionalInterface
public interface Contents {
    /** The content, checked against its hash; empty if it is not there. */
    Optional<byte[]> find(String hash);

    /** A content that must be there; {@code event} is one that names it. */
    default byte[] require(ObjectRef ref, Event event) {
        return find(ref.object())
                .orElseThrow(() -> new DamagedRecordException(
                        "object " + ref.object() + ", which " + event.name() + " names, is missing."));
    }
}
