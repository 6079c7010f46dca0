package org.resight.workflow.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.resight.api.Sha256;
import org.resight.api.record.Event;

/**
 * A stored content, as a payload names it. Anything that may name an animal is kept in a confidential one, never in a
 * payload, so that an archive can leave it out and still be checked.
 *
 * @param object its SHA-256
 * @param name a file name for it
 */
public record ObjectRef(String object, String name, long bytes, boolean confidential) {
    public static ObjectRef of(String name, byte[] content, boolean confidential) {
        return new ObjectRef(Sha256.of(content), name, content.length, confidential);
    }

    /** All that an event names. They are found by their shape, so no type of event can be forgotten. */
    public static List<ObjectRef> in(Event event) {
        return among(Json.payload(event, JsonNode.class)).toList();
    }

    private static Stream<ObjectRef> among(JsonNode node) {
        if (node.path("object").isTextual() && node.path("confidential").isBoolean()) {
            return Stream.of(new ObjectRef(
                    node.path("object").asText(),
                    node.path("name").asText(),
                    node.path("bytes").asLong(),
                    node.path("confidential").asBoolean()));
        }
        return node.valueStream().flatMap(ObjectRef::among);
    }
}
