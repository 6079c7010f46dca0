package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import org.resight.api.plugin.Options;
import org.resight.diagnostics.Quantiles;

/** The answer in a few sentences. */
final class Headline {
    private Headline() {}

    static List<String> of(Estimates estimates) {
        int last = estimates.catalog.last;
        Options options = estimates.model.options;
        List<String> lines = new ArrayList<>();
        lines.add("The population " + estimates.when(last) + " is "
                + estimates.of(Census.N, last).text(0) + " animals (median and 95% interval).");
        if (Review.ofRoom(estimates.model, estimates.fit).isPresent()) {
            lines.add("THAT MAY BE TOO LOW: the estimate presses on the limit that model.augment sets.");
        }
        if (estimates.has(Census.FEMALES)) {
            lines.add("It holds " + estimates.of(Census.FEMALES, last).text(0) + " females and "
                    + estimates.of(Census.MALES, last).text(0) + " males.");
        }
        if (estimates.has(Census.PROVEN)) {
            lines.add("There are " + estimates.of(Census.PROVEN, last).text(0) + " proven females.");
        }
        String minimum = Estimates.rounded(estimates.minimumSize(), 0);
        lines.add("The minimum population estimate (Nmin) is " + minimum + ", the lower end of the 60% interval of "
                + minimum + " to " + Estimates.rounded(Quantiles.of(estimates.draws(Census.N, last), 0.8), 0) + ".");
        String computed = Estimates.rounded(estimates.computedRemoval(), 2);
        String basis = "a maximum growth rate of " + Estimates.plain(options.get(ModelOptions.PBR_MAX_GROWTH))
                + " and a recovery factor of " + Estimates.plain(options.get(ModelOptions.PBR_RECOVERY_FACTOR));
        lines.add("Potential biological removal is "
                + options.find(ModelOptions.PBR)
                        .map(official -> Estimates.plain(official) + " a year, as given (" + basis + " would give "
                                + computed + ").")
                        .orElse(computed + " a year, with " + basis + "."));
        return lines;
    }
}
