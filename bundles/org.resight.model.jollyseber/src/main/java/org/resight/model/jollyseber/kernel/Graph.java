package org.resight.model.jollyseber.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * The whole likelihood as a graph in which equal parts are one node. A part is made after the parts that it uses, so
 * values flow up the numbers and adjoints flow down. It must not change once a {@link Likelihood} has been made of it.
 *
 * <p>One possible life has the chance {@code product × ∫ opening × closing × exp(sightings σ u) dN(u)}. Where
 * the effect u changes during a life there are no runs, the links hold the sightings too, and an emission stands in place
 * of the last factor.
 */
public final class Graph {
    /** The empty run, and the link that stands for no further year. */
    public static final int NONE = 0;

    final Tuples runs = new Tuples();
    final List<Link> links = new ArrayList<>();
    private final Map<Link, Integer> linkNumbers = new HashMap<>();
    final Tuples integrals = new Tuples();
    final Tuples mixtures = new Tuples();
    final Map<Product, Integer> products = new LinkedHashMap<>();
    final Factors certainTerms = new Factors();
    final Map<Integer, Double> animalsOfIntegral = new HashMap<>();
    final Map<Integer, Double> animalsOfMixture = new HashMap<>();
    final double[] fixedMisses;
    final Tuples emissions = new Tuples();

    /** True if an animal's individual effect, or its size, changes during its life. */
    public final boolean effectChanges;

    /** Takes, for each sighting cell, its chance of a miss if that is fixed, else NaN. */
    public Graph(double[] fixedMisses, boolean effectChanges) {
        this.fixedMisses = Arrays.copyOf(fixedMisses, fixedMisses.length + 1);
        this.fixedMisses[fixedMisses.length] = 1;
        this.effectChanges = effectChanges;
        emissions.indexOf(fixedMisses.length, 0, 0);
        runs.indexOf(-1, -1);
        numberOf(new Link(0, NONE, Chances.ONE, Chances.ONE, Step.STOP));
    }

    /** The sighting cell of an occasion that was not sampled. */
    public int blind() {
        return fixedMisses.length - 1;
    }

    public boolean isFixed(int cell) {
        return !Double.isNaN(fixedMisses[cell]);
    }

    public boolean isCertainlySeen(int cell) {
        return fixedMisses[cell] == 0;
    }

    /** A sighting or a miss in a cell. Where the effect lasts for life there are only misses, and the cell stands for it. */
    public int emission(int cell, int sdCell, boolean seen) {
        return effectChanges ? emissions.indexOf(cell, sdCell, seen ? 1 : 0) : cell;
    }

    /** The emission of a year that tells nothing. */
    public int unobserved() {
        return emission(blind(), 0, false);
    }

    public int certainEnd() {
        return closing(NONE, Chances.ONE, Chances.ONE, Step.STOP);
    }

    /** The integral of a closing whose years tell nothing. */
    public int unobservedFrom(int closing) {
        return integral(opening(NONE, Chances.ONE, Chances.ONE, Step.STOP), closing, effectChanges ? unobserved() : 0);
    }

    /** The product of q over the run {@code before} and one more cell, which must not be fixed. */
    public int run(int before, int cell) {
        return runs.indexOf(before, cell);
    }

    /**
     * A life that goes on for one more year.
     *
     * @param survival a term
     * @param cell an {@link Graph#emission}
     * @param keep the term that it keeps its individual effect. That of the opposite follows it.
     */
    public record Step(int survival, int cell, int next, int keep) {
        /** For a life that cannot go on. */
        public static final Step STOP = new Step(Chances.ZERO, 0, NONE, Chances.ONE);
    }

    /**
     * One year at which a life may begin or end.
     *
     * @param sign -1 for an opening, which is divided by its run, and 1 for a closing, which is multiplied by it
     * @param end the term of entering or of dying here
     * @param mark the term of what was recorded of that
     */
    record Link(int sign, int run, int end, int mark, Step onward) {}

    /** A head over the run of misses before it. The life began here with the chance {@code entry × mark}, or earlier. */
    public int opening(int run, int entry, int mark, Step earlier) {
        return numberOf(new Link(-1, run, entry, mark, earlier));
    }

    /** A tail times the run of misses through it. The life ends here with the chance {@code death × mark}, or later. */
    public int closing(int run, int death, int mark, Step later) {
        return numberOf(new Link(1, run, death, mark, later));
    }

    /** True if the year in which the life began or ended is not known at this link. */
    public boolean goesOn(int link) {
        return links.get(link).onward().next() != NONE;
    }

    private int numberOf(Link link) {
        return linkNumbers.computeIfAbsent(link, key -> {
            links.add(key);
            return links.size() - 1;
        });
    }

    /** One part of every link. */
    int[] ofLinks(ToIntFunction<Link> part) {
        return links.stream().mapToInt(part).toArray();
    }

    /** Between the two stands the number of sightings, or an {@link #emission} where the effect changes. */
    public int integral(int opening, int closing, int between) {
        return integrals.indexOf(opening, closing, between);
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

    public void multiplyByTerms(Factors factors, double animals) {
        certainTerms.multiply(factors, animals);
    }

    public void multiplyByIntegral(int integral, double animals) {
        animalsOfIntegral.merge(integral, animals, Double::sum);
    }

    /** Without an individual effect an integral is its opening times its closing, which many more animals share. */
    public void multiplyBySides(int integral, double animals) {
        int[] sides = integrals.get(integral);
        multiplyByIntegral(integral(sides[0], certainEnd(), 0), animals);
        multiplyByIntegral(integral(opening(NONE, Chances.ONE, Chances.ONE, Step.STOP), sides[1], 0), animals);
    }

    public void multiplyByMixture(int mixture, double animals) {
        animalsOfMixture.merge(mixture, animals, Double::sum);
    }

    /** About how many numbers a {@link Likelihood} holds for each node of its grid. */
    public long rows() {
        return 2L * (fixedMisses.length + links.size()) + 3L * runs.size();
    }
}
