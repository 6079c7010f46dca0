package org.resight.api.model;

import java.util.random.RandomGenerator;

/** Gives the named variables of one draw. An instance may keep working space: use it on one thread. */
@FunctionalInterface
public interface Quantities {
    /** Writes a value for each of {@link Posterior#variables()}, drawing from {@code random} what was summed out. */
    void draw(double[] position, RandomGenerator random, double[] values);
}
