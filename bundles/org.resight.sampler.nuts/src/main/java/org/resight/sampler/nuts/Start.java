package org.resight.sampler.nuts;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.resight.api.BadInputException;
import org.resight.api.Progress;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.Target;

/** Finds a point that a chain can start from. */
final class Start {
    private static final int TRIES = 100;

    private Start() {}

    static Point find(Target target, DifferentiableLogDensity density, RandomGenerator random, Progress progress) {
        Point point = new Point(target.dimension());
        int zero = 0;
        int undefined = 0;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            progress.checkCancelled();
            Vectors.copy(target.start(random), point.position);
            point.logDensity = density.at(point.position, point.gradient);
            if (point.logDensity == Double.NEGATIVE_INFINITY) {
                zero++;
            } else if (!Double.isFinite(point.logDensity)) {
                undefined++;
            } else if (Double.isFinite(Vectors.dot(point.gradient, point.gradient))) {
                return point;
            }
        }
        List<String> reasons = new ArrayList<>();
        if (zero > 0) {
            reasons.add("at " + zero + " the data were impossible");
        }
        if (undefined > 0) {
            reasons.add("at " + undefined + " the log density was not a number");
        }
        if (zero + undefined < TRIES) {
            reasons.add("at " + (TRIES - zero - undefined) + " the gradient was not finite");
        }
        throw new BadInputException(
                "the sampler found nowhere to start. Of " + TRIES + " points tried, "
                        + String.join(" and ", reasons)
                        + ". Look for fixed values or priors that rule the data out, and for covariates on a very large scale.");
    }
}
