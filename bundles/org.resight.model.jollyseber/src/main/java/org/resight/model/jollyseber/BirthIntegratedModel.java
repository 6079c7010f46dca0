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

/** The Jolly-Seber model in which entries follow the counted births. */
@Component(service = Model.class)
public final class BirthIntegratedModel implements Model {
    public static final String CITATION =
            "Linden, D. W. (2025). Using known births to account for delayed marking in population estimation of North Atlantic right whales. Ecology and Evolution 15:e71035.";

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "birth-integrated",
                "1.1.0",
                "A Jolly-Seber model whose entries follow the counted births, so the last year's young are included.",
                CITATION + "\n" + JollySeberModel.CITATION);
    }

    @Override
    public List<Option<?>> options() {
        return ModelOptions.ALL;
    }

    @Override
    public Posterior posterior(Dataset data, Options options, Findings findings) {
        return new JollySeberPosterior(
                new Specification(data, options, Specification.Entries.FROM_BIRTHS, true, findings));
    }

    @Override
    public Posterior forLikelihood(Dataset data, Options options, Findings findings) {
        return new JollySeberPosterior(
                new Specification(data, options, Specification.Entries.FROM_BIRTHS, false, findings));
    }

    @Override
    public Optional<Suggestion> suggest(Dataset data) {
        return Suggestions.of(this, data, 20, Map.of());
    }

    @Override
    public boolean assumesDelayedMarking() {
        return true;
    }

    @Override
    public Set<StudyKind> suits() {
        return Set.of(StudyKind.OPEN);
    }
}
