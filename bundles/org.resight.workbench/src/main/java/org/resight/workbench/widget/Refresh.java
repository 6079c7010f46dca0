package org.resight.workbench.widget;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Puts off redrawing a view until it can be seen. */
public final class Refresh {
    private final Control control;
    private final Runnable redraw;
    private boolean due;

    public Refresh(Control control, Runnable redraw) {
        this.control = control;
        this.redraw = redraw;
        // Only the outermost of the controls that appear is told so.
        Listener shown = event -> runSoon();
        Display display = control.getDisplay();
        display.addFilter(SWT.Show, shown);
        control.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Show, shown));
    }

    public void request() {
        due = true;
        runSoon();
    }

    private void runSoon() {
        if (due) {
            control.getDisplay().asyncExec(() -> {
                if (due && !control.isDisposed() && control.isVisible()) {
                    due = false;
                    redraw.run();
                }
            });
        }
    }
}
