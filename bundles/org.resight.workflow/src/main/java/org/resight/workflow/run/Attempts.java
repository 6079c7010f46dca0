package org.resight.workflow.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.model.Convergence;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Sampler;
import org.resight.api.model.Target;
import org.resight.api.plugin.Options;
import org.resight.diagnostics.Modes;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.record.FitChecks;

/** Samples until the chains converge, more carefully each time, for as many attempts as the options allow. */
final class Attempts {
    private Attempts() {}

    /** The options with {@link Sampler#ATTEMPTS} filled in, if the user left the number of draws to Resight. */
    static Map<String, Object> allowed(Sampler sampler, Map<String, Object> given) {
        Map<String, Object> options = new LinkedHashMap<>(given);
        if (sampler.options().contains(Sampler.ATTEMPTS)
                && isLeftOut(given.get("draws"))
                && isLeftOut(given.get(Sampler.ATTEMPTS.key()))) {
            options.put(Sampler.ATTEMPTS.key(), Sampler.USUAL_ATTEMPTS);
        }
        return options;
    }

    private static boolean isLeftOut(@Nullable Object value) {
        return value == null || "".equals(value);
    }

    static Fit fit(Plan plan, Execution execution, Findings findings) {
        Configured<Sampler> sampler = plan.sampler();
        int most = sampler.plugin().options().contains(Sampler.ATTEMPTS)
                ? sampler.options().find(Sampler.ATTEMPTS).orElse(1)
                : 1;
        Target target = plan.posterior();
        for (int attempt = 1; ; attempt++) {
            Attempt trial = new Attempt(plan, sampler, target, execution);
            Attempt.Result first = trial.make();
            // Between the first attempt and the last, other settings promise more than further draws.
            Attempt.Result longer = most > 1 && (attempt == 1 || attempt == most) ? trial.prolonged(first) : first;
            // Where they did not help, the next attempt and the advice start from the settings as they were.
            boolean wentOn = !first.fit().convergence().converged()
                    && longer.fit().convergence().converged();
            Attempt.Result result = wentOn ? longer : first;
            Fit fit = result.fit();
            Configured<Sampler> next = sampler;
            if (!fit.convergence().converged()) {
                Modes modes = Modes.of(fit);
                Optional<String> several = modes.several();
                if (several.isPresent()) {
                    fit = withProblem(fit, several.get());
                } else if (attempt < most) {
                    next = moreCareful(sampler, fit.convergence());
                    target = modes.kept().size() < fit.draws().chains()
                            ? new Restarted(plan.posterior(), fit.sample().positions(), modes.kept())
                            : target;
                }
            }
            if (next.options().asMap().equals(sampler.options().asMap())) {
                result.findings().forEach(findings::add);
                if (attempt > 1) {
                    findings.add(account(
                            attempt,
                            plan.sampler().options(),
                            sampler.options(),
                            target instanceof Restarted,
                            fit.convergence().converged()));
                }
                if (wentOn) {
                    findings.add(account(first.fit(), fit));
                }
                return fit;
            }
            sampler = next;
        }
    }

    private static Configured<Sampler> moreCareful(Configured<Sampler> sampler, Convergence failed) {
        Map<String, Object> options = new LinkedHashMap<>(sampler.options().asMap());
        options.putAll(sampler.call(() -> sampler.plugin().moreCareful(sampler.options(), failed)));
        return Configured.of(sampler.plugin(), "sampler", options, List.of());
    }

    /** The other problems follow from this one, and their advice would not help. */
    private static Fit withProblem(Fit fit, String problem) {
        Convergence old = fit.convergence();
        return new Fit(
                fit.seed(),
                fit.sample(),
                fit.draws(),
                fit.summaries(),
                new Convergence(
                        old.largestRhat(),
                        old.smallestEssBulk(),
                        old.smallestEssTail(),
                        old.divergences(),
                        List.of(problem),
                        old.approximate()));
    }

    private static Finding account(Fit first, Fit longer) {
        return Finding.note(
                FitChecks.SAMPLED_AGAIN,
                "The chains had not converged after "
                        + Words.count(first.draws().iterations(), "draw") + " each, so they went on to "
                        + Words.count(longer.draws().iterations(), "draw") + ".");
    }

    private static Finding account(int attempts, Options first, Options last, boolean restarted, boolean converged) {
        List<String> changes = last.asMap().entrySet().stream()
                .filter(option -> !option.getValue().equals(first.asMap().get(option.getKey())))
                .map(option -> option.getKey() + ": " + option.getValue())
                .toList();
        return Finding.note(
                FitChecks.SAMPLED_AGAIN,
                (converged
                                ? "The posterior needed " + attempts + " attempts, and the draws are those of the last"
                                : "None of " + attempts
                                        + " attempts converged. To go further, start from the settings of the last")
                        + ", which had " + String.join(", ", changes) + "."
                        + (restarted
                                ? " Some chains had been stranded where the posterior is negligible, so it started from the others' draws."
                                : ""));
    }

    /** A target whose chains start from the draws of some earlier ones. */
    private record Restarted(Target target, Draws positions, List<Integer> chains) implements Target {
        @Override
        public int dimension() {
            return target.dimension();
        }

        @Override
        public LogDensity density() {
            return target.density();
        }

        @Override
        public boolean hasGradient() {
            return target.hasGradient();
        }

        @Override
        public double[] start(RandomGenerator random) {
            int length = positions.iterations();
            return positions.row(chains.get(random.nextInt(chains.size())) * length + random.nextInt(length));
        }
    }
}
