package org.resight.model.jollyseber.kernel;

/**
 * How the individual effect is integrated: by the trapezoid rule, with a step that follows the narrowest integrand.
 *
 * @param information the most that one animal's history can tell about its effect on the logit scale
 * @param step in standard deviations of that narrowest integrand
 * @param reach the grid covers this many standard deviations of the effect on each side; 0 if there is no effect
 * @param mostNodes a bound on memory
 * @param longestEpoch the most misses that are multiplied without rescaling, even where more would be safe
 */
public record Quadrature(double information, double step, double reach, int mostNodes, int longestEpoch) {
    /** For a model without an individual effect. */
    public static final Quadrature POINT = new Quadrature(0, 1, 0, 1, Integer.MAX_VALUE);

    private static final double REACH = 5.5;
    private static final double WIDEST_STEP = 1.6;
    private static final double TOLERATED_ERROR = 0.02;
    private static final long MOST_NUMBERS = 12_000_000;

    /** The standard grid, made {@code refinement} times as fine, for a graph with so many {@link Graph#rows}. */
    public static Quadrature of(int animals, int longestHistory, long rows, double refinement) {
        // On a normal curve the rule errs by 2 exp(-2π²/step²), and the animals' errors add up with random signs.
        double step = Math.PI * Math.sqrt(2 / Math.log(2 * Math.sqrt(animals) / TOLERATED_ERROR));
        long mostNodes = Math.max(48, Math.min(1000, MOST_NUMBERS / rows));
        return new Quadrature(
                longestHistory / 4.0 + 1,
                Math.min(step, WIDEST_STEP) / refinement,
                REACH + Math.log(refinement),
                (int) (mostNodes * refinement),
                Integer.MAX_VALUE);
    }

    /** Half the step and a wider reach, to check this grid against. */
    public Quadrature refined() {
        return reach == 0 ? this : new Quadrature(information, step / 2, reach + 1.5, 3 * mostNodes, longestEpoch);
    }

    public Quadrature withLongestEpoch(int misses) {
        return new Quadrature(information, step, reach, mostNodes, misses);
    }

    /** One, or a multiple of four. */
    public int nodes(double sd) {
        if (reach == 0) {
            return 1;
        }
        double needed = 2 * reach * Math.sqrt(1 + sd * sd * information) / step;
        return 4 * (int) Math.ceil(Math.min(Math.max(needed, 12), mostNodes) / 4);
    }
}
