package org.resight.workflow.run;

import java.util.ArrayList;
import java.util.List;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.model.Fit;
import org.resight.api.model.Likelihood;
import org.resight.api.model.Maximiser;

/** Samples a plan's posterior and sums the draws up, or maximises its likelihood. It records nothing. */
public final class Fitting {
    private Fitting() {}

    public static Fit fit(Plan plan, Execution execution, Findings findings) {
        return fit(plan, execution, findings, !findings.equals(Findings.IGNORED));
    }

    /** Without the checks of the prior and of the predictions. */
    static Fit unchecked(Plan plan, Execution execution, Findings findings) {
        return fit(plan, execution, findings, false);
    }

    private static Fit fit(Plan plan, Execution execution, Findings findings, boolean checked) {
        if (plan.posterior() instanceof PooledPosterior pool) {
            return pool.fit(plan, execution, findings);
        }
        Fit fit = plan.sampler().plugin() instanceof Maximiser maximiser
                ? maximised(plan, maximiser, execution, findings)
                : Attempts.fit(plan, execution, findings);
        return plan.model().call(() -> {
            List<Finding> own = new ArrayList<>();
            plan.posterior().review(fit, own::add);
            own.forEach(findings::add);
            // The checks change nothing of the fit, and mean nothing unless it is sound.
            if (checked && fit.convergence().caveat().isEmpty()) {
                if (fit.maximum().isEmpty()) {
                    PriorCheck.review(plan.posterior(), fit, own, findings);
                }
                PredictiveCheck.review(plan, fit, execution, findings);
            }
            return fit;
        });
    }

    private static Fit maximised(Plan plan, Maximiser maximiser, Execution execution, Findings findings) {
        Likelihood likelihood = plan.posterior().likelihood().orElseThrow();
        try {
            return plan.sampler()
                    .call(() -> maximiser.maximise(
                            likelihood,
                            plan.sampler().options(),
                            plan.assessment().seed(),
                            execution,
                            findings));
        } catch (BadInputException e) {
            throw e.in("with the model '" + plan.model().plugin().id() + "'");
        }
    }
}
