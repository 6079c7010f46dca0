package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Evenly spaced values of a measurement, between which each animal's log-likelihood is interpolated. So animals share
 * their work however many values the measurement has.
 */
final class Knots {
    /** The knots that one polynomial passes through in a fit, and in its check. */
    static final int USED = 6;

    static final int CHECKED = 8;

    /** In standard deviations of the measurement. */
    private static final double WIDEST_STEP = 0.27;
    /** Lives are drawn at one of two neighbouring knots. That errs by the step squared, which must fall as N's error does. */
    private static final double STEP_OF_ONE_ANIMAL = 1.75;

    private static final double QUARTILES_APART = 1.35;
    private static final int MOST_STEPS = 1_000_000;

    private final double least;
    private final double greatest;
    private final int steps;
    /** By a knot's value, the animals that it stands for. */
    private final Map<Double, Double> animals = new HashMap<>();

    /**
     * One knot's part in a value.
     *
     * @param weight Lagrange's, which may be negative
     * @param nearness that of linear interpolation
     */
    record Part(double knot, double weight, double nearness) {}

    Knots(double[] values, double refinement) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        least = sorted[0];
        greatest = sorted[sorted.length - 1];
        double sd = Math.sqrt(StatUtils.variance(values));
        // A few wild values must not make the steps too long for the rest.
        double middle = (sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]) / QUARTILES_APART;
        double step = (middle > 0 ? Math.min(sd, middle) : sd)
                * Math.min(WIDEST_STEP, STEP_OF_ONE_ANIMAL / Math.sqrt(Math.sqrt(values.length)))
                / refinement;
        steps = (int) Math.max(CHECKED, Math.min(MOST_STEPS, Math.ceil((greatest - least) / step)));
        for (double value : values) {
            around(value, 2).forEach(part -> animals.merge(part.knot(), part.nearness(), Double::sum));
        }
    }

    /** So many knots around a value. None lies beyond the values that there are. */
    List<Part> around(double value, int count) {
        double place = (value - least) / (greatest - least) * steps;
        int first = Math.max(0, Math.min(steps + 1 - count, (int) place + 1 - count / 2));
        List<Part> parts = new ArrayList<>(count);
        for (int knot = first; knot < first + count; knot++) {
            double weight = 1;
            for (int other = first; other < first + count; other++) {
                weight *= other == knot ? 1 : (place - other) / (knot - other);
            }
            parts.add(new Part(
                    least + (greatest - least) * knot / steps, weight, Math.max(0, 1 - Math.abs(place - knot))));
        }
        return parts;
    }

    /** The number of knots that stand for any animal. */
    int occupied() {
        return animals.size();
    }

    double animalsAt(double knot) {
        return animals.getOrDefault(knot, 0.0);
    }
}
