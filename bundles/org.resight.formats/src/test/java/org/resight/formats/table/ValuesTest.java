package org.resight.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.resight.api.Findings;
import org.resight.api.data.Covariate;

class ValuesTest {
    @Test
    void digitsAreANumberOnlyWhileADoubleHoldsThem() {
        assertThat(Values.isNumber("9".repeat(308))).isTrue();
        assertThat(Values.isNumber("1" + "0".repeat(308))).isTrue();
        assertThat(Values.isNumber("9".repeat(309))).isFalse();
    }

    @Test
    void signsAndPointsAloneAreNoNumber() {
        assertThat(new String[] {"", "-", ".", "-.", "1.2.3", "1-2"}).noneMatch(Values::isNumber);
        assertThat(new String[] {"-.5", "5.", "\u22121.5", "1.234.567", "1,5"}).allMatch(Values::isNumber);
    }

    @Test
    void oneClearCellSettlesTheMarkOfTheDoubtfulOnes() {
        assertThat(first("129.884", "99.5")).isEqualTo(new Covariate.Numeric(129.884));
        assertThat(first("129.884", "99,5")).isEqualTo(new Covariate.Numeric(129_884));
        assertThat(first("129.884", "130.500")).isEqualTo(new Covariate.Numeric(129.884));
        assertThatThrownBy(() -> first("129,884", "130,500")).hasMessageContaining("decimals or thousands");
    }

    private static Covariate first(String... cells) {
        Values values = new Values("mass", Optional.empty(), Optional.empty());
        for (int row = 0; row < cells.length; row++) {
            values.add(cells[row], row + 1);
        }
        return values.numbers(Findings.IGNORED).get(cells[0]);
    }
}
