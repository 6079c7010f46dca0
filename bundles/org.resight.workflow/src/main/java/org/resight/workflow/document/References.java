package org.resight.workflow.document;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.resight.api.document.Block;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.RecordedRun;

/** The works that a run's plugins and diagnostics rest on, numbered in the order that the methods name them. */
final class References {
    static final String DIAGNOSTICS = "Vehtari, A., Gelman, A., Simpson, D., Carpenter, B. and Bürkner, P.-C. (2021)."
            + " Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC."
            + " Bayesian Analysis 16, 667-718.";

    private final List<String> works;

    References(RecordedRun run) {
        Set<String> cited = new LinkedHashSet<>();
        run.imports().forEach(step -> cited.add(step.importer().citation()));
        run.filters().forEach(step -> cited.add(step.filter().citation()));
        Payloads.RunStarted started = run.started();
        cited.addAll(List.of(started.model().citation(), started.sampler().citation(), DIAGNOSTICS));
        cited.remove("");
        works = List.copyOf(cited);
    }

    /** " [2]", or nothing for an empty citation. */
    String mark(String citation) {
        return citation.isEmpty() ? "" : " [" + (works.indexOf(citation) + 1) + "]";
    }

    Section section() {
        return new Section(
                "References",
                works.stream()
                        .<Block>map(work -> new Paragraph(mark(work).strip() + " " + work))
                        .toList());
    }
}
