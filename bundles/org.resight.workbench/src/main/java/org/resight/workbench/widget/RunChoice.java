package org.resight.workbench.widget;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.resight.workbench.workspace.Ledger;
import org.resight.workbench.workspace.Workspace;

/** A drop-down list of runs from the record, which follows the record as it grows. */
public final class RunChoice {
    private final Combo combo;
    private List<String> ids = List.of();

    /** {@code none} is the words for choosing no run; empty if one must be chosen. */
    public RunChoice(Composite parent, String name, String none, Workspace workspace, Predicate<Ledger.Run> listed) {
        combo = Controls.wide(Controls.combo(parent, name, List.of()));
        workspace.ledger().watch(combo, ledger -> {
            Map<String, String> labels = new LinkedHashMap<>();
            if (!none.isEmpty()) {
                labels.put("", none);
            }
            ledger.runs().stream()
                    .filter(Ledger.Run::hasResults)
                    .filter(listed)
                    .forEach(run -> labels.put(run.id(), run.label()));
            List<String> now = List.copyOf(labels.keySet());
            if (!now.equals(ids)) {
                String chosen = id();
                ids = now;
                combo.setItems(labels.values().toArray(String[]::new));
                combo.select(Math.max(0, ids.indexOf(chosen)));
            }
        });
    }

    /** Empty if none is chosen. */
    public String id() {
        return combo.getSelectionIndex() < 0 ? "" : ids.get(combo.getSelectionIndex());
    }

    public void select(String id) {
        if (ids.contains(id)) {
            combo.select(ids.indexOf(id));
        } else {
            combo.deselectAll();
        }
    }

    public void onChoice(Runnable action) {
        combo.addListener(SWT.Selection, event -> action.run());
    }
}
