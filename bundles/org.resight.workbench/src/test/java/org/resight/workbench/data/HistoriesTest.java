package org.resight.workbench.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;

class HistoriesTest {
    private static final Animal AGED = Animal.of("aged", CaptureHistory.parse("001.10"))
            .withCatalog(new CatalogEntry(2001, 2004, null, null, null));
    private static final Animal OTHER = Animal.of("other", CaptureHistory.parse("010100"));
    private static final Dataset DATA = Dataset.of(Occasion.years(2000, 6), List.of(AGED, OTHER));

    @Test
    void cellsFollowFromTheSightingsAndTheCatalogue() {
        Histories histories = new Histories("", "", DATA, DATA);

        assertThat(histories.cells(histories.rows().get(0)))
                .hasToString("[ABSENT, ALIVE, SEEN, NOT_SAMPLED, SEEN, DEAD]");
        assertThat(histories.cells(histories.rows().get(1)))
                .hasToString("[UNKNOWN, SEEN, ALIVE, SEEN, UNKNOWN, UNKNOWN]");
        assertThat(histories.isFiltering()).isFalse();
    }

    @Test
    void aFilterIsSeenToRemoveAnimalsYearsAndSightings() {
        Dataset after = Dataset.of(Occasion.years(2001, 5), List.of(OTHER.withHistory(CaptureHistory.parse("10000"))));
        Histories histories = new Histories("", "", DATA, after);

        assertThat(IntStream.range(0, 6)
                        .filter(t -> histories.isLost(histories.rows().get(0), t)))
                .hasSize(6);
        assertThat(IntStream.range(0, 6)
                        .filter(t -> histories.isLost(histories.rows().get(1), t)))
                .containsExactly(0, 3);
    }
}
