package org.resight.workflow.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.resight.api.data.Source;
import org.resight.api.document.Section;
import org.resight.api.model.Convergence;
import org.resight.api.record.Event;
import org.resight.api.record.Store;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.Batch;
import org.resight.workflow.record.Details;
import org.resight.workflow.record.Environment;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.StoredResults;

/** An audit's outcome as it is put together, until it goes on the record. */
public final class Outcome {
    private final String kind;
    private final String title;
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private final Set<String> runs = new LinkedHashSet<>();
    private final List<Source> files = new ArrayList<>();
    private final List<String> headline = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Section> sections = new ArrayList<>();
    private List<String> overrides = List.of();

    /** The kind is the command's name. */
    public Outcome(String kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    public void setting(String key, Object value) {
        settings.put(key, value);
    }

    /** What {@code --set} changed. It may name animals, so it is kept apart. */
    public void overrides(List<String> given) {
        overrides = List.copyOf(given);
    }

    /** Names a run that the audit uses, and warns if its numbers need a caveat. */
    public void restsOn(RecordedRun run) {
        Convergence convergence = run.finished().convergence();
        if (runs.add(run.id()) && convergence.caveat().isPresent()) {
            warn("Run " + run.id() + " (" + run.title() + "): " + convergence.verdict());
        }
    }

    public void read(Source file) {
        files.add(file);
    }

    public void say(String line) {
        headline.add(line);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public void add(Section section) {
        sections.add(section);
    }

    public RecordedRun record(Plugins plugins, Store store) {
        return record(Batch.newId(), Environment.of(plugins, List.of()), store);
    }

    public RecordedRun record(String id, Environment environment, Store store) {
        Batch batch = new Batch(id);
        Map<String, List<String>> lists = overrides.isEmpty() ? Map.of() : Map.of(Details.OVERRIDES, overrides);
        batch.add(
                Event.AUDIT_MADE,
                new Payloads.AuditMade(
                        kind,
                        title,
                        settings,
                        List.copyOf(runs),
                        files.stream().map(batch::keep).toList(),
                        environment,
                        headline,
                        List.copyOf(warnings),
                        batch.keepJson("results.json", StoredResults.of(List.of(), List.of(), sections, List.of())),
                        batch.keep(Details.of(List.of(), lists, StoredResults.confidentialTables(sections)))));
        return new RecordedRun(id, batch.commit(store), Set.of());
    }

    /** The words that must stand beside a number that comes from these runs; empty if there is no need. */
    public static String caveat(RecordedRun... runs) {
        return Arrays.stream(runs)
                .flatMap(run -> run.finished().convergence().caveat().stream())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
