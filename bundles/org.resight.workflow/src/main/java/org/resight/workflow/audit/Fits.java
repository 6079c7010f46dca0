package org.resight.workflow.audit;

import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Progress;
import org.resight.api.Words;
import org.resight.api.data.Dataset;
import org.resight.api.model.Maximiser;
import org.resight.api.record.Store;
import org.resight.workflow.data.DatasetJson;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import org.resight.workflow.run.Plan;
import org.resight.workflow.run.Recorder;
import org.resight.workflow.run.Round;

/** Fits several plans side by side as ordinary runs, and reuses any that the record has already. */
record Fits(Plugins plugins, Store store, Execution execution) {
    private static final int TICKS = 1000;
    private static final int LARGEST_ROUND = 64;
    private static final Duration QUICK_ROUND = Duration.ofSeconds(3);

    /** A finished run for each plan, in order. Of runs that would do equally, a {@code preferred} one is taken. */
    List<RecordedRun> of(List<Plan> plans, List<RecordedRun> preferred) {
        List<Plan> all = plans.stream()
                .flatMap(plan -> Stream.concat(plan.members().stream(), Stream.of(plan)))
                .toList();
        IdentityHashMap<Dataset, String> hashes = new IdentityHashMap<>();
        IdentityHashMap<Plan, String> known = new IdentityHashMap<>();
        Function<Plan, String> fingerprint = each -> known.computeIfAbsent(
                each,
                plan -> plan.fingerprint(
                        plugins, hashes.computeIfAbsent(plan.prepared().data(), DatasetJson::hash)));
        Map<String, Plan> wanted = new LinkedHashMap<>();
        all.forEach(plan -> wanted.putIfAbsent(fingerprint.apply(plan), plan));
        Map<String, RecordedRun> runs = new ConcurrentHashMap<>(new Records(store).finishedWith(wanted.keySet()));
        preferred.forEach(run -> runs.put(run.started().fingerprint(), run));
        wanted.keySet().removeAll(runs.keySet());

        Recorder recorder = new Recorder(plugins, store);
        maximise(wanted, runs);
        fit(recorder, wanted, runs);
        wanted.forEach((key, plan) -> {
            if (!runs.containsKey(key)) {
                List<RecordedRun> members =
                        plan.members().stream().map(fingerprint).map(runs::get).toList();
                runs.put(key, recorder.pool(plan, members, execution.quiet()).run());
            }
        });
        return plans.stream().map(fingerprint).map(runs::get).toList();
    }

    /** Fits the plans for maximum likelihood in rounds, which grow while they are quick, so that a kill loses little. */
    private void maximise(Map<String, Plan> wanted, Map<String, RecordedRun> runs) {
        List<Map.Entry<String, Plan>> due = wanted.entrySet().stream()
                .filter(entry -> entry.getValue().sampler().plugin() instanceof Maximiser)
                .toList();
        if (!due.isEmpty()) {
            execution.progress().begin("Fitting " + Words.count(due.size(), "run"), due.size());
        }
        int size = execution.threads();
        for (int done = 0; done < due.size(); ) {
            List<Map.Entry<String, Plan>> some = due.subList(done, Math.min(due.size(), done + size));
            long began = System.nanoTime();
            List<RecordedRun> made = new Round(plugins, store)
                    .run(some.stream().map(Map.Entry::getValue).toList(), execution);
            for (int i = 0; i < made.size(); i++) {
                runs.put(some.get(i).getKey(), made.get(i));
            }
            done += some.size();
            size = System.nanoTime() - began < QUICK_ROUND.toNanos()
                    ? Math.min(8 * size, LARGEST_ROUND)
                    : execution.threads();
        }
    }

    /** Adds to {@code runs} one for each plan that has none and is no ensemble. Both are by fingerprint. */
    private void fit(Recorder recorder, Map<String, Plan> wanted, Map<String, RecordedRun> runs) {
        List<Map.Entry<String, Plan>> due = wanted.entrySet().stream()
                .filter(entry -> !runs.containsKey(entry.getKey())
                        && entry.getValue().members().isEmpty())
                .toList();
        if (due.isEmpty()) {
            return;
        }
        execution.progress().begin("Fitting " + Words.count(due.size(), "run"), (long) TICKS * due.size());
        execution.map(due.size(), index -> {
            // The last fits take the threads that the others leave.
            int threads = Math.max(1, execution.threads() / (due.size() - index));
            Share share = new Share(execution.progress());
            Plan plan = due.get(index).getValue();
            try {
                runs.put(
                        due.get(index).getKey(),
                        recorder.run(plan, new Execution(threads, share)).run());
            } catch (BadInputException e) {
                throw e.in(plan.assessment().title());
            }
            share.reach(TICKS);
            return index;
        });
    }

    /** One fit's part of the whole progress. Its first stage, the sampling, stands for all of it. */
    private static final class Share implements Progress {
        private final Progress whole;
        private int stages;
        private long steps = 1;
        private long done;
        private long passedOn;

        Share(Progress whole) {
            this.whole = whole;
        }

        @Override
        public synchronized void begin(String stage, long count) {
            stages++;
            steps = Math.max(1, count);
        }

        @Override
        public synchronized void advance(long more) {
            if (stages == 1) {
                done += more;
                reach(Math.min(TICKS, TICKS * done / steps));
            }
        }

        synchronized void reach(long ticks) {
            whole.advance(ticks - passedOn);
            passedOn = ticks;
        }

        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }
    }
}
