package org.resight.workflow.run;

import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.resight.api.Execution;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.model.Fit;
import org.resight.api.record.Event;
import org.resight.api.record.Store;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.AssessmentFile;
import org.resight.workflow.data.DatasetJson;
import org.resight.workflow.data.Difference;
import org.resight.workflow.data.PreparedData;
import org.resight.workflow.data.Shape;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.Batch;
import org.resight.workflow.record.Details;
import org.resight.workflow.record.DrawsBytes;
import org.resight.workflow.record.ObjectRef;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.PluginUse;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import org.resight.workflow.record.TrackRecords;

/** Fits plans on the record. The store is held only to log the start and the end, never during the fit. */
public record Recorder(Plugins plugins, Store store) {
    /**
     * A run that is safely on the record.
     *
     * @param findings those that the fit gave, with their animals
     */
    public record Finished(RecordedRun run, Fit fit, List<Finding> findings) {}

    /** A fit that is not on the record until its batch is. */
    record Ending(Batch batch, Fit fit, List<Finding> findings) {}

    public Finished run(Plan plan, Execution execution) {
        return run(plan, execution, findings -> Fitting.fit(plan, execution, findings));
    }

    /** Records an ensemble whose {@link Plan#members() members} are on the record already, without fitting them again. */
    public Finished pool(Plan plan, List<RecordedRun> members, Execution execution) {
        return run(
                plan,
                execution,
                findings -> ((PooledPosterior) plan.posterior()).fit(new Records(store), members, execution, findings));
    }

    private Finished run(Plan plan, Execution execution, Function<Findings, Fit> fitting) {
        String id = Batch.newId();
        // The first lease makes a new store, which takes as long as the opening does.
        Batch opening = Both.of(execution, () -> opening(id, plan), () -> {
                    store.lease(id).close();
                    return id;
                })
                .first();
        Store.Lease lease = store.lease(id);
        try (lease) {
            RecordedRun run = new RecordedRun(id, opening.commit(store), Set.of());
            try {
                Ending ending = finish(run, plan, execution, TrackRecords.in(store), fitting);
                return new Finished(run.with(ending.batch().commit(store)), ending.fit(), ending.findings());
            } catch (RuntimeException | Error e) {
                end(id, e);
                throw e;
            }
        }
    }

    Batch opening(String id, Plan plan) {
        Batch batch = new Batch(id);
        PreparedData prepared = plan.prepared();
        ObjectRef dataset = batch.keep("dataset.jsonl", DatasetJson.encode(prepared.data()), true);
        IdentityHashMap<Dataset, String> hashes = new IdentityHashMap<>();
        hashes.put(prepared.data(), dataset.object());
        Function<Dataset, String> hash = data -> hashes.computeIfAbsent(data, DatasetJson::hash);
        prepared.imports().forEach(step -> batch.add(Event.DATA_IMPORTED, imported(step, hash, batch)));
        prepared.filters().forEach(step -> batch.add(Event.FILTER_APPLIED, filtered(step, hash, batch)));
        Assessment assessment = plan.assessment();
        List<Finding> findings = Stream.concat(prepared.checks().findings().stream(), plan.modelFindings().stream())
                .toList();
        Map<String, List<String>> overrides =
                assessment.overrides().isEmpty() ? Map.of() : Map.of(Details.OVERRIDES, assessment.overrides());
        List<String> authors = AssessmentFile.authors(assessment);
        Dataset unfiltered = prepared.filters().isEmpty()
                ? prepared.data()
                : prepared.filters().get(0).before();
        return batch.add(
                Event.RUN_STARTED,
                new Payloads.RunStarted(
                        assessment.title(),
                        assessment.file().map(batch::keep).orElse(null),
                        dataset,
                        Shape.of(prepared.data()),
                        unfiltered.delayedMarking(),
                        PluginUse.of(plan.model(), plugins, batch),
                        PluginUse.of(plan.sampler(), plugins, batch),
                        assessment.seed(),
                        assessment.reports().orElse(null),
                        plan.environment(plugins),
                        plan.fingerprint(plugins, dataset.object()),
                        Details.withoutAnimals(findings),
                        batch.keep(Details.of(findings, overrides, List.of())),
                        prepared.imports().size() + prepared.filters().size(),
                        authors.isEmpty() ? null : authors));
    }

    private Payloads.DataImported imported(PreparedData.Imported step, Function<Dataset, String> hash, Batch batch) {
        return new Payloads.DataImported(
                step.importer().plugin().key(),
                batch.keep(step.source()),
                PluginUse.of(step.importer(), plugins, batch),
                hash.apply(step.after()),
                Shape.of(step.after()),
                Details.withoutAnimals(step.findings()),
                batch.keep(Details.of(step.findings(), Map.of(), List.of())));
    }

    private Payloads.FilterApplied filtered(PreparedData.Filtered step, Function<Dataset, String> hash, Batch batch) {
        Map<String, List<String>> changes = new Difference(step.before(), step.after()).byKey();

        return new Payloads.FilterApplied(
                PluginUse.of(step.filter(), plugins, batch),
                hash.apply(step.before()),
                hash.apply(step.after()),
                Shape.of(step.after()),
                counts(changes),
                Details.withoutAnimals(step.findings()),
                batch.keep(Details.of(step.findings(), changes, List.of())));
    }

    static Map<String, Integer> counts(Map<String, List<String>> changes) {
        Map<String, Integer> counts = new TreeMap<>();
        changes.forEach((key, items) -> counts.put(key, items.size()));
        return counts;
    }

    static Ending finish(
            RecordedRun run, Plan plan, Execution execution, TrackRecords tracks, Function<Findings, Fit> fitting) {
        long began = System.nanoTime();
        List<Finding> findings = new CopyOnWriteArrayList<>();
        Fit fit = fitting.apply(findings::add);
        Batch batch = new Batch(run.id());
        Both<Description, List<ObjectRef>> made = Both.of(
                execution,
                () -> Description.of(plan, fit),
                () -> List.of(
                        batch.keep("draws.bin", DrawsBytes.encode(fit.draws()), false),
                        batch.keep(
                                "positions.bin", DrawsBytes.encode(fit.sample().positions()), false),
                        batch.keep(
                                "statistics.bin", DrawsBytes.encode(fit.sample().statistics()), false)));
        Description description = made.first();
        execution.progress().checkCancelled();
        batch.add(
                Event.RUN_FINISHED,
                new Payloads.RunFinished(
                        made.second().get(0),
                        made.second().get(1),
                        made.second().get(2),
                        batch.keepJson("results.json", description.results()),
                        description.headline(),
                        fit.convergence(),
                        Duration.ofNanos(System.nanoTime() - began).toMillis() / 1000.0,
                        Details.withoutAnimals(findings),
                        batch.keep(Details.of(findings, Map.of(), description.confidential()))));
        tracks.cite(run.started(), batch);
        return new Ending(batch, fit, List.copyOf(findings));
    }

    static Batch stopped(String id, Throwable cause) {
        Batch batch = new Batch(id);
        if (cause instanceof CancellationException) {
            batch.add(Event.RUN_CANCELLED, Map.of());
        } else {
            String why = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
            batch.add(Event.RUN_FAILED, new Payloads.Remark(batch.keep(Details.ofText(why))));
        }
        return batch;
    }

    private void end(String id, Throwable cause) {
        try {
            stopped(id, cause).commit(store);
        } catch (RuntimeException e) {
            // The run then shows as interrupted, and the first fault is the one to report.
            cause.addSuppressed(e);
        }
    }
}
