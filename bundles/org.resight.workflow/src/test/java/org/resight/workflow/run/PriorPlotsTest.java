package org.resight.workflow.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.model.MarginalPrior;

class PriorPlotsTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private static Figure panel(MarginalPrior prior, double from, double to) {
        return PriorPlots.panel(
                        "theta", prior, new Random(1).doubles(4000, from, to).toArray())
                .orElseThrow();
    }

    /** The density is given to the plot without its constant, which the plot must find. */
    private static void assertDrawn(double lower, double upper, DoubleUnaryOperator density, double from, double to) {
        MarginalPrior prior = new MarginalPrior(lower, upper, x -> Math.log(density.applyAsDouble(x)) + 17);
        assertThat(panel(prior, from, to).series().get(1).points()).hasSize(36).allSatisfy(point -> {
            assertThat(point.x()).isStrictlyBetween(lower, upper);
            assertThat(point.y()).isCloseTo(density.applyAsDouble(point.x()), withinPercentage(0.1));
        });
    }

    @Test
    void priorsAreDrawnAtTheirTrueHeight() {
        assertDrawn(0, 10, x -> 0.1, 0.2, 0.3);
        assertDrawn(0, 1, x -> 1 / (Math.PI * Math.sqrt(x * (1 - x))), 0.9, 0.999);
        assertDrawn(0, ENDLESS, x -> 2 * Math.exp(-2 * x), 0.01, 0.5);
        assertDrawn(-ENDLESS, 0, x -> 2 / (Math.PI * (1 + x * x)), -3, -2);
        assertDrawn(-ENDLESS, ENDLESS, x -> Math.exp(-x * x / 200) / Math.sqrt(200 * Math.PI), 3, 3.1);
        assertDrawn(-ENDLESS, ENDLESS, x -> 1 / (Math.PI * (1 + x * x)), -1, 1);
    }

    @Test
    void thePosteriorHasAreaOne() {
        List<Point> points =
                panel(new MarginalPrior(0, 1, x -> 0), 0, 0.4).series().get(0).points();
        double width = points.get(1).x() - points.get(0).x();
        assertThat(points.stream().mapToDouble(Point::y).sum() * width).isCloseTo(1, within(1e-9));
    }

    @Test
    void aConstantGetsNoPanel() {
        assertThat(PriorPlots.panel("theta", new MarginalPrior(0, 1, x -> 0), new double[] {0.5, 0.5}))
                .isEmpty();
    }
}
