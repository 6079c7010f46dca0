package org.resight.api.report;

import java.util.List;
import java.util.Optional;
import org.resight.api.document.Section;
import org.resight.api.model.Fit;

/**
 * Everything that a report shows.
 *
 * @param name the stem of the file that holds the whole: {@code report} for a run
 * @param headline the answer in a few short lines
 * @param warnings what a reader must see before any number
 * @param fit the draws and their summaries; empty for results that are not of one fit
 */
public record Results(
        String name,
        String title,
        List<String> headline,
        List<String> warnings,
        List<Section> sections,
        Optional<Fit> fit) {

    public Results {
        headline = List.copyOf(headline);
        warnings = List.copyOf(warnings);
        sections = List.copyOf(sections);
    }

    /** The words that must stand beside the numbers; empty if there is no need. */
    public Optional<String> caveat() {
        return fit.flatMap(finished -> finished.convergence().caveat());
    }
}
