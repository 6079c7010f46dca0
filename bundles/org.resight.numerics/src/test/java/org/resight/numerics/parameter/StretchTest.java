package org.resight.numerics.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.resight.api.RandomStreams;

class StretchTest {
    private static final Stretch STRETCH = new Stretch(2, new double[] {0.2, 0.5, 1}, new int[] {0});

    private static double[] stretched(double[] position) {
        double[] stretched = position.clone();
        STRETCH.apply(position, stretched);
        return stretched;
    }

    @Property(tries = 30, seed = "1")
    void theLogJacobianIsThatOfTheMap(@ForAll long seed) {
        double[] position =
                RandomStreams.of(seed, "position", 0).doubles(5, -2, 2).toArray();
        double[][] jacobian = new double[5][5];
        for (int i = 0; i < 5; i++) {
            double[] moved = position.clone();
            moved[i] += 1e-6;
            double[] above = stretched(moved);
            moved[i] -= 2e-6;
            double[] below = stretched(moved);
            Arrays.setAll(jacobian[i], j -> (above[j] - below[j]) / 2e-6);
        }
        double determinant = new LUDecomposition(MatrixUtils.createRealMatrix(jacobian)).getDeterminant();

        assertThat(STRETCH.apply(position, position.clone())).isCloseTo(Math.log(determinant), within(1e-6));
    }

    @Test
    void theEarlierLevelsKeepTheirLogits() {
        double[] after = stretched(new double[] {1, 7, -2, -1, -1.5});

        assertThat(after[0] + 0.5 * after[3]).isCloseTo(1 - 0.5, within(1e-12));
        assertThat(-(0.2 * after[2] + 0.5 * after[3] + after[4])).isCloseTo(Math.sinh(2.4), within(1e-12));
    }
}
