package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Options;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.PluginFaultException;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Verification;

class FaultyModelTest {
    @TempDir
    Path folder;

    private RecordedRun run(LogDensity density, double value) {
        Desk desk = new Desk(folder);
        try {
            return desk.run(
                    ListedPlugins.BUILT_IN.with(Kind.MODEL, new Faulty(density, value)),
                    desk.assessment("model={type: faulty}", "reports=[csv, html]"));
        } finally {
            assertThat(Verification.of(desk.records.store()).runs()).isEqualTo(1);
        }
    }

    @Test
    void aDensityThatThrowsIsLaidAtTheModelsDoor() {
        assertThatThrownBy(() -> run(position -> position[7], 1))
                .isInstanceOf(PluginFaultException.class)
                .hasMessageContaining("'faulty' 1 failed in its log density");
    }

    @Test
    void aDensityThatIsNeverANumberStopsTheRunByName() {
        assertThatThrownBy(() -> run(position -> Double.NaN, 1))
                .hasMessageContaining("the model 'faulty'")
                .hasMessageContaining("NaN");
    }

    @Test
    void aDensityOrAVariableThatIsSometimesNoNumberIsWarnedOfByName() {
        assertThat(run(position -> position[0] > 1 ? Double.NaN : -position[0] * position[0], Double.NaN)
                        .findings())
                .filteredOn(finding -> finding.message().contains("model 'faulty'"))
                .extracting(Finding::code)
                .containsExactly("undefined-density", "undefined-draws");
    }

    private record Faulty(LogDensity density, double value) implements Model, Posterior {
        @Override
        public Descriptor descriptor() {
            return new Descriptor("faulty", "1", "Goes wrong.", "");
        }

        @Override
        public Posterior posterior(Dataset data, Options options, Findings findings) {
            return this;
        }

        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public List<Variable> variables() {
            return List.of(new Variable("x", Variable.Role.PARAMETER));
        }

        @Override
        public Quantities quantities() {
            return (position, random, values) -> values[0] = position[0] > 0 ? value : position[0];
        }
    }
}
