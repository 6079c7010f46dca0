package org.resight.tests.support;

import java.util.Arrays;
import org.junit.jupiter.api.Assertions;
import org.resight.api.model.DifferentiableLogDensity;

/** Checks a gradient against the density itself. */
public final class FiniteDifferences {
    private static final double STEP = 1e-5;
    private static final double TOLERANCE = 1e-5;

    private FiniteDifferences() {}

    /** Fails unless each partial derivative equals its central difference. */
    public static void assertGradient(DifferentiableLogDensity density, double[] position) {
        double[] gradient = new double[position.length];
        Arrays.fill(gradient, Double.NaN);
        double value = density.at(position, gradient);
        Assertions.assertTrue(Double.isFinite(value), "the log density is " + value);
        for (int i = 0; i < position.length; i++) {
            double[] moved = position.clone();
            moved[i] = position[i] + STEP;
            double above = density.at(moved);
            moved[i] = position[i] - STEP;
            double difference = (above - density.at(moved)) / (2 * STEP);
            Assertions.assertEquals(
                    difference, gradient[i], TOLERANCE * Math.max(1, Math.abs(difference)), "coordinate " + i);
        }
    }
}
