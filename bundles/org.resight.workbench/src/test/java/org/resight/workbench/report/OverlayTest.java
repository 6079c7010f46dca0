package org.resight.workbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.resight.api.document.Block;
import org.resight.api.document.Figure;
import org.resight.api.document.Table;
import org.resight.api.model.Summary;

class OverlayTest {
    private static Summary median(String variable, double median) {
        return new Summary(variable, -1, 1, median - 2, median, median + 3, 1, 400, 400, 0.1);
    }

    @Test
    void runsOfDifferentYearsAreMatchedByYearNotByPlace() {
        Overlay overlay = new Overlay(
                "a", List.of(median("kappa", 0.1), median("N[2001]", 10), median("N[2002]", 20)),
                "b", List.of(median("N[2002]", 25), median("N[2003]", 30)));
        List<Block> blocks = overlay.blocks("N");

        assertThat(overlay.choices()).containsExactly("N");
        assertThat(((Figure) blocks.get(0)).series().get(1).points())
                .containsExactly(new Figure.Point(2002, 25, 23, 28), new Figure.Point(2003, 30, 28, 33));
        assertThat(((Table) blocks.get(1)).rows())
                .containsExactly(List.of("N[2002]", 20.0, 18.0, 23.0, 25.0, 23.0, 28.0, -5.0));
    }
}
