package org.resight.provenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.BadInputException;
import org.resight.api.record.DamagedRecordException;
import org.resight.api.record.Event;
import org.resight.api.record.Query;
import org.resight.api.record.Store;

class H2StoreTest {
    @TempDir
    Path folder;

    private static List<Event> add(Store store, String type, String run) {
        return store.append(log -> List.of(new Event.Entry(type, run, "{}")));
    }

    private static List<Long> places(Store store, Query query) {
        return store.read(log -> log.find(query)).stream().map(Event::seq).toList();
    }

    @Test
    void eventsAreFoundByRunTypeAndTime() {
        Store store = new H2Stores().at(folder);
        add(store, "a", "ab1");
        Instant second = Instant.parse(add(store, "b", "ab2").get(0).time());
        add(store, "a", "c'; --");
        assertThat(places(store, Query.ALL.ofTypes(List.of("a")))).containsExactly(1L, 3L);
        assertThat(places(store, Query.ALL.ofRun("c'; --"))).containsExactly(3L);
        assertThat(places(store, Query.ALL.newest(2))).containsExactly(2L, 3L);
        assertThat(places(store, Query.ALL.since(second))).containsExactly(2L, 3L);
        assertThat(places(store, Query.ALL.until(second))).containsExactly(1L);
        assertThat(store.<List<String>>read(log -> log.runs("ab", 5))).containsExactly("ab2", "ab1");
    }

    @Test
    void aBatchGoesInWholeOrNotAtAll() {
        Store store = new H2Stores().at(folder);
        add(store, "a", "r");
        assertThatThrownBy(() -> store.append(log -> Arrays.asList(new Event.Entry("b", "r", "{}"), null)))
                .isInstanceOf(NullPointerException.class);
        assertThat(places(store, Query.ALL)).containsExactly(1L);
    }

    @Test
    void anOlderStoreIsMigratedOnACopyAndANewerOneIsLeftUntouched() throws IOException {
        Store old = new H2Stores().at(folder);
        List<Event> events = add(old, "a", "r");
        byte[] before = Files.readAllBytes(folder.resolve("events-1.mv.db"));

        Store broken = new H2Store(folder, new StoreFormat(List.of("DROP TABLE runs; NO SUCH STATEMENT")));
        assertThatThrownBy(() -> places(broken, Query.ALL)).isInstanceOf(DamagedRecordException.class);
        assertThat(old.<List<String>>read(log -> log.runs("", 1))).containsExactly("r");

        Store later = new H2Store(
                folder,
                new StoreFormat(
                        List.of("ALTER TABLE runs ADD title VARCHAR", "CREATE INDEX by_title ON runs (title)")));
        assertThat(later.<List<Event>>read(log -> log.find(Query.ALL))).isEqualTo(events);
        assertThat(add(later, "b", "s").get(0).previous())
                .isEqualTo(events.get(0).hash());
        assertThat(folder.resolve("format")).hasContent("resight-store 3");

        byte[] newer = Files.readAllBytes(folder.resolve("events-3.mv.db"));
        assertThatThrownBy(() -> add(old, "c", "t"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("has format 3");
        assertThatThrownBy(() -> old.put(new byte[1])).isInstanceOf(BadInputException.class);
        assertThat(folder.resolve("events-1.mv.db")).hasBinaryContent(before);
        assertThat(folder.resolve("events-3.mv.db")).hasBinaryContent(newer);
    }

    @Test
    void aLostLogIsDamageAndNoNewStore() throws IOException {
        Store store = new H2Stores().at(folder);
        add(store, "a", "r");
        Files.delete(folder.resolve("events-1.mv.db"));
        assertThatThrownBy(() -> add(store, "b", "r"))
                .isInstanceOf(DamagedRecordException.class)
                .hasMessageContaining("missing");
    }
}
