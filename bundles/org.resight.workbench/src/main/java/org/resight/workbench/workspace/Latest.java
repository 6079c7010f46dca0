package org.resight.workbench.workspace;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Reads something for a view in the background. A newer request displaces one that has not been delivered. */
public final class Latest {
    private final Display display = Display.getCurrent();
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
    private final Job job;
    private long requests;

    public Latest(String name) {
        job = Job.createSystem(name, monitor -> {
            Runnable next = waiting.getAndSet(null);
            if (next != null) {
                next.run();
            }
        });
    }

    /** {@code done} and {@code failed} are called on the display's thread; the second gets a message for the user. */
    public <T> void load(long delayMillis, Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        long request = ++requests;
        Consumer<Runnable> deliver = delivery -> later(display, () -> {
            if (request == requests) {
                delivery.run();
            }
        });
        waiting.set(() -> {
            try {
                T result = work.get();
                deliver.accept(() -> done.accept(result));
            } catch (RuntimeException | Error e) {
                String message = Faults.message(e);
                deliver.accept(() -> failed.accept(message));
            }
        });
        job.cancel();
        job.schedule(delayMillis);
    }

    /** Drops whatever is under way. */
    public void forget() {
        requests++;
        waiting.set(null);
    }

    /** Runs code on the display's thread, unless the window has closed meanwhile. */
    static void later(Display display, Runnable code) {
        try {
            display.asyncExec(() -> {
                if (display.getShells().length > 0) {
                    code.run();
                }
            });
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }
}
