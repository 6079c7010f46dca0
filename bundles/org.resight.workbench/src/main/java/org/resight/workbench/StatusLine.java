package org.resight.workbench;

import jakarta.annotation.PostConstruct;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.workspace.Workspace;

/** The line at the foot of the window, which says where the work and its record are kept. */
public final class StatusLine {
    @PostConstruct
    public void create(Composite parent, Workspace workspace) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 3).applyTo(line);
        Label label = Controls.wide(new Label(line, SWT.NONE));
        workspace
                .folder()
                .watch(
                        label,
                        folder -> label.setText(Controls.literal(folder.map(open -> "Folder: " + open + "      Record: "
                                        + open.relativize(
                                                workspace.records().store().folder()))
                                .orElse("No folder is open."))));
    }
}
