package org.resight.tests.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.record.DamagedRecordException;
import org.resight.api.record.Event;
import org.resight.workflow.document.Reporting;
import org.resight.workflow.record.Lineage;
import org.resight.workflow.record.ObjectRef;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Verification;

class VerifyTest {
    @TempDir
    Path folder;

    Desk desk;
    RecordedRun run;

    @BeforeEach
    void recordARunAndANote() {
        desk = new Desk(folder);
        run = desk.run("filters=[{drop: [Whale100]}]", "sampler.draws=20");
        desk.records.note(run, "Checked");
    }

    @Test
    void anUntouchedStoreVerifies() {
        Verification checked = Verification.of(desk.records.store());
        checked.expect(run.head());
        assertThat(desk.events())
                .extracting(Event::type)
                .containsExactly(
                        "data-imported",
                        "filter-applied",
                        "run-started",
                        "run-finished",
                        "report-written",
                        "note-added");
        assertThat(checked.objects()).isEqualTo(desk.records.store().objects().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UPDATE events SET payload = REPLACE(payload, '"seed":1', '"seed":2') WHERE seq = 3 | event 3 (run-started) has been changed
            UPDATE events SET user_name = 'other' WHERE seq = 2                 | event 2 (filter-applied) has been changed
            UPDATE events SET logged_at = '2020-01-01T00:00:00.000Z' WHERE seq = 6 | event 6 (note-added) has been changed
            UPDATE events SET type = 'run-failed' WHERE seq = 4                 | event 4 (run-failed) has been changed
            UPDATE events SET run = 'abc' WHERE seq = 5                         | event 5 (report-written) has been changed
            DELETE FROM events WHERE seq = 1                                    | event 1 is missing
            DELETE FROM events WHERE seq = 2                                    | event 2 is missing
            DELETE FROM events WHERE seq = 2; UPDATE events SET seq = seq - 1 WHERE seq > 2 | event 2 (run-started) has been changed or moved
            UPDATE events SET seq = 5 - seq WHERE seq IN (2, 3)                 | event 2 (run-started) has been changed or moved
            INSERT INTO events SELECT 7, logged_at, user_name, type, run, payload_hash, previous, hash, payload FROM events WHERE seq = 4 | event 7 (run-finished)
            INSERT INTO events SELECT 0, logged_at, user_name, type, run, payload_hash, previous, hash, payload FROM events WHERE seq = 4 | event 0 (run-finished)
            DELETE FROM runs                                                    | the table of runs disagrees
            INSERT INTO runs VALUES (2, 'ffffffffffff')                         | about run ffffffffffff
            """)
    void anEditOfTheDatabaseIsNamed(String sql, String message) throws SQLException {
        desk.sql(sql);
        assertThatThrownBy(() -> Verification.of(desk.records.store()))
                .isInstanceOf(DamagedRecordException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anEventRehashedByItselfBreaksTheNextLink() throws SQLException {
        List<Event> events = desk.events();
        Event forged = Event.after(
                Optional.of(events.get(0)), Instant.EPOCH, "other", new Event.Entry("note-added", run.id(), "{}"));
        desk.sql("MERGE INTO events VALUES (2, '%s', 'other', 'note-added', '%s', '%s', '%s', '%s', '{}')"
                .formatted(forged.time(), run.id(), forged.payloadHash(), forged.previous(), forged.hash()));
        assertThatThrownBy(() -> Verification.of(desk.records.store()))
                .hasMessageContaining("event 3 (run-started) does not follow from event 2");
    }

    @Test
    void oneChangedByteOrAMissingFileIsCaughtInEveryObject() throws IOException {
        desk.records.store().put("left by a killed run".getBytes(UTF_8));
        Set<String> named = desk.records.run(run.id()).objects().stream()
                .map(ObjectRef::object)
                .collect(Collectors.toSet());
        assertThat(named).hasSizeGreaterThan(10);
        for (String hash : desk.records.store().objects()) {
            byte[] whole = Files.readAllBytes(desk.object(hash));
            byte[] changed = whole.clone();
            changed[changed.length / 2] ^= 1;
            Files.write(desk.object(hash), changed);
            assertThatThrownBy(() -> Verification.of(desk.records.store()))
                    .isInstanceOf(DamagedRecordException.class)
                    .hasMessageContaining(hash);
            Files.delete(desk.object(hash));
            if (named.contains(hash)) {
                assertThatThrownBy(() -> Verification.of(desk.records.store()))
                        .hasMessageContaining(hash)
                        .hasMessageContaining("is missing");
            }
            Files.write(desk.object(hash), whole);
        }
    }

    @Test
    void aCutTailIsCaughtOnlyByTheExpectedHash() throws SQLException {
        desk.sql("DELETE FROM events WHERE seq > 3");
        Verification checked = Verification.of(desk.records.store());
        assertThatThrownBy(() -> checked.expect(run.head()))
                .isInstanceOf(DamagedRecordException.class)
                .hasMessageContaining("cut short or rebuilt");
    }

    @Test
    void aRebuiltChainIsCaughtOnlyByTheExpectedHash() throws SQLException {
        List<Event> events = desk.events();
        desk.sql("DELETE FROM events; DELETE FROM runs");
        desk.records
                .store()
                .append(log -> events.stream()
                        .filter(event -> !event.type().equals(Event.FILTER_APPLIED))
                        .map(event -> new Event.Entry(event.type(), event.run(), event.payload()))
                        .toList());
        Verification checked = Verification.of(desk.records.store());
        assertThatThrownBy(() -> checked.expect(run.head())).isInstanceOf(DamagedRecordException.class);
    }

    @Test
    void theTableOfRunsCanBeRebuiltFromTheEvents() throws SQLException {
        desk.sql("DELETE FROM runs");
        desk.records.store().rebuildDerived();
        assertThat(Verification.of(desk.records.store()).runs()).isEqualTo(1);
        assertThat(desk.records.run("latest").id()).isEqualTo(run.id());
    }

    @Test
    void theLineageSaysWhatAFilterRemovedAndNamesAnimalsOnlyOnRequest() {
        assertThat(new Lineage(desk.records, run, true).stages().toString())
                .contains("It removed 1 animal: Whale100.", "That left 59 animals");
        assertThat(new Lineage(desk.records, run, false).stages().toString())
                .contains("It removed 1 animal.")
                .doesNotContain("Whale100");
    }

    @Test
    void aReportNeverReplacesAnInput() throws IOException {
        Path input = Files.copy(folder.resolve("animals.csv"), folder.resolve("summary.csv"));
        Reporting reporting = new Reporting(ListedPlugins.BUILT_IN, desk.records);
        reporting.write(
                run, reporting.results(run), reporting.reports(desk.assessment().reports()), folder, Desk.TWO);
        assertThat(input).hasSameBinaryContentAs(folder.resolve("animals.csv"));
        assertThat(folder.resolve("report-summary.csv")).hasSameBinaryContentAs(folder.resolve("out/summary.csv"));
    }
}
