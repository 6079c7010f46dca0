package org.resight.workbench.view;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Look;
import org.resight.workbench.widget.Sheet;
import org.resight.workbench.workspace.Activity;
import org.resight.workbench.workspace.Workspace;

/** The work under way, with its progress, time left and a button to cancel it; and how earlier work ended. */
public final class ActivityView {
    private static final int MILLIS_BETWEEN_TICKS = 250;
    private static final int LONGEST_FAULT = 160;

    private final Workspace workspace;
    private final Sheet sheet;
    private final List<Runnable> gauges = new ArrayList<>();
    private final Runnable tick = this::tick;

    @Inject
    public ActivityView(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        sheet = new Sheet(parent);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(10, 2, 8, 8)
                .spacing(0, 10)
                .applyTo(sheet.body());
        workspace.activities().all().watch(parent, all -> {
            sheet.fill(body -> list(body, all));
            tick();
        });
    }

    private void list(Composite body, List<Activity> all) {
        gauges.clear();
        if (all.isEmpty()) {
            Controls.hint(body, "Nothing is running. Runs and audits show their progress here.");
        }
        all.stream()
                .sorted(Comparator.comparing(activity -> activity.state() != Activity.State.RUNNING))
                .forEach(activity -> {
                    Composite entry = Controls.row(body, 1);
                    ((GridLayout) entry.getLayout()).verticalSpacing = 2;
                    Controls.wrapped(entry, activity.title());
                    if (activity.state() == Activity.State.RUNNING) {
                        running(entry, activity);
                    } else {
                        ended(Controls.row(entry, 2), activity);
                    }
                });
    }

    private void running(Composite entry, Activity activity) {
        Composite row = Controls.row(entry, 2);
        ProgressBar bar = Controls.wide(new ProgressBar(row, SWT.SMOOTH));
        Controls.button(row, "Cancel", activity::cancel);
        Label stage = Controls.hint(entry, "");
        gauges.add(() -> {
            bar.setSelection(activity.percent());
            stage.setText(Controls.literal(activity.text()));
            if (stage.computeSize(stage.getSize().x, SWT.DEFAULT).y != stage.getSize().y) {
                sheet.reflow();
            }
        });
    }

    private void ended(Composite row, Activity activity) {
        String text = activity.text();
        if (activity.state() == Activity.State.FAILED) {
            Label fault = Controls.wrapped(
                    row, "Failed: " + (text.length() > LONGEST_FAULT ? text.substring(0, LONGEST_FAULT) + "…" : text));
            fault.setForeground(Look.alarm());
            fault.setToolTipText(Controls.literal(text));
        } else {
            Controls.hint(row, text);
        }
        if (!activity.run().isEmpty()) {
            Controls.link(row, "Show", () -> workspace.showResults(activity.run()));
        }
    }

    private void tick() {
        if (!sheet.body().isDisposed() && !gauges.isEmpty()) {
            gauges.forEach(Runnable::run);
            sheet.body().getDisplay().timerExec(MILLIS_BETWEEN_TICKS, tick);
        }
    }

    @Focus
    public void focus() {
        Controls.focusPane(sheet.body());
    }
}
