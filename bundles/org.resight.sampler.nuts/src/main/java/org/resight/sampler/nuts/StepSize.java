package org.resight.sampler.nuts;

/** Tunes the step size by dual averaging (Hoffman and Gelman 2014). */
final class StepSize {
    private static final double DELAY = 10;
    private static final double FORGETTING = 0.75;

    private final double target;
    private final double stiffness;
    private final double logGuess;
    private final double logLargest;
    private double logSize;
    private double logAverage;
    private double shortfall;
    private int updates;

    StepSize(double guess, double target) {
        this(guess, target, Double.POSITIVE_INFINITY);
    }

    StepSize(double guess, double target, double largest) {
        this.target = target;
        logLargest = Math.log(largest);
        // Stiffer than Stan's 0.05, whose wide swings leave the average well short of the size asked for.
        stiffness = Math.max(0.03, 0.75 * (1 - target));
        logGuess = Math.log(guess);
        logSize = logGuess;
        logAverage = logGuess;
    }

    void learn(double acceptance) {
        updates++;
        shortfall += target - acceptance;
        logSize = Math.min(logLargest, logGuess - Math.sqrt(updates) / stiffness * shortfall / (updates + DELAY));
        logAverage += Math.pow(updates, -FORGETTING) * (logSize - logAverage);
    }

    /** The size to try next. */
    double trial() {
        return Math.exp(logSize);
    }

    /** The size to keep. */
    double settled() {
        return Math.exp(logAverage);
    }
}
