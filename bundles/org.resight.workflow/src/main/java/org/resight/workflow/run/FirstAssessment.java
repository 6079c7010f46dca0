package org.resight.workflow.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.data.Importer;
import org.resight.api.model.Model;
import org.resight.api.model.Suggestion;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Plugin;
import org.resight.api.report.Report;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.Input;
import org.resight.workflow.assessment.Lines;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.data.PreparedData;
import org.resight.workflow.data.Shape;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.PluginFaultException;
import org.resight.workflow.plugin.Plugins;

/**
 * A commented assessment file for some data, which has been checked to run as it is.
 *
 * @param model the id of the model that it uses
 */
public record FirstAssessment(String text, String model, List<Finding> findings) {
    private static final int WIDTH = 100;

    /** The file names each input by the entry of {@code paths} at the same place. */
    public static FirstAssessment of(Plugins plugins, List<Input> inputs, List<String> paths) {
        Assessment bare =
                Assessment.of("Assessment of " + inputs.get(0).source().name(), inputs);
        PreparedData prepared = PreparedData.of(plugins, bare);
        prepared.requireSound();
        Plan plan = firstThatFits(plugins, bare, prepared);
        Step model = plan.assessment().model();
        StringBuilder text = new StringBuilder();
        comment(
                text,
                "",
                "An assessment file for Resight. Paths are relative to this file. A line that begins with # is a"
                        + " comment; where it shows an option, remove the # to set it. Change the title first.");
        text.append(YamlText.of(Map.of("title", bare.title()))).append("\ndata:\n");
        comment(text, "  ", Shape.of(prepared.data()).text() + ".");
        for (int i = 0; i < inputs.size(); i++) {
            PreparedData.Imported step = prepared.imports().get(i);
            Importer importer = step.importer().plugin();
            text.append("  ").append(importer.key()).append(":\n");
            entry(text, "    ", "file", paths.get(i));
            entry(text, "    ", "format", importer.id());
            step.findings().forEach(finding -> comment(text, "    ", "NOTE: " + finding.message()));
            options(text, "    ", importer, inputs.get(i).importer().options());
        }
        text.append("\n");
        comment(
                text,
                "",
                "Filters are applied in order, and each is recorded with what it removed. 'resight plugins NAME' has their options: "
                        + String.join(", ", plugins.ids(Kind.FILTER)) + ".");
        text.append("filters: []\n\nmodel:\n");
        comment(
                text,
                "  ",
                plan.model().plugin().descriptor().summary() + " Other models: "
                        + plugins.ids(Kind.MODEL).stream()
                                .filter(id -> !id.equals(model.type()))
                                .collect(Collectors.joining(", "))
                        + ".");
        entry(text, "  ", "type", model.type());
        options(text, "  ", plan.model().plugin(), model.options());
        text.append("\nsampler:\n");
        entry(text, "  ", "type", plan.sampler().plugin().id());
        comment(text, "  ", "The same seed gives the same draws.");
        entry(text, "  ", "seed", bare.seed());
        options(text, "  ", plan.sampler().plugin(), Map.of());
        text.append("\n");
        comment(text, "", "Any of: " + String.join(", ", plugins.ids(Kind.REPORT)) + ".");
        entry(
                text,
                "",
                "reports",
                plugins.all(Kind.REPORT).stream()
                        .filter(Report::isDefault)
                        .map(Report::id)
                        .toList());
        return new FirstAssessment(text.toString(), model.type(), plan.findings());
    }

    private static Plan firstThatFits(Plugins plugins, Assessment bare, PreparedData prepared) {
        record Offer(Model model, Suggestion suggestion) {}
        List<Offer> offers = plugins.all(Kind.MODEL).stream()
                .flatMap(model -> PluginFaultException.guard(model, () -> model.suggest(prepared.data())).stream()
                        .map(suggestion -> new Offer(model, suggestion)))
                .sorted(Comparator.comparingInt(offer -> -offer.suggestion().preference()))
                .toList();
        List<String> refusals = new ArrayList<>();
        for (Offer offer : offers) {
            Step step = new Step(offer.model().id(), offer.suggestion().options());
            try {
                return Plan.of(plugins, bare.varied(bare.title(), null, List.of(), step));
            } catch (BadInputException e) {
                refusals.add(" " + step.type() + ": " + e.getMessage());
            }
        }
        throw new BadInputException(
                        "no installed model offers to fit these data as they are." + String.join("", refusals))
                .in(bare.inputs().get(0).source().name());
    }

    private static void options(StringBuilder text, String indent, Plugin plugin, Map<String, Object> given) {
        for (Option<?> option : plugin.options()) {
            comment(text, indent, option.help());
            Object value = given.get(option.key());
            if (value != null) {
                entry(text, indent, option.key(), value);
            } else {
                String shown = option.defaultValue()
                        .map(fallback -> " " + YamlText.inline(fallback))
                        .orElse("");
                text.append(indent)
                        .append("#")
                        .append(option.key())
                        .append(":")
                        .append(shown)
                        .append("\n");
            }
        }
    }

    private static void entry(StringBuilder text, String indent, String key, Object value) {
        YamlText.of(Map.of(key, value))
                .lines()
                .forEach(line -> text.append(indent).append(line).append("\n"));
    }

    private static void comment(StringBuilder text, String indent, String comment) {
        Lines.wrap(comment, WIDTH - indent.length())
                .forEach(line -> text.append(indent).append("# ").append(line).append("\n"));
    }
}
