package org.resight.workflow.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Model;
import org.resight.api.model.Target;
import org.resight.workflow.plugin.PluginFaultException;

/** A model's target as a sampler gets it, so that a fault in the model is not laid at the sampler's door. It counts
 * the {@code undefined} values of a density without a gradient, which a random walk would avoid in silence; with a
 * gradient they show as divergences.
 */
record GuardedTarget(Model model, Target target, AtomicLong undefined) implements Target {
    GuardedTarget(Model model, Target target) {
        this(model, target, new AtomicLong());
    }

    @Override
    public int dimension() {
        return PluginFaultException.guard(model, target::dimension);
    }

    @Override
    public double[] start(RandomGenerator random) {
        return PluginFaultException.guard(model, () -> target.start(random));
    }

    @Override
    public boolean hasGradient() {
        return PluginFaultException.guard(model, target::hasGradient);
    }

    @Override
    public LogDensity density() {
        LogDensity density = PluginFaultException.guard(model, target::density);
        if (density instanceof DifferentiableLogDensity differentiable) {
            return (DifferentiableLogDensity) (position, gradient) -> {
                try {
                    return differentiable.at(position, gradient);
                } catch (RuntimeException | LinkageError e) {
                    throw fault(e);
                }
            };
        }
        return position -> {
            try {
                double value = density.at(position);
                if (Double.isNaN(value)) {
                    undefined.incrementAndGet();
                }
                return value;
            } catch (RuntimeException | LinkageError e) {
                throw fault(e);
            }
        };
    }

    private PluginFaultException fault(Throwable cause) {
        return new PluginFaultException(model, "failed in its log density: " + cause, cause);
    }
}
