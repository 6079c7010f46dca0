package org.resight.numerics.parameter;

import java.util.random.RandomGenerator;

/**
 * Normal random effects, each centred as far as the data inform it: effect = z σ / √(1 + σ² I), where I is its
 * information. Then z has a posterior sd near 1 whatever σ is, so there is no funnel. I only affects speed.
 */
final class Effects implements Block {
    final int slot;
    final int sdSlot;
    private final double[] information;
    private final boolean lastBalances;

    Effects(int slot, int sdSlot, double[] information, boolean lastBalances) {
        this.slot = slot;
        this.sdSlot = sdSlot;
        this.information = information.clone();
        this.lastBalances = lastBalances;
    }

    @Override
    public int dimension() {
        return information.length - (lastBalances ? 1 : 0);
    }

    double shrink(int effect, double sd) {
        return 1 / Math.sqrt(1 + sd * sd * information[effect]);
    }

    @Override
    public double constrain(double[] position, int first, double[] values) {
        double sd = values[sdSlot];
        double logPrior = 0;
        double total = 0;
        for (int i = 0; i < dimension(); i++) {
            double shrink = shrink(i, sd);
            double standard = position[first + i] * shrink;
            values[slot + i] = sd * standard;
            total += sd * standard;
            logPrior += Math.log(shrink) - standard * standard / 2;
        }
        if (lastBalances) {
            values[slot + dimension()] = -total;
        }
        return logPrior;
    }

    @Override
    public void pullBack(double[] position, int first, double[] values, double[] slopes, double[] gradient) {
        double sd = values[sdSlot];
        double balance = lastBalances ? slopes[slot + dimension()] : 0;
        for (int i = 0; i < dimension(); i++) {
            double shrink = shrink(i, sd);
            double standard = position[first + i] * shrink;
            double slope = slopes[slot + i] - balance;
            gradient[first + i] = (slope * sd - standard) * shrink;
            slopes[sdSlot] += shrink * shrink * (slope * standard + sd * information[i] * (standard * standard - 1));
        }
    }

    @Override
    public void start(RandomGenerator random, double[] position, int first, double[] values) {
        for (int i = 0; i < dimension(); i++) {
            position[first + i] = random.nextDouble(-1, 1) * (lastBalances ? 0.5 : 1);
        }
    }
}
