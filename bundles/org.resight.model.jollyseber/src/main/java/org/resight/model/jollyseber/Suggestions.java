package org.resight.model.jollyseber;

import java.util.Map;
import java.util.Optional;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.model.Model;
import org.resight.api.model.Suggestion;
import org.resight.api.plugin.Options;

/** What a first assessment of some data should fit. */
final class Suggestions {
    private Suggestions() {}

    /** Constant rates, which always converge, if the model can fit the data at all. */
    static Optional<Suggestion> of(Model model, Dataset data, int preference) {
        try {
            model.posterior(data, Options.of(model, Map.of()), Findings.IGNORED);
        } catch (BadInputException e) {
            return Optional.empty();
        }
        return Optional.of(new Suggestion(preference, Map.of()));
    }
}
