package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.model.Draws;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Target;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.api.record.Event;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.PluginFaultException;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.Lineage;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Verification;
import org.resight.workflow.run.Replay;

class ReplayTest {
    private static final ListedPlugins PLUGINS = ListedPlugins.BUILT_IN;

    @TempDir
    Path folder;

    Desk desk;
    RecordedRun run;

    @BeforeEach
    void recordARunAndDeleteItsFiles() throws IOException {
        desk = new Desk(folder);
        run = desk.run("filters=[{drop: [Whale100, Whale101]}, {through: 2017}]", "model.augment=");
        Files.delete(folder.resolve("animals.csv"));
        Files.move(folder.resolve("assessment.yaml"), folder.resolve("moved.yaml"));
    }

    private Replay replay(Plugins plugins) {
        return Replay.of(plugins, desk.records, desk.records.run(run.id()), Execution.SERIAL);
    }

    /** The real sampler with another seed, which is what other rounding amounts to; and with its positions shifted. */
    private static Sampler drifting(double shift) {
        Sampler real = PLUGINS.named(Kind.SAMPLER, "nuts", "");
        return new Sampler() {
            @Override
            public Descriptor descriptor() {
                return real.descriptor();
            }

            @Override
            public List<Option<?>> options() {
                return real.options();
            }

            @Override
            public Sample sample(Target target, Options options, long seed, Execution execution, Findings findings) {
                Sample sample = real.sample(target, options, seed + 1, execution, findings);
                Draws positions = sample.positions();
                double[][] columns = positions.names().stream()
                        .map(name -> Arrays.stream(positions.column(name))
                                .map(x -> x + shift)
                                .toArray())
                        .toArray(double[][]::new);
                return new Sample(
                        new Draws(positions.names(), positions.chains(), positions.iterations(), columns),
                        sample.statistics());
            }
        };
    }

    @Test
    void theRecordAloneGivesTheSameDrawsOnOtherThreadsAndChangesNothing() {
        List<Event> before = desk.events();
        assertThat(replay(PLUGINS).verdict()).isEqualTo(Replay.Verdict.IDENTICAL);
        assertThat(desk.events()).isEqualTo(before);
    }

    @Test
    void anotherBuildIsNamedAndJudgedByMonteCarloError() {
        Replay replay = replay(PLUGINS.rebuilt().with(Kind.SAMPLER, drifting(0)));
        assertThat(replay.verdict()).isEqualTo(Replay.Verdict.AGREES);
        assertThat(replay.remarks().get(0)).contains("these jars differ: all");
        assertThat(replay(PLUGINS.rebuilt().with(Kind.SAMPLER, drifting(0.15))).verdict())
                .isEqualTo(Replay.Verdict.DISAGREES);
    }

    @Test
    void theSameBuildMustGiveTheSameDraws() {
        assertThat(replay(PLUGINS.with(Kind.SAMPLER, drifting(0))).verdict()).isEqualTo(Replay.Verdict.DISAGREES);
    }

    @Test
    void aFilterThatNowActsDifferentlyIsADisagreement() {
        Filter real = PLUGINS.named(Kind.FILTER, "drop", "");
        Replay replay = replay(PLUGINS.rebuilt().with(Kind.FILTER, new Filter() {
            @Override
            public Descriptor descriptor() {
                return new Descriptor("drop", "9", "Drops nothing.", "");
            }

            @Override
            public List<Option<?>> options() {
                return real.options();
            }

            @Override
            public Dataset apply(Dataset data, Options options, Findings findings) {
                return data;
            }
        }));
        assertThat(replay.verdict()).isEqualTo(Replay.Verdict.DISAGREES);
        assertThat(String.join(" ", replay.remarks()))
                .contains("the plugin 'drop' was version", "the replay added 2 animals");
    }

    @Test
    void aMissingPluginIsNamed() {
        assertThatThrownBy(() -> replay(PLUGINS.without(Kind.MODEL, "jolly-seber")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the model 'jolly-seber'")
                .hasMessageContaining("not installed");
    }

    @Test
    void aHeadlineThatDoesNotFollowFromTheDrawsIsADisagreement() throws SQLException {
        List<Event> events = desk.events();
        desk.sql("DELETE FROM events; DELETE FROM runs");
        desk.records
                .store()
                .append(log -> events.stream()
                        .map(event -> new Event.Entry(
                                event.type(),
                                event.run(),
                                event.payload().replace("\"headline\":[", "\"headline\":[\"All is well.\",")))
                        .toList());
        assertThat(replay(PLUGINS).verdict()).isEqualTo(Replay.Verdict.DISAGREES);
    }

    @Test
    void aPluginThatThrowsIsNamedAndItsRunIsRecordedAsFailed() {
        Plugins broken = PLUGINS.with(Kind.SAMPLER, new Sampler() {
            @Override
            public Descriptor descriptor() {
                return new Descriptor("brittle", "2", "Breaks.", "");
            }

            @Override
            public Sample sample(Target target, Options options, long seed, Execution execution, Findings findings) {
                throw new ArithmeticException("oops");
            }
        });
        Assessment assessment = new Desk(folder).assessment("sampler={type: brittle}");
        assertThatThrownBy(() -> desk.run(broken, assessment))
                .isInstanceOf(PluginFaultException.class)
                .hasMessageContaining("'brittle' 2");
        assertThat(new Lineage(desk.records, desk.records.run("latest"), true)
                        .origin()
                        .toString())
                .contains("Status: failed", "oops");
        assertThat(Verification.of(desk.records.store()).runs()).isEqualTo(2);
    }
}
