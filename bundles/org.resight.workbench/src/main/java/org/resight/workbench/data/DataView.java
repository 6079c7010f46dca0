package org.resight.workbench.data;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.resight.api.Finding;
import org.resight.api.data.Dataset;
import org.resight.api.document.Block;
import org.resight.api.document.Bullets;
import org.resight.workbench.command.Opening;
import org.resight.workbench.widget.Banner;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Hinted;
import org.resight.workbench.widget.Look;
import org.resight.workbench.widget.Page;
import org.resight.workbench.widget.Refresh;
import org.resight.workbench.widget.Sheet;
import org.resight.workbench.widget.Tabs;
import org.resight.workbench.workspace.Check;
import org.resight.workbench.workspace.Latest;
import org.resight.workbench.workspace.Message;
import org.resight.workbench.workspace.View;
import org.resight.workbench.workspace.Workspace;
import org.resight.workflow.data.MArray;
import org.resight.workflow.run.Inspection;

/** The open assessment's data: the histories, what each filter does to them, the findings and the summaries. */
public final class DataView {
    private static final int ANIMALS_LINKED = 12;
    private static final int EVENTS_IN_LEGEND = 7;
    private static final int WIDEST_M_ARRAY = 60;

    private record Content(List<Histories> stages, List<Finding> findings, List<Block> summary) {}

    private final Workspace workspace;
    private final Latest loader = new Latest("Arranging the data");
    private final Hinted pane;
    private final Combo stage;
    private final Text search;
    private final Label caption;
    private final Composite legend;
    private final HistoryGrid grid;
    private final Tabs tabs;
    private List<Histories> stages = List.of();

    @Inject
    public DataView(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        pane = new Hinted(parent, 0);
        SashForm sash = Controls.filling(new SashForm(pane.content(), SWT.VERTICAL));
        Composite top = Controls.pane(sash, 10);
        Composite bar = Controls.row(top, 3);
        stage = Controls.sized(Controls.combo(bar, "Stage", List.of()), 270);
        caption = Controls.wrapped(bar, "");
        search = Controls.sized(Controls.text(bar, "Find animal", "Find an animal"), 130);
        legend = Controls.row(top, 1);
        RowLayout flow = new RowLayout();
        flow.center = true;
        flow.spacing = 5;
        legend.setLayout(flow);
        Label reading = Controls.hint(top, "");
        grid = new HistoryGrid(top, text -> reading.setText(Controls.literal(text)));
        reading.moveBelow(null);
        tabs = new Tabs(sash, SWT.TOP);
        sash.setWeights(72, 28);
        stage.addListener(SWT.Selection, event -> showStage());
        search.addListener(SWT.Modify, event -> showStage());
        Refresh refresh = new Refresh(parent, this::load);
        workspace.editing().check().watch(parent, check -> refresh.request());
    }

    private void load() {
        Check check = workspace.editing().check().get();
        loader.forget();
        if (workspace.editing().draft().isEmpty()) {
            Controls.link(
                    pane.hint("No data are open. This view shows each animal's history, and what the checks found."),
                    "Open a data file…",
                    new Opening(workspace)::askForData);
        } else if (check.inspection().isEmpty()) {
            Controls.link(
                    pane.hint(check.message().text()),
                    "Go to the assessment",
                    () -> workspace.front().set(View.ASSESSMENT));
        } else {
            if (stages.isEmpty()) {
                pane.hint("Reading the data…");
            }
            loader.load(0, () -> content(check.inspection().get()), this::show, pane::hint);
        }
    }

    private static Content content(Inspection inspection) {
        Dataset data = inspection.prepared().data();
        List<Block> summary = new ArrayList<>(List.of(new Bullets(inspection.overview()), inspection.byOccasion()));
        if (data.occasions().size() > 1 && data.occasions().size() <= WIDEST_M_ARRAY) {
            summary.add(new MArray(data.labels(), data.animals())
                    .table("m_array", "The m-array: animals released at each occasion, by when they were next seen."));
        }
        List<Finding> findings = inspection.findings().stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        return new Content(Histories.stages(inspection.prepared()), findings, summary);
    }

