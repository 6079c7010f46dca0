package org.resight.model.jollyseber.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/** The sums over lives that the data cannot tell apart: an unknown sex, or the entry of an animal never seen. */
final class Mixtures {
    private static final double UNUSED = -1;

    private final Integrals integrals;
    private final Product[] products;
    private final double[] productLogs;
    private final double[] productCounts;
    private final int[] starts;
    private final int[] integralOfLife;
    private final int[] productOfLife;
    private final int[] usedIntegrals;
    private final double[] integralValues;

    /** Each life's weight within its mixture, and the running totals of those. */
    private final double[] weights;

    private final double[] cumulative;

    final double[] logs;

    Mixtures(Graph graph, Integrals integrals) {
        this.integrals = integrals;
        products = graph.products.keySet().toArray(new Product[0]);
        productLogs = new double[products.length];
        productCounts = new double[products.length];
        logs = new double[graph.mixtures.size()];
        starts = new int[logs.length + 1];
        for (int mixture = 0; mixture < logs.length; mixture++) {
            starts[mixture + 1] = starts[mixture] + graph.mixtures.get(mixture).length / 2;
        }
        integralOfLife = new int[starts[logs.length]];
        productOfLife = new int[integralOfLife.length];
        BitSet used = new BitSet();
        for (int mixture = 0; mixture < logs.length; mixture++) {
            int[] lives = graph.mixtures.get(mixture);
            for (int i = 0; i < lives.length / 2; i++) {
                integralOfLife[starts[mixture] + i] = lives[2 * i];
                productOfLife[starts[mixture] + i] = lives[2 * i + 1];
                used.set(lives[2 * i]);
            }
        }
        usedIntegrals = used.stream().toArray();
        integralValues = new double[graph.integrals.size()];
        Arrays.fill(integralValues, UNUSED);
        weights = new double[integralOfLife.length];
        cumulative = new double[integralOfLife.length];
    }

    void set(double[] termLogs) {
        for (int product = 0; product < products.length; product++) {
            productLogs[product] = products[product].log(termLogs);
        }
        for (int integral : usedIntegrals) {
            integralValues[integral] = integrals.value(integral);
        }
        for (int mixture = 0; mixture < logs.length; mixture++) {
            logs[mixture] = log(starts[mixture], starts[mixture + 1]);
        }
    }

    private double log(int from, int to) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int life = from; life < to; life++) {
            weights[life] = productLogs[productOfLife[life]] + integrals.logScale(integralOfLife[life]);
            largest = weights[life] > largest ? weights[life] : largest;
        }
        double total = 0;
        for (int life = from; life < to; life++) {
            double factor = weights[life] == largest ? 1 : Math.exp(weights[life] - largest);
            weights[life] = factor * integralValues[integralOfLife[life]];
            total += weights[life];
            cumulative[life] = total;
        }
        return largest + Math.log(total);
    }

    /** The adjoint of {@link #set}: shares each mixture's animals out among its lives. */
    void pullBack(double[] animals, double[] integralCounts, double[] termCounts) {
        for (int mixture = 0; mixture < logs.length; mixture++) {
            double scale = animals[mixture] / cumulative[starts[mixture + 1] - 1];
            for (int life = starts[mixture]; life < starts[mixture + 1]; life++) {
                integralCounts[integralOfLife[life]] += scale * weights[life];
                productCounts[productOfLife[life]] += scale * weights[life];
            }
        }
        for (int product = 0; product < products.length; product++) {
            products[product].count(productCounts[product], termCounts);
            productCounts[product] = 0;
        }
    }

    /** Any integral's value. Those of the mixtures are known by now. */
    double valueOf(int integral) {
        return integralValues[integral] == UNUSED ? integrals.value(integral) : integralValues[integral];
    }

    double shareOfFirst(int mixture, int lives) {
        return lives == 0 ? 0 : cumulative[starts[mixture] + lives - 1] / cumulative[starts[mixture + 1] - 1];
    }

    int drawLife(int mixture, int lives, RandomGenerator random) {
        return Choices.draw(cumulative, starts[mixture], starts[mixture] + lives, random) - starts[mixture];
    }
}
