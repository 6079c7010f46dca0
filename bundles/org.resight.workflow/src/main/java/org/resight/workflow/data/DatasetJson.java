package org.resight.workflow.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Sha256;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;

/**
 * A dataset as the record keeps it. Equal data give equal bytes, wherever in a file their rows stood, so the hash of
 * the bytes names the dataset. The first line holds all but the animals, and each further line one animal.
 */
public final class DatasetJson {
    static final String NAME = "resight-dataset ";
    private static final String FORMAT = NAME + 1;
    /** For data with reserved covariates, such as sessions and deaths, which a reader of format 1 would take for the user's. */
    private static final String FORMAT_RESERVED = NAME + 2;

    private static final byte[] BEFORE_ID = "{\"id\":".getBytes(StandardCharsets.UTF_8);
    private static final JsonFactory FACTORY = new JsonFactory();

    private DatasetJson() {}

    public static String hash(Dataset data) {
        return Sha256.ofWritten(bytes -> write(data, bytes));
    }

    public static byte[] encode(Dataset data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(data, bytes);
        return bytes.toByteArray();
    }

    private static void write(Dataset data, OutputStream bytes) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.setRootValueSeparator(null);
            head(data, json);
            json.flush();
            line.writeTo(bytes);
            Animal written = null;
            byte[] rest = {};
            for (Animal animal : data.animals()) {
                // Copies differ only in their ids, which come first.
                if (written == null || !animal.isCopyOf(written)) {
                    line.reset();
                    withoutId(animal, json);
                    json.flush();
                    rest = line.toByteArray();
                    written = animal;
                }
                bytes.write(BEFORE_ID);
                line.reset();
                json.writeString(animal.id());
                json.flush();
                line.writeTo(bytes);
                bytes.write(',');
                bytes.write(rest, 1, rest.length - 1);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void head(Dataset data, JsonGenerator json) throws IOException {
        json.writeStartObject();
        boolean reserved = data.occasions().stream()
                        .anyMatch(occasion -> occasion.ownCovariates().size()
                                < occasion.covariates().size())
                || data.count(animal -> animal.ownCovariates().size()
                                < animal.covariates().size())
                        > 0;
        json.writeStringField("format", reserved ? FORMAT_RESERVED : FORMAT);
        json.writeArrayFieldStart("occasions");
        for (Occasion occasion : data.occasions()) {
            json.writeStartObject();
            json.writeStringField("label", occasion.label());
            json.writeNumberField("time", occasion.time());
            json.writeBooleanField("sampled", occasion.sampled());
            covariates(occasion.covariates(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("births");
        for (Births births : data.births()) {
            json.writeArray(new int[] {births.year(), births.born(), births.lost()}, 0, 3);
        }
        json.writeEndArray();
        json.writeBooleanField("identified", data.identified());
        json.writeObjectField("delayedMarking", data.delayedMarking());
        json.writeStringField("unseenCode", data.unseenCode());
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private static void withoutId(Animal animal, JsonGenerator json) throws IOException {
        json.writeStartObject();
        List<String> events = animal.history().events();
        json.writeFieldName("history");
        char[] characters = new char[events.size()];
        boolean single = true;
        for (int t = 0; t < characters.length && single; t++) {
            String event = events.get(t);
            single = event.length() == 1;
            characters[t] = single ? event.charAt(0) : ' ';
        }
        if (single) {
            json.writeString(characters, 0, characters.length);
        } else {
            json.writeArray(events.toArray(String[]::new), 0, events.size());
        }
        json.writeStringField("sex", animal.sex().name());
        json.writeBooleanField("lost", animal.lostOnCapture());
        covariates(animal.covariates(), json);
        CatalogEntry entry = animal.catalog();
        years(
                "catalog",
                json,
                entry.birthYear(),
                entry.deathYear(),
                entry.firstYear(),
                entry.lastYear(),
                entry.firstCalvingYear());
        KnownStates states = animal.states();
        years(
                "states",
                json,
                states.notEnteredBefore(),
                states.aliveFrom(),
                states.aliveThrough(),
                states.deadAfter(),
                states.ageZero(),
                states.provenFrom());
        json.writeArrayFieldStart("encounters");
        for (Encounter encounter : animal.encounters()) {
            json.writeStartArray();
            json.writeString(encounter.date().toString());
            json.writeNumber(encounter.year());
            json.writeString(encounter.label());
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private static void years(String name, JsonGenerator json, @Nullable Integer... years) throws IOException {
        json.writeArrayFieldStart(name);
        for (Integer year : years) {
            json.writeObject(year);
        }
        json.writeEndArray();
    }

    private static void covariates(Map<String, Covariate> covariates, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("covariates");
        for (Map.Entry<String, Covariate> entry :
                (covariates.size() < 2 ? covariates : new TreeMap<>(covariates)).entrySet()) {
            if (entry.getValue() instanceof Covariate.Numeric numeric) {
                json.writeNumberField(entry.getKey(), numeric.value());
            } else {
                json.writeStringField(entry.getKey(), entry.getValue().text());
            }
        }
        json.writeEndObject();
    }

    public static Dataset decode(InputStream in) {
        try (JsonParser parser = new ObjectMapper().createParser(in)) {
            JsonNode head = parser.readValueAsTree();
            if (head == null
                    || !List.of(FORMAT, FORMAT_RESERVED)
                            .contains(head.path("format").asText())) {
                throw new BadInputException(
                        "is not a dataset of the format '" + FORMAT + "' or '" + FORMAT_RESERVED + "'.");
            }
            List<Animal> animals = new ArrayList<>();
            while (parser.nextToken() == JsonToken.START_OBJECT) {
                animals.add(animal(parser.<JsonNode>readValueAsTree()));
            }
            JsonNode marking = head.path("delayedMarking");
            return new Dataset(
                    each(
                            head.path("occasions"),
                            node -> new Occasion(
                                    node.path("label").asText(),
                                    node.path("time").asDouble(),
                                    node.path("sampled").asBoolean(),
                                    covariates(node))),
                    animals,
                    each(
                            head.path("births"),
                            node -> new Births(
                                    node.path(0).asInt(),
                                    node.path(1).asInt(),
                                    node.path(2).asInt())),
                    head.path("identified").asBoolean(),
                    marking.isBoolean() ? marking.asBoolean() : null,
                    head.path("unseenCode").asText());
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw new BadInputException("is not a whole dataset: " + e.getMessage(), e);
        }
    }

    private static Animal animal(JsonNode node) {
        JsonNode history = node.path("history");
        JsonNode catalog = node.path("catalog");
        JsonNode states = node.path("states");
        return new Animal(
                node.path("id").asText(),
                history.isArray()
                        ? new CaptureHistory(
                                each(history, event -> event.asText().intern()))
                        : CaptureHistory.parse(history.asText()),
                Sex.valueOf(node.path("sex").asText()),
                node.path("lost").asBoolean(),
                covariates(node),
                new CatalogEntry(
                        year(catalog, 0), year(catalog, 1), year(catalog, 2), year(catalog, 3), year(catalog, 4)),
                new KnownStates(
                        year(states, 0),
                        year(states, 1),
                        year(states, 2),
                        year(states, 3),
                        year(states, 4),
                        year(states, 5)),
                each(
                        node.path("encounters"),
                        seen -> new Encounter(
                                LocalDate.parse(seen.path(0).asText()),
                                seen.path(1).asInt(),
                                seen.path(2).asText())),
                0);
    }

    private static @Nullable Integer year(JsonNode years, int index) {
        return years.path(index).isInt() ? years.path(index).asInt() : null;
    }

    private static Map<String, Covariate> covariates(JsonNode owner) {
        Map<String, Covariate> covariates = new HashMap<>();
        owner.path("covariates")
                .forEachEntry((name, value) -> covariates.put(
                        name,
                        value.isNumber()
                                ? new Covariate.Numeric(value.asDouble())
                                : new Covariate.Level(value.asText())));
        return covariates;
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        return array.valueStream().map(reader).toList();
    }
}
