package org.resight.model.jollyseber.kernel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The whole likelihood as a graph in which equal parts are one node. A part is made after the parts that it uses, so
 * values flow up the numbers and adjoints flow down. It must not change once a {@link Likelihood} has been made of it.
 *
 * <p>One possible life has the chance {@code product × ∫ head × ∏ q × exp(sightings σ u) × tail dN(u)}.
 */
public final class Graph {
    /** The empty run, and the recursion whose value is 1. */
    public static final int NONE = 0;

    final Tuples runs = new Tuples();
    final Tuples links = new Tuples();
    final Tuples openings = new Tuples();
    final Tuples closings = new Tuples();
    final Tuples integrals = new Tuples();
    final Tuples mixtures = new Tuples();
    final Map<Product, Integer> products = new LinkedHashMap<>();
    final SortedMap<Integer, Double> certainTerms = new TreeMap<>();
    final Map<Integer, Integer> animalsOfIntegral = new HashMap<>();
    final Map<Integer, Integer> animalsOfMixture = new HashMap<>();
    final double[] fixedMisses;

    /** Takes, for each sighting cell, its chance of a miss if that is fixed, else NaN. */
    public Graph(double[] fixedMisses) {
        this.fixedMisses = fixedMisses.clone();
        runs.indexOf(-1, -1);
        links.indexOf(-1, -1, -1, -1, -1);
    }

    /** The product of q over the run {@code before} and one more cell, which must not be fixed. */
    public int run(int before, int cell) {
        return runs.indexOf(before, cell);
    }

    /** One step of a head or a tail: {@code end × mark + survival × q(cell) × next}. The first three are terms. */
    public int link(int end, int mark, int survival, int cell, int next) {
        return links.indexOf(end, mark, survival, cell, next);
    }

    /** The integral of a life whose known part has the misses of the run {@code through} less the run {@code before}. */
    public int integral(int head, int before, int through, int sightings, int tail) {
        return integrals.indexOf(openings.indexOf(head, before), closings.indexOf(tail, through), sightings);
    }

    /** The sum, over possible lives, of an integral times a product. */
    public int mixture(int[] integralOfLife, List<Product> productOfLife) {
        int[] lives = new int[2 * integralOfLife.length];
        for (int i = 0; i < integralOfLife.length; i++) {
            lives[2 * i] = integralOfLife[i];
            lives[2 * i + 1] = products.computeIfAbsent(productOfLife.get(i), product -> products.size());
        }
        return mixtures.indexOf(lives);
    }

    public void multiplyByTerm(int term, double power) {
        certainTerms.merge(term, power, Double::sum);
    }

    public void multiplyByIntegral(int integral) {
        animalsOfIntegral.merge(integral, 1, Integer::sum);
    }

    public void multiplyByMixture(int mixture) {
        animalsOfMixture.merge(mixture, 1, Integer::sum);
    }

    /** About how many numbers a {@link Likelihood} holds for each node of its grid. */
    public long rows() {
        return 2L * (fixedMisses.length + runs.size() + openings.size() + closings.size()) + 3L * links.size();
    }
}
