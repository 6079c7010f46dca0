package org.resight.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.data.Importer;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Plugin;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.record.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the installed plugins, or one plugin's options.",
        footer = {"  resight plugins", "  resight plugins jolly-seber"})
final class PluginsCommand implements Callable<Integer> {
    private record Entry(Kind<?> kind, Plugin plugin) {}

    private final Invocation invocation;

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "A plugin's id, or a kind such as 'filter'.")
    private @Nullable String name;

    @CommandLine.Option(
            names = "--json",
            description = "Print a JSON list with each plugin's id, kind, version and options.")
    private boolean json;

    PluginsCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        List<Entry> all = new ArrayList<>();
        Kind.ALL.forEach(kind -> invocation.plugins().all(kind).forEach(plugin -> all.add(new Entry(kind, plugin))));
        List<Entry> shown = all.stream()
                .filter(entry -> name == null
                        || name.equals(entry.plugin().id())
                        || name.equals(entry.kind().word()))
                .toList();
        if (name != null && shown.isEmpty()) {
            throw new BadInputException(Words.unknown(
                    "plugin",
                    name,
                    all.stream().map(entry -> entry.plugin().id()).distinct().toList()));
        }
        for (Kind<?> kind : Kind.ALL) {
            for (String id : new TreeSet<>(invocation.plugins().ids(kind))) {
                try {
                    invocation.plugins().find(kind, id);
                } catch (BadInputException e) {
                    invocation.terminal().tell("Warning: " + e.getMessage());
                }
            }
        }
        if (json) {
            invocation
                    .terminal()
                    .rawOut()
                    .print(Json.pretty(shown.stream().map(this::facts).toList()));
        } else if (name == null) {
            shown.forEach(entry -> new PlainText(invocation.terminal())
                    .wrapped(
                            String.format(
                                    Locale.ROOT,
                                    "%-10s %-20s %-6s ",
                                    entry.kind().word(),
                                    entry.plugin().id(),
                                    entry.plugin().descriptor().version()),
                            entry.plugin().descriptor().summary()));
            invocation.terminal().tell("'resight plugins NAME' lists a plugin's options.");
        } else {
            shown.forEach(this::describe);
        }
        return CommandLineService.DONE;
    }

    private void describe(Entry entry) {
        Terminal terminal = invocation.terminal();
        PlainText text = new PlainText(terminal);
        Descriptor descriptor = entry.plugin().descriptor();
        terminal.print(entry.kind().word() + " " + descriptor.id() + ", version " + descriptor.version()
                + (entry.plugin() instanceof Importer importer ? ", for data." + importer.key() : ""));
        text.wrapped("  ", descriptor.summary());
        if (!descriptor.citation().isEmpty()) {
            text.wrapped("  Cite: ", descriptor.citation());
        }
        for (Option<?> option : entry.plugin().options()) {
            text.wrapped(
                    "  " + option.key() + ": ",
                    option.allowed()
                            + (option.isRequired() ? "; required" : "")
                            + option.defaultValue()
                                    .map(value -> "; default " + YamlText.inline(value))
                                    .orElse(""));
            text.wrapped("      ", option.help());
        }
        terminal.print("");
    }

    private Map<String, Object> facts(Entry entry) {
        Descriptor descriptor = entry.plugin().descriptor();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("id", descriptor.id());
        facts.put("kind", entry.kind().word());
        facts.put("version", descriptor.version());
        facts.put("summary", descriptor.summary());
        facts.put("citation", descriptor.citation());
        facts.put("jar", invocation.plugins().jarOf(entry.plugin()));
        facts.put(
                "options",
                entry.plugin().options().stream().map(PluginsCommand::facts).toList());
        return facts;
    }

    private static Map<String, Object> facts(Option<?> option) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("key", option.key());
        facts.put("type", option.type().name().toLowerCase(Locale.ROOT));
        facts.put("help", option.help());
        facts.put("allowed", option.allowed());
        facts.put("required", option.isRequired());
        option.defaultValue().ifPresent(value -> facts.put("default", value));
        if (!option.choices().isEmpty()) {
            facts.put("choices", option.choices());
        }
        return facts;
    }
}
