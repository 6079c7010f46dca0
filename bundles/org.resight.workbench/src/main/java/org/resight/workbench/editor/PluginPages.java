package org.resight.workbench.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.resight.api.BadInputException;
import org.resight.api.data.Filter;
import org.resight.api.model.Model;
import org.resight.api.model.Sampler;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Plugin;
import org.resight.api.report.Report;
import org.resight.workbench.draft.Entry;
import org.resight.workbench.draft.YamlEdit;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Look;
import org.resight.workflow.assessment.AssessmentFile;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.assessment.Tree;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.run.Inspection;

/** The pages on which plugins are chosen and given their options. */
final class PluginPages {
    private static final String FILTERS = "filters";
    private static final String REPORTS = "reports";
    private static final Option<String> SEED =
            Option.text("seed", "The same seed gives the same draws.").withDefault("1");

    private PluginPages() {}

    static void model(Form form) {
        Entry entry = Entry.section("model");
        Optional<Model> model = type(form, entry, Kind.MODEL, "(choose a model)", Optional.empty());
        model.ifPresent(chosen -> {
            form.options(entry, chosen, List.of("type"));
            Controls.link(
                    form.body(),
                    "Fill the empty fields with what this model suggests for the data",
                    () -> suggest(form, entry, chosen));
        });
    }

    private static void suggest(Form form, Entry entry, Model model) {
        Optional<Inspection> inspection =
                form.workspace().editing().check().get().inspection();
        String text = form.workspace().editing().text();
        form.workspace()
                .activities()
                .start(
                        "Suggest options for " + model.id(),
                        execution -> model.suggest(inspection
                                        .orElseThrow(() -> new BadInputException("The data must be readable first."))
                                        .prepared()
                                        .data())
                                .orElseThrow(
                                        () -> new BadInputException(model.id() + " has no suggestion for these data.")),
                        suggestion -> {
                            if (!form.body().isDisposed()
                                    && form.workspace().editing().text().equals(text)) {
                                form.restructure(
                                        entry,
                                        options -> YamlEdit.read(
                                                        suggestion.options().isEmpty()
                                                                ? ""
                                                                : YamlText.of(suggestion.options()))
                                                .forEach(options::putIfAbsent));
                            }
                        });
    }

    static void sampler(Form form) {
        Entry entry = Entry.section("sampler");
        Optional<Sampler> preferred =
                form.workspace().plugins().all(Kind.SAMPLER).stream().max(Comparator.comparingInt(Sampler::preference));
        Optional<Sampler> sampler = type(form, entry, Kind.SAMPLER, "(the best that suits the model)", preferred);
        form.field(entry, SEED);
        sampler.ifPresent(chosen -> form.options(entry, chosen, List.of("type", "seed")));
    }

    private static <T extends Plugin> Optional<T> type(
            Form form, Entry entry, Kind<T> kind, String none, Optional<T> fallback) {
        Plugins plugins = form.workspace().plugins();
        String id = Tree.text(entry.options(form.tree()).get("type"), entry.pathOf("type"));
        Optional<T> plugin = id.isEmpty() ? fallback : plugins.find(kind, id);
        form.choice(
                        entry,
                        "type",
                        none,
                        plugins.ids(kind),
                        plugin.map(found -> found.descriptor().summary()).orElse("Choose one to see its options."))
                .addListener(SWT.Selection, event -> form.rebuild());
        return plugin;
    }

    static void filters(Form form) {
        Plugins plugins = form.workspace().plugins();
        Controls.hint(
                form.body(),
                "Filters change the data before the fit, in this order. Each is recorded with what it removed, and the Data view shows that now.");
        List<Step> steps =
                AssessmentFile.steps(plugins, Kind.FILTER, form.tree().get(FILTERS), FILTERS);
        for (int i = 0; i < steps.size(); i++) {
            int index = i;
            Filter filter = plugins.named(Kind.FILTER, steps.get(i).type(), FILTERS);
            Composite head = Controls.row(form.body(), 4);
            Controls.heading(head, (i + 1) + ". " + filter.id(), 1);
            if (i > 0) {
                Controls.link(
                        head, "Move up", () -> list(form, FILTERS, items -> Collections.swap(items, index, index - 1)));
            }
            if (i < steps.size() - 1) {
                Controls.link(
                        head,
                        "Move down",
                        () -> list(form, FILTERS, items -> Collections.swap(items, index, index + 1)));
            }
            Controls.link(head, "Remove", () -> list(form, FILTERS, items -> items.remove(index)));
            Controls.hint(form.body(), filter.descriptor().summary());
            form.options(Entry.item(plugins, Kind.FILTER, FILTERS, i, filter), filter, List.of());
        }
        Controls.heading(form.body(), "Add a filter", 1);
        Composite offers = Controls.row(form.body(), 2);
        for (Filter filter : plugins.all(Kind.FILTER)) {
            Controls.sized(
                    Controls.link(offers, filter.id(), () -> list(form, FILTERS, items -> items.add(filter.id()))),
                    150);
            Controls.hint(offers, filter.descriptor().summary());
        }
    }

    private static void list(Form form, String key, Consumer<List<Object>> change) {
        form.restructure(Entry.TOP, tree -> {
            List<Object> items = new ArrayList<>(Tree.list(tree.get(key)));
            change.accept(items);
            tree.put(key, items);
        });
    }

    static void reports(Form form) {
        Plugins plugins = form.workspace().plugins();
        Controls.hint(
                form.body(),
                "These are written to the folder results after each run. Any format can also be written later, from the record.");
        boolean named = !form.tree().getOrDefault(REPORTS, "").equals("");
        List<String> chosen = named
                ? AssessmentFile.steps(plugins, Kind.REPORT, form.tree().get(REPORTS), REPORTS).stream()
                        .map(Step::type)
                        .toList()
                : plugins.all(Kind.REPORT).stream()
                        .filter(Report::isDefault)
                        .map(Report::id)
                        .toList();
        Consumer<Consumer<List<Object>>> change = edit -> list(form, REPORTS, items -> {
            if (!named) {
                items.addAll(chosen);
            }
            edit.accept(items);
        });
        for (Report report : plugins.all(Kind.REPORT)) {
            int index = chosen.indexOf(report.id());
            Composite row = Controls.row(form.body(), 2);
            Button box = Controls.sized(
                    Controls.named(Controls.check(row, report.id(), index >= 0), "reports." + report.id()), 150);
            box.setFont(Look.font(0, SWT.BOLD));
            Controls.hint(row, report.descriptor().summary());
            box.addListener(
                    SWT.Selection,
                    event -> change.accept(index < 0 ? items -> items.add(report.id()) : items -> items.remove(index)));
            if (index >= 0 && named) {
                form.options(Entry.item(plugins, Kind.REPORT, REPORTS, index, report), report, List.of());
            } else if (index >= 0 && !report.options().isEmpty()) {
                Controls.link(form.body(), "Options of " + report.id(), () -> change.accept(items -> {}));
            }
        }
    }
}
