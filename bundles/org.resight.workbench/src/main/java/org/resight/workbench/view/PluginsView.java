package org.resight.workbench.view;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.resight.api.Words;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Plugin;
import org.resight.workbench.widget.Banner;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Hinted;
import org.resight.workbench.widget.Page;
import org.resight.workbench.widget.Rows;
import org.resight.workbench.widget.Sheet;
import org.resight.workbench.widget.Transfers;
import org.resight.workbench.workspace.Latest;
import org.resight.workbench.workspace.Message;
import org.resight.workbench.workspace.Workspace;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.Plugins;

/** What is installed, with versions, citations and options, and what failed to load. */
public final class PluginsView {
    private record Installed(Kind<?> kind, Plugin plugin, String jar) {}

    private record Stock(List<Installed> plugins, List<String> faults) {}

    private final Workspace workspace;
    private final Hinted pane;

    @Inject
    public PluginsView(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        pane = new Hinted(parent, 10);
        pane.hint("Listing the plugins…");
        new Latest("Listing the plugins").load(0, () -> stock(workspace.plugins()), this::show, pane::hint);
    }

    private static Stock stock(Plugins plugins) {
        List<Installed> all = new ArrayList<>();
        Kind.ALL.forEach(kind ->
                plugins.all(kind).forEach(plugin -> all.add(new Installed(kind, plugin, plugins.jarOf(plugin)))));
        return new Stock(all, LoadFaults.all());
    }

    private void show(Stock stock) {
        Composite body = pane.content();
        Path dropins = Path.of(System.getProperty("resight.home"), "dropins");
        Composite bar = Controls.row(body, 2);
        Controls.wrapped(
                bar,
                Words.count(stock.plugins().size(), "plugin")
                        + (stock.faults().isEmpty() ? ", and every jar has loaded." : ".")
                        + " To add one, put its jar in the drop-ins folder and start again.");
        Controls.button(bar, "Open Drop-ins Folder", () -> Transfers.launch(dropins))
                .setToolTipText(dropins.toString());
        new Banner(body, Message.bad(String.join("\n", stock.faults())));
        SashForm sash = Controls.filling(new SashForm(body, SWT.VERTICAL));
        Rows<Installed> rows = new Rows<>(
                Controls.pane(sash, 0),
                "Plugins",
                SWT.SINGLE,
                List.of(
                        Rows.Column.of("Kind", 120, entry -> entry.kind().word()),
                        Rows.Column.of("Plugin", 220, entry -> entry.plugin().id()),
                        Rows.Column.of(
                                "Version",
                                100,
                                entry -> entry.plugin().descriptor().version()),
                        Rows.Column.of(
                                "Summary",
                                1200,
                                entry -> entry.plugin().descriptor().summary())));
        Sheet details = new Sheet(sash);
        rows.show(stock.plugins());
        rows.on(SWT.Selection, entry -> details.fill(sheet -> describe(sheet, entry)));
        stock.plugins().stream()
                .min(Comparator.comparing(entry -> !entry.kind().equals(Kind.MODEL)))
                .ifPresent(first -> {
                    rows.select(first::equals);
                    details.fill(sheet -> describe(sheet, first));
                });
        pane.showContent();
        body.layout(true, true);
    }

    private void describe(Composite body, Installed entry) {
        Descriptor descriptor = entry.plugin().descriptor();
        new Page(body, Optional.empty(), workspace.home())
                .add(Section.of(
                        descriptor.id() + " (" + entry.kind().word() + ", version " + descriptor.version() + ")",
                        new Paragraph(descriptor.summary()
                                + (descriptor.citation().isEmpty() ? "" : "\nCite: " + descriptor.citation())
                                + "\nSHA-256 of its jar: " + entry.jar())));
        Composite grid = Controls.row(body, 2);
        for (Option<?> option : entry.plugin().options()) {
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .applyTo(Controls.label(grid, option.key()));
            Controls.hint(
                    grid,
                    option.help() + " Allowed: " + option.allowed() + "." + (option.isRequired() ? " Required." : "")
                            + option.defaultValue()
                                    .map(value -> " Default: " + YamlText.inline(value))
                                    .orElse(""));
        }
    }

    @Focus
    public void focus() {
        Controls.focusPane(pane.content().getParent());
    }
}
