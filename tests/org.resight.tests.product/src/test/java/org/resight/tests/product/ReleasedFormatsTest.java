package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.record.Event;
import org.resight.workflow.archive.Imported;
import org.resight.workflow.record.EventText;
import org.resight.workflow.record.Lineage;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Verification;
import org.resight.workflow.run.Replay;

/** A store and an archive of each format must open, whole, in every later release. Never write these fixtures anew. */
class ReleasedFormatsTest {
    private static final Path FIXTURES = Product.ROOT.resolve("tests/org.resight.tests.product/src/test/resources");

    @TempDir
    Path folder;

    @Test
    void aStoreOfFormatOneOpensWholeAndTakesNewRuns() throws IOException {
        Zips.unpack(FIXTURES.resolve("store-1.zip"), folder.resolve(".resight"));
        Desk desk = new Desk(folder);
        assertThat(desk.events())
                .extracting(Event::type)
                .contains(
                        Event.DATA_IMPORTED,
                        Event.FILTER_APPLIED,
                        Event.RUN_STARTED,
                        Event.RUN_FINISHED,
                        Event.RUN_CANCELLED,
                        Event.RUN_IMPORTED,
                        Event.REPORT_WRITTEN,
                        Event.REPLICATES_FITTED,
                        Event.AUDIT_MADE);
        assertWhole(desk);
        desk.run("sampler.draws=20");
        Verification.of(desk.records.store()).expect(expected("head"));
    }

    @Test
    void anArchiveOfFormatOneOpensWhole() throws IOException {
        Desk desk = new Desk(folder);
        Imported.read(desk.records.store(), FIXTURES.resolve("archive-1.zip"));
        assertWhole(desk);
    }

    private void assertWhole(Desk desk) throws IOException {
        Verification.of(desk.records.store()).expect(expected("head"));
        for (String id : desk.records.store().read(log -> log.runs("", 100))) {
            RecordedRun any = desk.records.run(id);
            any.events().forEach(EventText::of);
            if (any.isFinished() || !any.isFit()) {
                assertThat(desk.results(any).sections()).isNotEmpty();
            }
        }
        RecordedRun run = desk.records.run(expected("run"));
        assertThat(desk.results(run).headline().get(0)).isEqualTo(expected("headline"));
        assertThat(new Lineage(desk.records, run, true).afterwards().toString()).contains("A note");
        assertThat(Replay.of(ListedPlugins.BUILT_IN, desk.records, run, Desk.TWO)
                        .verdict())
                .isNotEqualTo(Replay.Verdict.DISAGREES);
    }

    private static String expected(String key) throws IOException {
        return new ObjectMapper()
                .readTree(FIXTURES.resolve("format-1.json").toFile())
                .get(key)
                .asText();
    }
}
