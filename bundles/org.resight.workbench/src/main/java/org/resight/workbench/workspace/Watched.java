package org.resight.workbench.workspace;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** A value that views follow. Use it on the display's thread only. */
public final class Watched<T> {
    private final List<Consumer<T>> watchers = new CopyOnWriteArrayList<>();
    private T value;

    public Watched(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    /** Tells the watchers, even if the value is the same. */
    public void set(T newValue) {
        value = newValue;
        watchers.forEach(watcher -> watcher.accept(value));
    }

    /** Tells the watchers only of a value that differs. */
    public void update(T newValue) {
        if (!newValue.equals(value)) {
            set(newValue);
        }
    }

    /** Calls the watcher now, and at each change for as long as its owner lives. */
    public void watch(Widget owner, Consumer<T> watcher) {
        watchers.add(watcher);
        owner.addListener(SWT.Dispose, event -> watchers.remove(watcher));
        watcher.accept(value);
    }

    /** Calls the watcher at each change from now on. */
    public void onChange(Runnable watcher) {
        watchers.add(changed -> watcher.run());
    }
}
