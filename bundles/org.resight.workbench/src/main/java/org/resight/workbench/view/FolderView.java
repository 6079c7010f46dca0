package org.resight.workbench.view;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.resight.workbench.command.Opening;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Hinted;
import org.resight.workbench.widget.Look;
import org.resight.workbench.workspace.FolderFile;
import org.resight.workbench.workspace.Workspace;

/** The files of the open folder. A double click opens one. */
public final class FolderView {
    private final Hinted pane;
    private final Tree tree;

    @Inject
    public FolderView(Composite parent, Workspace workspace) {
        Opening opening = new Opening(workspace);
        pane = new Hinted(parent, 0);
        tree = Controls.filling(Controls.named(new Tree(pane.content(), SWT.SINGLE), "Files"));
        Controls.withPlainBars(tree).addListener(SWT.MouseMove, event -> {
            TreeItem item = tree.getItem(new Point(event.x, event.y));
            String tip = item == null || item.getData() == null
                    ? null
                    : Controls.literal("Double-click to open " + item.getText());
            if (!Objects.equals(tip, tree.getToolTipText())) {
                tree.setToolTipText(tip);
            }
        });
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null && event.item.getData() instanceof Path file) {
                opening.open(file);
            }
        });
        Runnable show = () -> {
            if (workspace.folder().get().isEmpty()) {
                Controls.link(pane.hint("No folder is open."), "Open a folder…", opening::askForFolder);
            } else if (workspace.files().get().isEmpty()) {
                pane.hint("This folder has no files yet. Put your data in it, and they appear here.");
            } else {
                list(workspace.home(), workspace.files().get());
            }
        };
        workspace.folder().watch(parent, folder -> show.run());
        workspace.files().watch(parent, files -> show.run());
    }

    private void list(Path folder, List<FolderFile> files) {
        tree.removeAll();
        files.stream()
                .collect(Collectors.groupingBy(FolderFile::role, TreeMap::new, Collectors.toList()))
                .forEach((role, members) -> {
                    TreeItem group = new TreeItem(tree, SWT.NONE);
                    group.setText(role.heading());
                    group.setFont(Look.font(0, SWT.BOLD));
                    for (FolderFile file : members) {
                        TreeItem item = new TreeItem(group, SWT.NONE);
                        item.setText(folder.relativize(file.path()).toString());
                        item.setData(file.path());
                    }
                    group.setExpanded(true);
                });
        pane.showContent();
    }

    @Focus
    public void focus() {
        tree.setFocus();
    }
}
