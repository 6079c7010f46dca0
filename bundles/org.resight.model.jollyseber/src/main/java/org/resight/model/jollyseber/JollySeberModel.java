package org.resight.model.jollyseber;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.StudyKind;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Suggestion;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** The Jolly-Seber model in which each occasion has an entry probability of its own. */
@Component(service = Model.class)
public final class JollySeberModel implements Model {
    static final String CITATION =
            "Pace, R. M., Corkeron, P. J. & Kraus, S. D. (2017). State-space mark-recapture estimates"
                    + " reveal a recent decline in abundance of North Atlantic right whales. Ecology and Evolution 7:8730-8741.";

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "jolly-seber",
                "1.1.0",
                "Population size, survival and entries of an open population, with a free entry rate each year.",
                CITATION);
    }

    @Override
    public List<Option<?>> options() {
        return ModelOptions.ALL;
    }

    @Override
    public Posterior posterior(Dataset data, Options options, Findings findings) {
        return new JollySeberPosterior(new Specification(data, options, Specification.Entries.FREE, true, findings));
    }

    @Override
    public Posterior forLikelihood(Dataset data, Options options, Findings findings) {
        return new JollySeberPosterior(new Specification(data, options, Specification.Entries.FREE, false, findings));
    }

    @Override
    public Optional<Suggestion> suggest(Dataset data) {
        return Suggestions.of(this, data, 10, Map.of(ModelOptions.ENTRY_PRIOR.key(), ModelOptions.SHARES));
    }

    @Override
    public Set<StudyKind> suits() {
        return Set.of(StudyKind.OPEN);
    }
}
