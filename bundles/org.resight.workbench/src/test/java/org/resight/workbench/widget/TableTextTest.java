package org.resight.workbench.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.resight.api.document.Table;

class TableTextTest {
    private static final Table TABLE = Table.of(
            "t",
            "",
            List.of(Table.Column.text("id", "Animal"), new Table.Column("x", "Value", 1)),
            List.of(List.of("=1+1", -0.123456789), List.of("a,b", Double.NaN)));

    @Test
    void aSavedTableHasEveryDecimalAndNoFormula() {
        assertThat(TableText.csv(TABLE, Optional.empty())).isEqualTo("id,x\n'=1+1,-0.123456789\n\"a,b\",\n");
    }

    @Test
    void aCaveatGoesWithEveryCopiedRow() {
        assertThat(TableText.forClipboard(TABLE, Optional.of("NOT CONVERGED")))
                .isEqualTo("Animal\tValue\twarning\n'=1+1\t-0.1\tNOT CONVERGED\na,b\t\tNOT CONVERGED\n");
    }
}
