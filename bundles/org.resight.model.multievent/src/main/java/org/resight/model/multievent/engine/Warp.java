package org.resight.model.multievent.engine;

/**
 * Draws in the tails of the first coordinates, which are logits: logit = z √(A + B z²), much like logit(Φ(z)). A
 * probability that the data press against 0 or 1 has an exponential tail on the logit scale but a normal one on this,
 * which lets the sampler take longer steps. The posterior stays as it is.
 */
record Warp(int count) {
    private static final double A = 2.5;
    private static final double B = 0.5;

    /** Writes the position that the parameters read, and gives the log of the Jacobian. */
    double apply(double[] position, double[] logits) {
        System.arraycopy(position, 0, logits, 0, logits.length);
        double logJacobian = 0;
        for (int i = 0; i < count; i++) {
            double squared = B * position[i] * position[i];
            double root = Math.sqrt(A + squared);
            logits[i] = position[i] * root;
            logJacobian += Math.log((A + 2 * squared) / root);
        }
        return logJacobian;
    }

    /** The adjoint of {@link #apply}, in place. */
    void pullBack(double[] position, double[] gradient) {
        for (int i = 0; i < count; i++) {
            double squared = B * position[i] * position[i];
            gradient[i] = gradient[i] * (A + 2 * squared) / Math.sqrt(A + squared)
                    + B * position[i] * (4 / (A + 2 * squared) - 1 / (A + squared));
        }
    }

    double[] invert(double[] logits) {
        double[] position = logits.clone();
        for (int i = 0; i < count; i++) {
            position[i] = logits[i] * Math.sqrt(2 / (A + Math.sqrt(A * A + 4 * B * logits[i] * logits[i])));
        }
        return position;
    }
}
