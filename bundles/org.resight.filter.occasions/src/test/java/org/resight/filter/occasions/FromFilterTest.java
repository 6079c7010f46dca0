package org.resight.filter.occasions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.LifeWindow;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Options;

class FromFilterTest {
    private static Dataset from(Map<String, ?> given) {
        FromFilter filter = new FromFilter();
        Dataset data = Dataset.of(
                        Occasion.years(2000, 4),
                        List.of(
                                Animal.of("gone", CaptureHistory.parse("1000")),
                                Animal.of("back", CaptureHistory.parse("1001"))))
                .withBirths(List.of(new Births(2000, 1, 0), new Births(2001, 2, 0)));
        return filter.apply(data, Options.of(filter, given), Findings.IGNORED);
    }

    @Test
    void earlierOccasionsGoWithTheirBirthsAndTheAnimalsNotSeenSince() {
        Dataset data = from(Map.of("year", 2001));
        assertThat(data.labels()).containsExactly("2001", "2002", "2003");
        assertThat(data.animals()).extracting(Animal::id).containsExactly("back");
        assertThat(data.births()).containsExactly(new Births(2001, 2, 0));
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 2"})
    void anEarlierSightingShowsThatTheAnimalWasAliveAtTheStart(boolean used, int firstAlive) {
        Dataset data = from(Map.of("year", 2001, "earlier_sightings", used));
        assertThat(LifeWindow.of(data.animals().get(0), data.occasions())
                        .orElseThrow()
                        .firstAlive())
                .isEqualTo(firstAlive);
    }
}
