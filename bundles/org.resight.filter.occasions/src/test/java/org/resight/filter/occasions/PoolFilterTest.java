package org.resight.filter.occasions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.Finding;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Dataset;
import org.resight.api.data.LifeWindow;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Options;

class PoolFilterTest {
    private static final Animal CALF = Animal.of("calf", CaptureHistory.parse("0001."))
            .withCatalog(new CatalogEntry(2003, null, null, null, null));
    private static final Animal ADULT = Animal.of("adult", CaptureHistory.parse("AB00."))
            .withCatalog(new CatalogEntry(null, 2002, null, null, null));
    private static final Dataset DATA = Dataset.of(Occasion.years(2000, 5), List.of(CALF, ADULT))
            .withBirths(List.of(new Births(2001, 1, 0), new Births(2002, 2, 1), new Births(2003, 4, 0)));

    private final List<Finding> findings = new ArrayList<>();

    private Dataset pool(Map<String, ?> given) {
        PoolFilter filter = new PoolFilter();
        return filter.apply(DATA, Options.of(filter, given), findings::add);
    }

    @Test
    void anAnimalSeenAtAnyOccasionOfASpanIsSeen() {
        Dataset pooled = pool(Map.of("spans", 2));
        assertThat(pooled.labels()).containsExactly("2000-2001", "2002-2003", "2004");
        assertThat(pooled.occasions()).extracting(Occasion::time).containsExactly(2001.0, 2003.0, 2004.0);
        assertThat(pooled.animals())
                .extracting(Animal::history)
                .containsExactly(CaptureHistory.parse("01."), CaptureHistory.parse("B0."));
        assertThat(findings).extracting(Finding::code).containsExactly("unequal-pools", "events-conflict");
        assertThat(pool(Map.of("spans", List.of("2000..2001", "2002-2003")))).isEqualTo(pooled);
    }

    @Test
    void birthsAreSummedOnlyOverSpansThatAreCountedInFull() {
        assertThat(pool(Map.of("spans", 2)).births()).containsExactly(new Births(2003, 6, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"first", "middle", "last"})
    void birthsAndDeathsWithinASpanFallOnItsOccasion(String time) {
        Dataset pooled = pool(Map.of("spans", 2, "time", time));
        assertThat(pooled.animals().stream()
                        .map(animal -> LifeWindow.of(animal, pooled.occasions()).orElseThrow()))
                .containsExactly(new LifeWindow(1, 1, 1, 2), new LifeWindow(0, 0, 1, 1));
    }

    @Test
    void spansThatOverlapOrLeaveTheStudyAreRefused() {
        assertThatThrownBy(() -> pool(Map.of("spans", List.of("2000..2002", "2002..2003"))))
                .hasMessageContaining("overlaps");
        assertThatThrownBy(() -> pool(Map.of("spans", "2003..2009"))).hasMessageContaining("unknown occasion '2009'");
        assertThatThrownBy(() -> pool(Map.of("spans", 5))).hasMessageContaining("one occasion");
    }
}
