package org.resight.sampler.nuts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.model.Convergence;
import org.resight.api.model.Sampler;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** The options of the sampler, declared and read. */
record Settings(
        int chains, int draws, int warmup, String metric, double targetAcceptance, int maxDepth, int maxHalvings) {
    static final Option<Integer> CHAINS =
            Option.integer("chains", 1, 64, "The number of chains.").withDefault(4);
    static final Option<Integer> DRAWS = Option.integer(
                    "draws", 1, 1_000_000, "The draws kept from each chain, after warm-up.")
            .withDefault(1000);
    static final Option<Integer> WARMUP = Option.integer(
                    "warmup", 0, 1_000_000, "The iterations of each chain that tune the sampler and are not kept.")
            .withDefault(400);
    static final Option<String> METRIC = Option.choice(
                    "metric",
                    List.of("auto", "dense", "diagonal"),
                    "What warm-up learns: scales and correlations (dense) or scales alone (diagonal). With auto it is"
                            + " dense unless there are too many parameters for that.")
            .withDefault("auto");
    static final Option<Double> TARGET_ACCEPTANCE = Option.number(
                    "target_acceptance",
                    0.05,
                    0.999,
                    "The acceptance rate that the step size is tuned to. Higher is slower, with fewer divergences.")
            .withDefault(0.8);
    static final Option<Integer> MAX_DEPTH = Option.integer(
                    "max_depth", 1, 15, "The most times that a trajectory may double in length.")
            .withDefault(10);
    static final Option<Integer> MAX_HALVINGS = Option.integer(
                    "max_halvings",
                    0,
                    10,
                    "The most times that a step is halved where the posterior curves too sharply for it, before the"
                            + " draw counts as divergent. With 0 the step size is fixed, as in Stan.")
            .withDefault(5);
    static final List<Option<?>> ALL =
            List.of(CHAINS, DRAWS, WARMUP, METRIC, TARGET_ACCEPTANCE, MAX_DEPTH, MAX_HALVINGS, Sampler.ATTEMPTS);

    /** Beyond this, a dense metric costs more in each step than it saves in steps. */
    private static final int LARGEST_DENSE = 300;

    private static final int MOST_DRAWS = 8000;
    private static final int MOST_WARMUP = 3200;
    /** Below this, twice the draws would not be enough. */
    private static final int FAR_TOO_FEW = 250;

    private static final int MOST_ROUNDS = 3;
    /** The ESS that chains must be on course for, a little above the 400 that is needed. */
    private static final double ESS_IN_REACH = 450;

    private static final int MOST_IN_ALL = 4 * MOST_DRAWS;
    /** So many draws of a larger model would fill the memory. */
    private static final int MOST_DIMENSIONS_AT_LENGTH = 40;

    static Settings of(Options options) {
        return new Settings(
                options.get(CHAINS),
                options.get(DRAWS),
                options.get(WARMUP),
                options.get(METRIC),
                options.get(TARGET_ACCEPTANCE),
                options.get(MAX_DEPTH),
                options.get(MAX_HALVINGS));
    }

    /** Whether chains that have made so many draws each are sound, and would have enough after a few rounds more. */
    boolean isWorthGoingOn(int made, int dimension, Convergence failed) {
        if (draws >= MOST_DRAWS) {
            // No fresh start would be longer, and rare visits to a minor mode make the ESS too noisy to go by.
            return failed.divergences() == 0 && dimension <= MOST_DIMENSIONS_AT_LENGTH && made < MOST_IN_ALL;
        }
        double growth = (double) MOST_ROUNDS * draws / made;
        return failed.divergences() == 0
                && growth > 1
                && growth * Math.min(failed.smallestEssBulk(), failed.smallestEssTail()) >= ESS_IN_REACH;
    }

    /** A longer warm-up, and then shorter steps against divergences and more draws against slow mixing. */
    Map<String, Object> moreCareful(Convergence failed) {
        Map<String, Object> changes = new LinkedHashMap<>();
        changes.put(WARMUP.key(), Math.max(warmup, Math.min(MOST_WARMUP, 2 * Math.max(warmup, 100))));
        boolean diverged = failed.divergences() > 0;
        if (diverged) {
            changes.put(
                    TARGET_ACCEPTANCE.key(),
                    Math.max(targetAcceptance, targetAcceptance < 0.9 ? 0.9 : targetAcceptance < 0.97 ? 0.97 : 0.99));
            changes.put(MAX_HALVINGS.key(), maxHalvings == 0 ? 0 : 10);
        }
        if (failed.problems().size() > (diverged ? 1 : 0)) {
            int times = failed.smallestEssBulk() < FAR_TOO_FEW || failed.smallestEssTail() < FAR_TOO_FEW ? 4 : 2;
            changes.put(DRAWS.key(), Math.max(draws, Math.min(MOST_DRAWS, times * draws)));
            // A dense metric fits one arm of a bent ridge, and makes trajectories turn back early in the other.
            if (metric.equals("auto") && draws > DRAWS.defaultValue().orElseThrow()) {
                changes.put(METRIC.key(), "diagonal");
                changes.putIfAbsent(TARGET_ACCEPTANCE.key(), Math.max(targetAcceptance, 0.9));
            }
        }
        return changes;
    }

    /** Whether to learn a dense metric from a window of so many draws. */
    boolean isDense(int dimension, int windowDraws) {
        return dimension > 1
                && (metric.equals("dense")
                        || (metric.equals("auto") && dimension <= LARGEST_DENSE && windowDraws > dimension));
    }
}
