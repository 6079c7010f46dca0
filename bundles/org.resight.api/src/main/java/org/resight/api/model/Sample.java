package org.resight.api.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a sampler returns: the kept draws of every chain, after warm-up.
 *
 * @param positions a column for each coordinate of the unconstrained position
 * @param statistics the sampler's own columns, such as {@link Sampler#LOG_DENSITY}
 */
public record Sample(Draws positions, Draws statistics) {
    public Sample {
        if (positions.chains() != statistics.chains() || positions.iterations() != statistics.iterations()) {
            throw new IllegalArgumentException("positions and statistics differ in their chains or iterations");
        }
    }

    /** From arrays indexed by chain, then iteration, then coordinate or statistic. */
    public static Sample of(List<double[][]> positions, List<String> names, List<double[][]> statistics) {
        List<String> coordinates = IntStream.rangeClosed(1, positions.get(0)[0].length)
                .mapToObj(i -> Variable.indexed("position", Integer.toString(i)))
                .toList();
        return new Sample(Draws.ofChains(coordinates, positions), Draws.ofChains(names, statistics));
    }
}
