package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransposedTableTest {
    @ParameterizedTest
    @CsvSource({"remarks, ok", "sea, rough"})
    void aColumnOfRemarksIsNoAnimal(String header, String cell, @TempDir Path folder) {
        String rows = "~2001,1,0,1,0,1,1,0,0," + cell + "~2002,0,1,1,1,0,0,1,1,~2003,1,1,0,0,0,0,1,0,";
        Sheet sheet = Sheet.of(folder, "a.csv", "year,Al,Bo,Cy,Di,Ed,Flo,Gus,Hal," + header + rows);

        assertThat(sheet.seen()).isEqualTo("4 5 3");
        assertThat(sheet.data().animals()).hasSize(8);
        assertThat(sheet.advice()).contains("were not read as animals");
    }

    @Test
    void timesInALaterColumnAreToBeMovedToTheFront(@TempDir Path folder) {
        assertThat(Sheet.of(
                                folder,
                                "a.csv",
                                "Al,Bo,Cy,Di,Ed,Flo,Gus,Hal,year~1,0,1,0,1,1,0,0,2001~0,1,1,1,0,0,1,1,2002")
                        .advice())
                .contains("the column 'year'", "make that one the first");
        assertThat(Sheet.of(
                                folder,
                                "a.csv",
                                "year,Al,Bo,Cy,Di,Ed,Flo,Gus,Hal~2001,1,0,1,0,1,1,0,0~2002,0,1,1,1,0,0,1,1")
                        .seen())
                .isEqualTo("4 5");
    }
}
