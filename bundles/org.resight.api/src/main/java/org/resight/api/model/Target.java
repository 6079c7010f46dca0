package org.resight.api.model;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/** The part of a posterior that a sampler sees. Any thread may call any method. */
@ConsumerType
public interface Target {
    /** The length of a position. */
    int dimension();

    /** A new evaluator for one thread: a {@link DifferentiableLogDensity} if the model has a gradient. */
    LogDensity density();

    /** A position to start a chain from. Starts should be plausible, yet spread more widely than the posterior. */
    default double[] start(RandomGenerator random) {
        return random.doubles(dimension(), -2, 2).toArray();
    }

    default boolean hasGradient() {
        return density() instanceof DifferentiableLogDensity;
    }
}
