package org.resight.sampler.nuts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.model.Convergence;
import org.resight.api.model.Draws;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampling;

/** Tuned chains with their draws so far. */
record Chains(List<Chain> chains, Settings settings, Sample sample) implements Sampling {
    private static final double TOLERATED_SHARE_CUT_SHORT = 0.05;

    /** Ends warm-up with so many iterations that settle the step size, and draws. */
    static Chains sampled(List<Chain> chains, Settings settings, int settling, Execution execution, Findings findings) {
        execution.map(chains.size(), index -> {
            chains.get(index).warm(settling, settings.maxDepth());
            chains.get(index).sample(settings.draws());
            return index;
        });
        return of(chains, settings, findings);
    }

    @Override
    public Optional<Sampling> longer(Convergence failed, Execution execution, Findings findings) {
        Draws made = sample.positions();
        if (!settings.isWorthGoingOn(made.iterations(), made.row(0).length, failed)) {
            return Optional.empty();
        }
        execution.progress().begin("Sampling", (long) chains.size() * settings.draws());
        execution.map(chains.size(), index -> {
            chains.get(index).sample(settings.draws());
            return index;
        });
        return Optional.of(of(chains, settings, findings));
    }

    private static Chains of(List<Chain> chains, Settings settings, Findings findings) {
        Sample sample = Sample.of(
                chains.stream().map(Chain::positions).toList(),
                Trajectory.STATISTICS,
                chains.stream().map(Chain::statistics).toList());
        Draws statistics = sample.statistics();
        long cutShort = Arrays.stream(statistics.column(Trajectory.TREE_DEPTH))
                .filter(depth -> depth >= settings.maxDepth())
                .count();
        if (cutShort > TOLERATED_SHARE_CUT_SHORT * statistics.size()) {
            findings.add(Finding.warning(
                    "max-depth",
                    cutShort + " of " + statistics.size() + " trajectories reached sampler.max_depth ("
                            + settings.maxDepth() + "). That slows the fit but does not bias it. Raise the limit, or"
                            + " look for parameters that the data cannot tell apart."));
        }
        return new Chains(chains, settings, sample);
    }
}
