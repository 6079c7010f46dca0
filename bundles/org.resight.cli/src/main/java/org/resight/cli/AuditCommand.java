package org.resight.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.audit.Audit;
import org.resight.api.audit.Field;
import org.resight.api.audit.Outcome;
import org.resight.api.audit.Usage;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.OptionType;
import org.resight.api.report.Report;
import org.resight.api.report.Results;
import org.resight.workflow.assessment.Yaml;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.audit.Auditing;
import org.resight.workflow.document.Reporting;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.PluginFaultException;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import org.resight.workflow.record.TrackRecords;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of any audit, made from what the plugin declares. */
final class AuditCommand implements Callable<Integer>, Auditing.Front {
    /** A comma within brackets belongs to a variable's name. */
    private static final String BETWEEN_ITEMS = ",(?![^\\[]*\\])";

    private static final Set<Field.Takes> SETTABLE =
            Set.of(Field.Takes.ASSESSMENT, Field.Takes.FILE, Field.Takes.ASSESSMENT_OR_RUN);

    private final Invocation invocation;
    private final Audit audit;
    private final Usage usage;
    private final Map<Field, ArgSpec> arguments = new LinkedHashMap<>();
    private final SetOption set = new SetOption();
    private final OutOption out = new OutOption();
    private final ReportsOption chosen = new ReportsOption();
    private final StoreOption store = new StoreOption();
    private final ThreadsOption threads = new ThreadsOption();

    private AuditCommand(Invocation invocation, Audit audit) {
        this.invocation = invocation;
        this.audit = audit;
        this.usage = audit.usage();
    }

    static CommandSpec of(Invocation invocation, Audit audit) {
        return PluginFaultException.guard(audit, () -> new AuditCommand(invocation, audit).spec());
    }

    private CommandSpec spec() {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
        spec.usageMessage()
                .description(literal(audit.descriptor().summary()))
                .footer(usage.examples().stream()
                        .map(line -> "  " + literal(line))
                        .toArray(String[]::new));
        for (Field field : usage.fields()) {
            ArgSpec argument = field.isPositional()
                    ? positional(field, spec.positionalParameters().size())
                    : option(field);
            arguments.put(field, argument);
            spec.add(argument);
        }
        List<Object> common = new ArrayList<>(List.of(out, chosen, store, threads));
        if (usage.fields().stream().anyMatch(field -> SETTABLE.contains(field.takes()))) {
            common.add(0, set);
        }
        common.forEach(mixin -> spec.addMixin(mixin.getClass().getSimpleName(), CommandSpec.forAnnotatedObject(mixin)));
        return spec;
    }

    private static ArgSpec positional(Field field, int place) {
        boolean required = field.option().isRequired();
        return PositionalParamSpec.builder()
                .index(place + (field.isList() ? "..*" : ""))
                .arity((required ? "1" : "0") + (field.isList() ? "..*" : "..1"))
                .required(required)
                .type(field.isList() ? String[].class : String.class)
                .paramLabel(field.metavariable())
                .description(help(field))
                .build();
    }

    private static ArgSpec option(Field field) {
        boolean isFlag = field.option().type() == OptionType.FLAG;
        return OptionSpec.builder(field.flag())
                .required(field.option().isRequired())
                .type(isFlag ? Boolean.class : field.isList() ? String[].class : String.class)
                .splitRegex(field.isList() ? BETWEEN_ITEMS : "")
                .splitRegexSynopsisLabel(field.isList() ? "," : "")
                .paramLabel(field.metavariable())
                .description(help(field))
                .build();
    }

    private static String help(Field field) {
        Option<?> option = field.option();
        return literal(option.help()
                + (option.choices().isEmpty() ? "" : " One of " + String.join(", ", option.choices()) + ".")
                + option.defaultValue()
                        .filter(value -> !List.of(false, "", List.of()).contains(value))
                        .map(value -> " Default: " + YamlText.inline(value) + ".")
                        .orElse(""));
    }

    /** Picocli reads help as a format. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    private Map<String, Object> given() {
        Map<String, Object> given = new LinkedHashMap<>();
        arguments.forEach((field, argument) -> {
            Object value = argument.getValue();
            if (value != null) {
                try {
                    given.put(field.option().key(), field.option().read(parsed(field.option(), value)));
                } catch (BadInputException e) {
                    throw e.in(field.isPositional() ? field.metavariable() : field.flag());
                }
            }
        });
        return given;
    }

    private static Object parsed(Option<?> option, Object value) {
        if (value instanceof String[] items) {
            return List.of(items);
        }
        return option.type() == OptionType.TEXT_MAP || option.type() == OptionType.TREE
                ? Yaml.parse(value.toString())
                : value;
    }

    @Override
    public Integer call() {
        invocation.headStart();
        Map<String, Object> given = given();
        Records records = store.records(invocation);
        Reporting reporting = new Reporting(invocation.plugins(), records);
        List<Configured<Report>> reports = reporting.reports(chosen.steps());
        out.requireWritable();
        Execution execution = threads.execution(invocation);
        new Auditing(invocation.plugins(), records, execution, this)
                .make(audit, given)
                .ifPresent(made -> {
                    Results results = reporting.results(made);
                    show(made, results);
                    out.write(invocation, reporting, made, results, reports, execution);
                    made.audit()
                            .map(recorded -> recorded.settings().get(Outcome.PRESENTED))
                            .map(id -> records.run(id.toString()))
                            .ifPresent(run -> {
                                RunCommand.printEstimates(invocation.terminal(), run.finished());
                                TrackRecords.of(run).ifPresent(this::print);
                                out.write(invocation, reporting, run, reporting.results(run), reports, execution);
                            });
                    results.warnings().forEach(warning -> tell("Warning: " + warning));
                });
        return CommandLineService.DONE;
    }

    private void show(RecordedRun made, Results results) {
        PlainText text = new PlainText(invocation.terminal());
        print(results.title());
        Section.blocksOf(results.sections(), Table.class).stream()
                .filter(table -> usage.printed().contains(table.id()))
                .forEach(text::print);
        print("");
        results.headline().forEach(this::print);
        print("Audit " + made.id());
        invocation.terminal().rawOut().flush();
    }

    @Override
    public Path path(String file) {
        return Path.of(file);
    }

    @Override
    public Path folder(String id) {
        return out.folder(id);
    }

    @Override
    public List<String> overrides() {
        return set.settings();
    }

    @Override
    public void tell(String news) {
        invocation.terminal().tell(news);
    }

    @Override
    public void print(String line) {
        invocation.terminal().print(line);
    }
}