    private void show(Content content) {
        int chosen = stage.getSelectionIndex();
        stages = content.stages();
        stage.setItems(stages.stream().map(Histories::name).toArray(String[]::new));
        stage.select(chosen > 0 && chosen < stages.size() ? chosen : 0);
        String tab = tabs.selected();
        tabs.clear();
        tabs.add(
                "Findings (" + content.findings().size() + ")",
                page -> new Sheet(page).fill(body -> findings(body, content.findings())));
        tabs.add(
                "Summary",
                page -> new Sheet(page)
                        .fill(body ->
                                content.summary().forEach(new Page(body, Optional.empty(), workspace.home())::add)));
        tabs.select(tab);
        pane.showContent();
        showStage();
    }

    private void showStage() {
        String typed = search.getText().strip().toLowerCase(Locale.ROOT);
        showStage(row ->
                typed.isEmpty() || row.animal().id().toLowerCase(Locale.ROOT).contains(typed));
    }

    private void showStage(Predicate<Histories.Row> wanted) {
        Histories histories = stages.get(Math.max(0, stage.getSelectionIndex()));
        caption.setText(Controls.literal(histories.summary()));
        Controls.clear(legend);
        List<String> events = histories.events();
        for (int i = 0; i < Math.min(events.size(), EVENTS_IN_LEGEND); i++) {
            key(GridPainter.colour(Histories.Cell.SEEN, i), events.size() == 1 ? "seen" : events.get(i));
        }
        if (events.size() > EVENTS_IN_LEGEND) {
            Controls.label(legend, "and " + (events.size() - EVENTS_IN_LEGEND) + " more codes  ");
        }
        Arrays.stream(Histories.Cell.values()).skip(1).forEach(cell -> key(GridPainter.colour(cell, 0), cell.words()));
        if (histories.isFiltering()) {
            key(GridPainter.lostColour(true), "removed or changed");
        }
        legend.getParent().layout(true, true);
        grid.show(histories, wanted);
    }

    private void key(int colour, String words) {
        Composite key = new Composite(legend, SWT.NONE);
        key.setBackground(legend.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 0)
                .extendedMargins(0, 6, 0, 0)
                .applyTo(key);
        Canvas swatch = new Canvas(key, SWT.NO_FOCUS);
        GridDataFactory.swtDefaults().hint(13, 13).applyTo(swatch);
        swatch.setBackground(Look.colour(colour));
        swatch.addListener(SWT.Paint, event -> {
            event.gc.setForeground(Look.colour(0xBBBBBB));
            event.gc.drawRectangle(0, 0, 12, 12);
        });
        Controls.label(key, words);
    }

    private void findings(Composite body, List<Finding> findings) {
        if (findings.isEmpty()) {
            Controls.hint(body, "The checks of the data found nothing to report.");
        }
        for (Finding finding : findings) {
            String text = finding.message();
            switch (finding.severity()) {
                case ERROR -> new Banner(body, Message.bad("Error: " + text));
                case WARNING -> new Banner(body, Message.warning("Warning: " + text));
                case NOTE -> Controls.prose(body, "Note: " + text);
            }
            List<String> ids = finding.animals();
            if (!ids.isEmpty()) {
                Link links = Controls.wide(new Link(body, SWT.WRAP));
                links.setBackground(body.getBackground());
                links.setText(IntStream.range(0, Math.min(ids.size(), ANIMALS_LINKED))
                        .mapToObj(i -> "<a href=\"" + i + "\">" + Controls.inLink(ids.get(i)) + "</a>")
                        .collect(Collectors.joining(
                                ", ",
                                "Go to ",
                                ids.size() == 1
                                        ? "."
                                        : ", or <a href=\"all\">show only these " + ids.size() + "</a>.")));
                links.addListener(
                        SWT.Selection,
                        event -> goTo(event.text.equals("all") ? ids : List.of(ids.get(Integer.parseInt(event.text)))));
            }
        }
    }

    /** An animal that a filter has removed is shown at the stage that still has it. */
    private void goTo(List<String> ids) {
        Set<String> wanted = Set.copyOf(ids);
        search.setText("");
        stage.select(IntStream.range(0, stages.size())
                .filter(i -> stages.get(i).rows().stream()
                        .anyMatch(row -> row.animal().id().equals(ids.get(0))))
                .findFirst()
                .orElse(0));
        showStage(row -> ids.size() == 1 || wanted.contains(row.animal().id()));
        if (ids.size() == 1) {
            grid.jumpTo(ids.get(0));
        } else {
            Controls.link(legend, "Show all animals", this::showStage);
            legend.getParent().layout(true, true);
        }
    }

    @Focus
    public void focus() {
        Controls.focusPane(pane.content().getParent());
    }
}
