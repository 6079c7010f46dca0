package org.resight.workbench.widget;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;

/** Tabs whose content is built when it is first shown. */
public final class Tabs {
    private final CTabFolder folder;
    private final Map<CTabItem, Consumer<Composite>> unbuilt = new HashMap<>();

    /** {@code side} is {@link SWT#TOP} or {@link SWT#BOTTOM}. */
    public Tabs(Composite parent, int side) {
        folder = new CTabFolder(parent, side | SWT.FLAT);
        if (parent.getLayout() instanceof GridLayout) {
            Controls.filling(folder);
        }
        folder.setSelectionBackground(Look.background());
        folder.setTabHeight(26);
        folder.addListener(SWT.Selection, event -> build());
    }

    public void add(String title, Consumer<Composite> builder) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(" " + Controls.literal(title) + " ");
        unbuilt.put(item, builder);
    }

    public void clear() {
        unbuilt.clear();
        Arrays.stream(folder.getItems()).forEach(CTabItem::dispose);
        Arrays.stream(folder.getChildren())
                .filter(child -> !(child instanceof ToolBar))
                .forEach(Control::dispose);
    }

    /** The title of the tab in front; empty if there is none. */
    public String selected() {
        return folder.getSelection() == null
                ? ""
                : folder.getSelection().getText().strip();
    }

    /** Shows the tab with this title, or else the first. */
    public void select(String title) {
        folder.setSelection(Arrays.stream(folder.getItems())
                .filter(item -> item.getText().strip().equals(title))
                .findFirst()
                .orElseGet(() -> folder.getItem(0)));
        build();
    }

    private void build() {
        CTabItem item = folder.getSelection();
        Consumer<Composite> builder = unbuilt.remove(item);
        if (builder != null) {
            Composite pane = Controls.pane(folder, 0);
            item.setControl(pane);
            builder.accept(pane);
            pane.layout(true, true);
        }
    }
}
