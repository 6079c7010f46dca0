package org.resight.importer.noaa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Finding;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.data.LifeWindow;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;
import org.resight.tests.support.ReferenceData;

class NoaaImporterTest {
    private final List<Finding> findings = new ArrayList<>();

    private Dataset read(int vintage) {
        NoaaImporter importer = new NoaaImporter();
        Source source = Source.read(ReferenceData.file("data/right-whale/NARW_JS_inputs_" + vintage + ".Rdata"));
        return importer.read(source, Options.of(importer, Map.of()), Dataset.EMPTY, findings::add);
    }

    @ParameterizedTest
    @CsvSource({"2022, 747, false", "2023, 763, true", "2024, 761, true"})
    void eachVintageHasTheSightingsThatNoaaPublishesAsCsv(int vintage, int whales, boolean identified)
            throws IOException {
        Dataset data = read(vintage);
        List<String> lines =
                Files.readAllLines(ReferenceData.file("data/right-whale/sightings_NARW_1990-" + vintage + ".csv"));
        assertThat(data.animals()).hasSize(whales);
        assertThat(data.identified()).isEqualTo(identified);
        assertThat(data.delayedMarking()).isTrue();
        assertThat(data.animals().stream()
                        .map(whale -> String.join(",", whale.history().events()))
                        .toList())
                .isEqualTo(lines.subList(1, lines.size()));
    }

    @Test
    void theKnownStatesGiveThePublishedMinimumNumberAlive() {
        Dataset data = read(2024);
        int[] alive = new int[data.occasions().size()];
        for (Animal whale : data.animals()) {
            LifeWindow window = LifeWindow.of(whale, data.occasions()).orElseThrow();
            assertThat(window.isPossible()).isTrue();
            IntStream.rangeClosed(window.firstAlive(), window.lastAlive()).forEach(t -> alive[t]++);
        }
        assertThat(List.of(alive[0], alive[21], alive[34])).containsExactly(263, 478, 354);
    }

    @Test
    void agesThatContradictTheCatalogueAreAFinding() {
        read(2024);
        assertThat(findings).extracting(Finding::code).containsExactly("augmented-rows", "age-contradicts-catalog");
        assertThat(findings.get(1).animals()).hasSize(36);
    }

    @Test
    void provenYearsThatContradictTheCatalogueAreAFinding() {
        read(2023);
        assertThat(findings).extracting(Finding::code).contains("proven-contradicts-catalog");
    }
}
