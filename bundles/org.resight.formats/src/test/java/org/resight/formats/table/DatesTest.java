package org.resight.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.Finding;
import org.resight.api.plugin.Options;
import org.resight.formats.SurveyYear;

class DatesTest {
    private final List<Finding> findings = new ArrayList<>();

    private DateSpan first(Map<String, ?> given, String... cells) {
        Options options = Options.of("dates", List.of(Dates.ORDER, Dates.CENTURY), given);
        Dates dates = new Dates(new Header(List.of("date"), options), options);
        List<Row> rows = IntStream.range(0, cells.length)
                .mapToObj(i -> new Row(i + 2, List.of(cells[i])))
                .toList();
        rows.forEach(row -> dates.add(row, 0));
        dates.settle(findings::add);
        return dates.of(rows.get(0), 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-04-25", "2020/4/25", "20200425", "2020-04-25T23:30:00-05:00", "2020-04-25 9:05", "25/04/2020",
                        "4/25/2020 1:30 PM", "25.04.2020", "25 Apr 2020",
                "25-APR-20", "April 25, 2020", "Saturday, 25th April 2020", "25apr2020", "4/25/20", "43946", "43946.75",
                        "43946,5", "2020-Apr-25"
            })
    void usualSpellingsGiveTheSameDay(String cell) {
        assertThat(first(Map.of(), cell)).isEqualTo(DateSpan.of(2020, 4, 25));
    }

    @Test
    void anAmbiguousDateIsRefusedUnlessAnotherDateOrTheOptionSettlesIt() {
        assertThatThrownBy(() -> first(Map.of(), "03/04/2020"))
                .hasMessageContainingAll("row 2", "'03/04/2020'", "'date_order'");
        assertThat(first(Map.of(), "03/04/2020", "12/31/2020")).isEqualTo(DateSpan.of(2020, 3, 4));
        assertThat(first(Map.of("date_order", "dmy"), "03/04/2020")).isEqualTo(DateSpan.of(2020, 4, 3));
        assertThat(findings).isEmpty();
    }

    @Test
    void datesInTwoOrdersAreRefusedWithBothRows() {
        assertThatThrownBy(() -> first(Map.of(), "25/04/2020", "04/26/2020")).hasMessageContainingAll("row 3", "row 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-02-29", "31/31/2020", "spring", "12:30", "1/2/345", "0202-01-01"})
    void whatIsNoDateIsRefused(String cell) {
        assertThatThrownBy(() -> first(Map.of(), cell)).hasMessageContaining("must be a date that exists");
    }

    @ParameterizedTest
    @CsvSource({"03.04.2020, date-order-assumed", "25/04/20, century-assumed", "43946, serial-dates"})
    void eachAssumptionIsAFinding(String cell, String code) {
        first(Map.of(), cell);
        assertThat(findings).extracting(Finding::code).containsExactly(code);
    }

    @Test
    void aPartialDateHasASurveyYearOnlyIfItLiesInOne() {
        SurveyYear winter = new SurveyYear(MonthDay.of(12, 1));
        assertThat(first(Map.of(), "Dec 2019").yearIn(winter)).hasValue(2020);
        assertThat(first(Map.of(), "2019").yearIn(winter)).isEmpty();
        assertThat(first(Map.of(), "2019").yearIn(SurveyYear.CALENDAR)).hasValue(2019);
    }
}
