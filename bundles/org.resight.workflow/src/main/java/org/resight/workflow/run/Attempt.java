package org.resight.workflow.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Sampling;
import org.resight.api.model.Summary;
import org.resight.api.model.Target;
import org.resight.diagnostics.ConvergenceCheck;
import org.resight.diagnostics.DerivedDraws;
import org.resight.diagnostics.Summaries;
import org.resight.workflow.plugin.Configured;

/** One sampling of a plan's posterior, with one set of the sampler's options. */
final class Attempt {
    private static final int NAMES_SHOWN = 5;

    /** Chains as they stand, their draws summed up, and what was found on the way. */
    record Result(Sampling sampling, Fit fit, List<Finding> findings) {}

    private final Plan plan;
    private final Configured<Sampler> sampler;
    private final GuardedTarget target;
    private final Execution execution;

    /** {@code target} is the plan's posterior, perhaps with other starts. */
    Attempt(Plan plan, Configured<Sampler> sampler, Target target, Execution execution) {
        this.plan = plan;
        this.sampler = sampler;
        this.target = new GuardedTarget(plan.model().plugin(), target);
        this.execution = execution;
    }

    Result make() {
        long seed = plan.assessment().seed();
        return resultOf(findings ->
                        Optional.of(sampler.plugin().sampling(target, sampler.options(), seed, execution, findings)))
                .orElseThrow();
    }

    /** Goes on with the chains until they converge, or the sampler sees no point in it. */
    Result prolonged(Result first) {
        Result result = first;
        while (!result.fit().convergence().converged()) {
            Result failed = result;
            Optional<Result> longer =
                    resultOf(findings -> failed.sampling().longer(failed.fit().convergence(), execution, findings));
            if (longer.isEmpty()) {
                break;
            }
            result = longer.get();
        }
        return result;
    }

    private Optional<Result> resultOf(Function<Findings, Optional<Sampling>> step) {
        List<Finding> found = new CopyOnWriteArrayList<>();
        Optional<Sampling> made;
        try {
            made = sampler.call(() -> step.apply(found::add));
        } catch (BadInputException e) {
            throw e.in("with the " + model());
        }
        return made.map(sampling -> new Result(sampling, summedUp(sampler.call(sampling::sample), found::add), found));
    }

    private Fit summedUp(Sample sample, Findings findings) {
        if (target.undefined().get() > 0) {
            findings.add(Finding.warning(
                    "undefined-density",
                    "The " + model() + " gave NaN for its log density at "
                            + Words.count(target.undefined().get(), "point")
                            + ", which were taken as impossible. If they are not, the estimates are wrong."));
        }
        long seed = plan.assessment().seed();
        Draws draws = plan.model().call(() -> DerivedDraws.of(plan.posterior(), sample.positions(), seed, execution));
        List<Summary> summaries = Summaries.of(draws, execution);
        List<String> undefined = summaries.stream()
                .filter(summary -> !Double.isFinite(summary.mean()))
                .map(Summary::variable)
                .toList();
        if (!undefined.isEmpty()) {
            findings.add(Finding.warning(
                    "undefined-draws",
                    "In some draws the " + model() + " gave no finite number for " + Words.some(undefined, NAMES_SHOWN)
                            + ". Do not use their summaries."));
        }
        return new Fit(
                seed,
                sample,
                draws,
                summaries,
                ConvergenceCheck.of(summaries, sample, sampler.plugin().isApproximate()));
    }

    private String model() {
        return "model '" + plan.model().plugin().id() + "'";
    }
}
