package org.resight.workflow.run;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.resight.api.Execution;
import org.resight.api.Progress;

/** The results of two short pieces of work that were done side by side. Neither is cancelled. */
record Both<A, B>(A first, B second) {
    static <A, B> Both<A, B> of(Execution execution, Supplier<A> first, Supplier<B> second) {
        AtomicReference<A> one = new AtomicReference<>();
        AtomicReference<B> other = new AtomicReference<>();
        List<Runnable> tasks = List.of(() -> one.set(first.get()), () -> other.set(second.get()));
        new Execution(execution.threads(), Progress.NONE).map(tasks.size(), task -> {
            tasks.get(task).run();
            return task;
        });
        return new Both<>(Objects.requireNonNull(one.get()), Objects.requireNonNull(other.get()));
    }
}
