package org.resight.workbench.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.resight.api.Execution;
import org.resight.workflow.record.RecordedRun;

/** Runs the workflow's use cases as Eclipse jobs, so that the window never waits for one. */
public final class Activities {
    private static final int ENDED_KEPT = 12;
    private static final double SECONDS_OF_A_DOUBLE_CLICK = 2;

    private final Display display = Display.getCurrent();
    private final Watched<List<Activity>> all = new Watched<>(List.of());

    /** Newest first. It is set again whenever one ends. */
    public Watched<List<Activity>> all() {
        return all;
    }

    public List<Activity> running() {
        return all.get().stream()
                .filter(activity -> activity.state() == Activity.State.RUNNING)
                .toList();
    }

    /** A failure is shown in a dialog. */
    public <T> void start(String title, Function<Execution, T> work, Consumer<T> done) {
        start(title, work, done, message -> Faults.show(title, message));
    }

    /** Work of a title that is running already is not started again. */
    public <T> void start(String title, Function<Execution, T> work, Consumer<T> done, Consumer<String> failed) {
        Optional<Activity> twin =
                running().stream().filter(other -> other.title().equals(title)).findFirst();
        if (twin.isPresent()) {
            if (twin.get().seconds() > SECONDS_OF_A_DOUBLE_CLICK) {
                MessageDialog.openInformation(
                        Workspace.shell(),
                        title,
                        "This is running already. Wait for it, or cancel it in the Activity view, and then start it again.");
            }
            return;
        }
        Activity activity = new Activity(title);
        List<Activity> kept = new ArrayList<>(List.of(activity));
        all.get().forEach(older -> {
            if (older.state() == Activity.State.RUNNING || kept.size() < ENDED_KEPT) {
                kept.add(older);
            }
        });
        all.set(kept);
        Job job = Job.create(title, monitor -> {
            Runnable sequel = perform(activity, work, done, failed);
            Latest.later(display, () -> {
                all.set(all.get());
                sequel.run();
            });
        });
        job.setUser(true);
        job.schedule();
    }

    private static <T> Runnable perform(
            Activity activity, Function<Execution, T> work, Consumer<T> done, Consumer<String> failed) {
        try {
            T result = work.apply(new Execution(Runtime.getRuntime().availableProcessors(), activity));
            activity.finish(result instanceof RecordedRun run ? run.id() : "");
            return () -> done.accept(result);
        } catch (CancellationException e) {
            activity.end(Activity.State.CANCELLED, "Cancelled.");
            return () -> {};
        } catch (RuntimeException | Error e) {
            String message = Faults.message(e);
            activity.end(Activity.State.FAILED, message);
            return () -> failed.accept(message);
        }
    }
}
