package org.resight.modelling.results;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Maximum;

/** Checks the grid that integrates {@code (1|individual)} against a finer one. */
public final class GridCheck {
    private static final int DRAWS = 16;
    private static final int HALVINGS = 10;

    /** An error of this standard deviation in the log density moves no mean by more than as many posterior sds. */
    private static final double TOLERANCE = 0.05;

    private GridCheck() {}

    /** How much the log density's error varies over the draws. A constant error changes no estimate. */
    public static double error(LogDensity used, LogDensity finer, Fit fit) {
        Draws positions = fit.sample().positions();
        int count = Math.min(DRAWS, positions.size());
        double[] errors = IntStream.range(0, count)
                .mapToObj(i -> positions.row((int) ((long) i * positions.size() / count)))
                .map(position -> fit.maximum()
                        .map(maximum -> plausible(position, maximum, used))
                        .orElse(position))
                .mapToDouble(position -> used.at(position) - finer.at(position))
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(errors).average().orElse(0);
        return errors.length < 2
                ? Math.abs(mean)
                : Math.sqrt(Arrays.stream(errors)
                                .map(each -> (each - mean) * (each - mean))
                                .sum()
                        / (errors.length - 1));
    }

    /** A likelihood's normal approximation reaches where the data rule out, so such a draw is moved back. */
    private static double[] plausible(double[] draw, Maximum maximum, LogDensity density) {
        double[] top =
                maximum.position().stream().mapToDouble(Double::doubleValue).toArray();
        double floor = density.at(top) - top.length;
        double[] position = draw.clone();
        for (int halving = 0; halving < HALVINGS && !(density.at(position) > floor); halving++) {
            Arrays.setAll(position, i -> (position[i] + top[i]) / 2);
        }
        return position;
    }

    public static void review(LogDensity used, LogDensity finer, Fit fit, Findings findings) {
        review("integrates (1|individual)", used, finer, fit, findings);
    }

    /** For any grid that {@code model.grid_refinement} refines; {@code job} goes on from "The grid that". */
    public static void review(String job, LogDensity used, LogDensity finer, Fit fit, Findings findings) {
        double error = error(used, finer, fit);
        if (error > TOLERANCE) {
            findings.add(Finding.warning(
                    "grid-too-coarse",
                    String.format(
                            Locale.ROOT,
                            "The grid that %s is too coarse for these data: on a finer one the log density"
                                    + " changes by %.2f between draws. Double model.grid_refinement and run again.",
                            job,
                            error)));
        }
    }
}
