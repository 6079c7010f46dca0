package org.resight.sampler.nuts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.Progress;
import org.resight.api.RandomStreams;
import org.resight.api.model.Convergence;
import org.resight.api.model.Sample;
import org.resight.api.model.Sampler;
import org.resight.api.model.Sampling;
import org.resight.api.model.Target;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** The No-U-Turn sampler. */
@Component(service = Sampler.class)
public final class NutsSampler implements Sampler {
    private static final int FIRST_DEPTH = 5;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "nuts",
                "1.2.0",
                "The No-U-Turn sampler: Hamiltonian Monte Carlo that tunes itself, for models with a gradient.",
                "Hoffman, M. D. and Gelman, A. (2014). The No-U-Turn sampler: adaptively setting path lengths in"
                        + " Hamiltonian Monte Carlo. Journal of Machine Learning Research 15, 1593-1623.");
    }

    @Override
    public List<Option<?>> options() {
        return Settings.ALL;
    }

    @Override
    public boolean canSample(Target target) {
        return target.hasGradient();
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public Map<String, Object> moreCareful(Options options, Convergence failed) {
        return Settings.of(options).moreCareful(failed);
    }

    @Override
    public Sample sample(Target target, Options options, long seed, Execution execution, Findings findings) {
        return sampling(target, options, seed, execution, findings).sample();
    }

    @Override
    public Sampling sampling(Target target, Options options, long seed, Execution execution, Findings findings) {
        if (!canSample(target)) {
            throw new BadInputException("the sampler nuts needs a gradient, which this model lacks. Choose another.");
        }
        Settings settings = Settings.of(options);
        Progress progress = execution.progress();
        progress.begin("Sampling", (long) settings.chains() * (settings.warmup() + settings.draws()));
        Schedule schedule = Schedule.of(settings.warmup());
        List<Chain> chains = execution.map(settings.chains(), index -> {
            Chain chain = new Chain(target, settings, RandomStreams.of(seed, "chain", index), progress);
            schedule.approach().forEach(chain::approach);
            return chain;
        });
        boolean orbit = false;
        for (int i = 0; i < schedule.pooled().size(); i++) {
            int length = schedule.pooled().get(i);
            int left = schedule.pooled().size() - 1 - i;
            // The first window has only rough scales, and those after it make up for what it misses.
            int deepest = i == 0 && left > 1 ? FIRST_DEPTH : settings.maxDepth();
            Window window = Window.pooled(
                    execution.map(chains.size(), index -> chains.get(index).warm(length, deepest)));
            Optional<Metric> metric = settings.isDense(target.dimension(), window.size())
                    ? window.dense(chains.get(0).metric())
                    : window.diagonal();
            if (metric.isPresent()) {
                orbit = orbit
                        ? Orbit.served(window)
                        : left == 0 ? Orbit.suits(window) : left == 1 && Orbit.promises(window);
                for (Chain chain : chains) {
                    if (orbit) {
                        chain.orbit(metric.get(), window);
                    } else {
                        chain.use(metric.get());
                    }
                }
            }
        }
        return Chains.sampled(chains, settings, schedule.settling(), execution, findings);
    }
}
