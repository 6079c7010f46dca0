package org.resight.workflow.record;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.resight.api.document.Block;
import org.resight.api.model.Convergence;
import org.resight.api.record.DamagedRecordException;
import org.resight.api.record.Event;

/**
 * The record's canonical JSON: no spaces, fields in alphabetical order, and options in the order that gave the result.
 * It is read only into the plain records that the caller names and the blocks of a report: stored text cannot name
 * any other class.
 */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL))
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .addMixIn(Block.class, Tagged.class)
            .addMixIn(Convergence.class, Extended.class)
            .registerSubtypes(Block.class.getPermittedSubclasses())
            .build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "block")
    private interface Tagged {}

    /** The API knows no JSON, so a field that one of its records gained after a release is marked here. */
    interface Extended {
        @MayBeAbsent
        @Nullable
        String maximum();
    }

    private Json() {}

    /** Jackson takes some tenths of a second to study the records of a run, which this lets it do ahead of need. */
    public static void studyRecords() {
        for (Class<?> type : List.of(
                Payloads.DataImported.class,
                Details.class,
                Payloads.RunStarted.class,
                StoredResults.class,
                Payloads.RunFinished.class)) {
            MAPPER.writerFor(type);
            MAPPER.readerFor(type);
        }
        for (Class<?> block : Block.class.getPermittedSubclasses()) {
            MAPPER.writerFor(block);
            MAPPER.readerFor(block);
        }
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("cannot write " + value.getClass() + " as JSON", e);
        }
    }

    /** For files that people may open. */
    public static String pretty(Object value) {
        return MAPPER.valueToTree(value).toPrettyString().replace("\r\n", "\n") + "\n";
    }

    /** Reads stored text; {@code what} names it if it is damaged. */
    public static <T> T read(String text, Class<T> type, String what) {
        try {
            T value = MAPPER.readValue(text, type);
            if (value == null) {
                throw new DamagedRecordException(what + " is empty.");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new DamagedRecordException(what + " cannot be read: " + e.getOriginalMessage(), e);
        }
    }

    /** An event's payload, once it is sure that the event is as it was written. */
    public static <T> T payload(Event event, Class<T> type) {
        Chain.requireWhole(event);
        String payload = event.payload();
        if (payload == null) {
            throw new DamagedRecordException(event.name() + " lacks its payload.");
        }
        return read(payload, type, event.name());
    }
}
