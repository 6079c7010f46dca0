package org.resight.workbench.widget;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A pane that shows what to do next for as long as it has no content. */
public final class Hinted {
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final Composite content;
    private final Composite empty;

    public Hinted(Composite parent, int margin) {
        stack = new Composite(parent, SWT.NONE);
        if (parent.getLayout() instanceof GridLayout) {
            Controls.filling(stack);
        }
        stack.setLayout(layout);
        content = Controls.pane(stack, margin);
        empty = Controls.pane(stack, 16);
    }

    public Composite content() {
        return content;
    }

    public void showContent() {
        layout.topControl = content;
        stack.layout();
    }

    /** Gives the pane of the hint, for links to be added. */
    public Composite hint(String text) {
        Controls.clear(empty);
        Controls.hint(empty, text);
        layout.topControl = empty;
        stack.layout();
        empty.requestLayout();
        empty.getChildren()[0].requestLayout();
        return empty;
    }
}
