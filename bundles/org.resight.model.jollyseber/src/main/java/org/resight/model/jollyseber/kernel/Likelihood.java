package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Evaluates a {@link Graph} with its adjoint, and draws what it sums out. Call {@link #set} first. It is for one
 * thread, and allocates only when its grid grows or its epochs shorten.
 */
public final class Likelihood {
    /** Two numbers within this factor of 1 can be multiplied safely. */
    private static final double SAFE = 1e150;

    private final Integrals integrals;
    private final Mixtures mixtures;
    private final Product certain;
    private final double[] animalsOfIntegral;
    private final double[] animalsOfMixture;
    private final double[] integralCounts;
    private final double[] mixtureCounts;

    public Likelihood(Graph graph, Quadrature quadrature) {
        integrals = graph.effectChanges
                ? new ChangingIntegrals(graph, quadrature)
                : new LifelongIntegrals(graph, quadrature);
        mixtures = new Mixtures(graph, integrals);
        certain = graph.certainTerms.product();
        animalsOfIntegral = dense(graph.animalsOfIntegral, graph.integrals.size());
        animalsOfMixture = dense(graph.animalsOfMixture, graph.mixtures.size());
        integralCounts = new double[animalsOfIntegral.length];
        mixtureCounts = new double[animalsOfMixture.length];
    }

    private static double[] dense(Map<Integer, Double> counts, int size) {
        double[] dense = new double[size];
        counts.forEach((index, count) -> dense[index] = count);
        return dense;
    }

    /** Takes the terms, each sighting cell's logit, and the standard deviations of the individual effect. */
    public void set(Chances terms, double[] logits, double[] sds) {
        integrals.set(logits, sds, terms.chances);
        mixtures.set(terms.logs);
        System.arraycopy(animalsOfMixture, 0, mixtureCounts, 0, mixtureCounts.length);
    }

    public double logOf(int mixture) {
        return mixtures.logs[mixture];
    }

    /** Takes the slope by {@link #logOf} of a part of the log likelihood that the caller adds. */
    public void addSlope(int mixture, double slope) {
        mixtureCounts[mixture] += slope;
    }

    /** The log of all that the graph was multiplied by. Writes the terms' counts and the other slopes. */
    public double logWithSlopes(Chances terms, double[] logitSlopes, double[] sdSlopes) {
        Arrays.fill(terms.counts, 0);
        certain.count(1, terms.counts);
        System.arraycopy(animalsOfIntegral, 0, integralCounts, 0, integralCounts.length);
        mixtures.pullBack(mixtureCounts, integralCounts, terms.counts);
        double log = certain.log(terms.logs) + logOfIntegrals();
        for (int mixture = 0; mixture < animalsOfMixture.length; mixture++) {
            log += animalsOfMixture[mixture] == 0 ? 0 : animalsOfMixture[mixture] * mixtures.logs[mixture];
        }
        integrals.pullBack(terms.counts, logitSlopes, sdSlopes);
        return log;
    }

    /** Most integrals belong to one animal. Those are multiplied together, to take one log for many. */
    private double logOfIntegrals() {
        double log = 0;
        double product = 1;
        for (int integral = 0; integral < integralCounts.length; integral++) {
            if (integralCounts[integral] == 0) {
                continue;
            }
            double value = mixtures.valueOf(integral);
            integrals.count(integral, integralCounts[integral], value);
            double animals = animalsOfIntegral[integral];
            if (animals == 1 && isSafe(value)) {
                product *= value;
                log += integrals.logScale(integral);
            } else if (animals != 0) {
                log += animals * (Math.log(value) + integrals.logScale(integral));
            }
            if (!isSafe(product)) {
                log += Math.log(product);
                product = 1;
            }
        }
        return log + Math.log(product);
    }

    private static boolean isSafe(double value) {
        return value > 1 / SAFE && value < SAFE;
    }

    /** The share of a mixture that its first so many lives make up. */
    public double shareOfFirst(int mixture, int lives) {
        return mixtures.shareOfFirst(mixture, lives);
    }

    /** Draws one of a mixture's first so many lives, counted from 0. */
    public int drawLife(int mixture, int lives, RandomGenerator random) {
        return mixtures.drawLife(mixture, lives, random);
    }

    /** Writes the chance of each number of occasions that a life lasted before and after it is known alive. */
    public void years(int integral, double[] before, double[] after) {
        integrals.years(integral, before, after);
    }

    /** Readies {@link #drawNode} for the animals of one integral. */
    public void select(int integral) {
        integrals.select(integral);
    }

    /** Draws an animal's individual effect, as a node of the grid. */
    public int drawNode(RandomGenerator random) {
        return integrals.drawNode(random);
    }

    /** Draws for how many occasions the animal was there before it is first known alive. */
    public int drawYearsBefore(int integral, int node, RandomGenerator random) {
        return integrals.drawYearsBefore(integral, node, random);
    }

    /** Draws for how many occasions the animal lived after it is last known alive. */
    public int drawYearsAfter(int integral, int node, RandomGenerator random) {
        return integrals.drawYearsAfter(integral, node, random);
    }

    /** Draws both of those for many animals. Only where the effect lasts for life: otherwise few animals are alike. */
    public void drawCrowd(int integral, int animals, RandomGenerator random, Crowds.Years before, Crowds.Years after) {
        ((LifelongIntegrals) integrals).drawCrowd(integral, animals, random, before, after);
    }

    /** The standard normal value of the effect in the last year that {@link #drawYearsAfter} drew. */
    public double lastDeviate() {
        return integrals.lastDeviate();
    }
}
