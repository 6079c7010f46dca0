package org.resight.workflow.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.data.Importer;
import org.resight.api.data.LikelyStudy;
import org.resight.api.data.Source;
import org.resight.api.model.Model;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.Input;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.Plugins;

/**
 * An assessment's data after every import and filter, with the steps that led there.
 *
 * @param checks what {@link DataChecks} found in the end result
 * @param likely keeps the {@link #study}, which every model that is fitted to these data asks for
 */
public record PreparedData(
        List<Imported> imports,
        List<Filtered> filters,
        Dataset data,
        DataChecks checks,
        AtomicReference<@Nullable LikelyStudy> likely) {
    /** One file read, and the data with it. */
    public record Imported(Source source, Configured<Importer> importer, Dataset after, List<Finding> findings) {}

    /** One filter applied. */
    public record Filtered(Configured<Filter> filter, Dataset before, Dataset after, List<Finding> findings) {}

    public static PreparedData of(Plugins plugins, Assessment assessment) {
        return of(plugins, assessment, Optional.empty());
    }

    /** For an assessment with the same files and the same type of model, which are then not read again. */
    public PreparedData refiltered(Plugins plugins, Assessment assessment) {
        return of(plugins, assessment, Optional.of(imports));
    }

    private static PreparedData of(Plugins plugins, Assessment assessment, Optional<List<Imported>> known) {
        // A slip in a filter's options is reported before a large file is read.
        List<Configured<Filter>> configured = assessment.checking(() -> assessment.filters().stream()
                .map(step -> Configured.of(
                        plugins.named(Kind.FILTER, step.type(), "filters"),
                        "filters." + step.type(),
                        step.options(),
                        List.of()))
                .toList());
        List<Imported> imports = known.orElseGet(() -> read(plugins, assessment));
        Imported last = imports.get(imports.size() - 1);
        Dataset data = plugins.find(Kind.MODEL, assessment.model().type())
                .map(model -> Conventions.applied(
                        model, last.after(), known.isPresent() ? Findings.IGNORED : last.findings()::add))
                .orElse(last.after());
        data = marked(plugins, assessment, data);
        List<Filtered> filters = new ArrayList<>();
        for (Configured<Filter> filter : configured) {
            Dataset before = data;
            List<Finding> findings = new ArrayList<>();
            data = assessment.checking(
                    () -> filter.call(() -> filter.plugin().apply(before, filter.options(), findings::add)));
            filters.add(new Filtered(filter, before, data, findings));
        }
        return new PreparedData(imports, filters, data, new DataChecks(data), new AtomicReference<>());
    }

    @SuppressWarnings("ReferenceEquality") // the main input is one of the assessment's own
    private static List<Imported> read(Plugins plugins, Assessment assessment) {
        List<String> mainKeys = plugins.all(Kind.IMPORTER).stream()
                .filter(importer -> !importer.isSupplement())
                .map(Importer::key)
                .distinct()
                .sorted()
                .toList();
        Input first = assessment.inputs().get(0);
        List<Input> main = first.key().isEmpty()
                ? List.of(first)
                : assessment.inputs().stream()
                        .filter(input -> mainKeys.contains(input.key()))
                        .toList();
        List<Input> ordered = assessment.checking(() -> {
            if (main.size() != 1) {
                throw new BadInputException("data: needs exactly one of the keys " + String.join(", ", mainKeys)
                        + ", but has " + main.size() + ".");
            }
            return Stream.concat(main.stream(), assessment.inputs().stream().filter(input -> input != main.get(0)))
                    .toList();
        });
        List<Imported> imports = new ArrayList<>();
        for (Input input : ordered) {
            Dataset soFar = imports.isEmpty()
                    ? Dataset.EMPTY
                    : imports.get(imports.size() - 1).after();
            imports.add(new Reading(plugins, assessment, input, soFar, !imports.isEmpty()).result());
        }
        return imports;
    }

    /** Settled before the filters, since a peel depends on it: by the user, else the file, else the model. */
    private static Dataset marked(Plugins plugins, Assessment assessment, Dataset data) {
        Boolean said = assessment.delayedMarking();
        if (said != null) {
            return data.withDelayedMarking(said);
        }
        boolean assumed = data.delayedMarking() == null
                && !assessment.model().type().isEmpty()
                && plugins.find(Kind.MODEL, assessment.model().type())
                        .filter(Model::assumesDelayedMarking)
                        .isPresent();
        return assumed ? data.withDelayedMarking(true) : data;
    }

    /** The kind of study that the data seem to come from. */
    public LikelyStudy study() {
        Configured<Importer> importer = imports.get(0).importer();
        return Objects.requireNonNull(likely.updateAndGet(known -> known != null
                ? known
                : LikelyStudy.of(
                        data,
                        importer.call(() ->
                                importer.plugin().statedKind(imports.get(0).source(), importer.options())))));
    }

    /** Those of the importers, the filters and the checks, in that order. */
    public List<Finding> findings() {
        return Stream.of(
                        imports.stream().flatMap(step -> step.findings().stream()),
                        filters.stream().flatMap(step -> step.findings().stream()),
                        checks.findings().stream())
                .flatMap(findings -> findings)
                .toList();
    }

    /** Refuses data that contradict themselves. */
    public void requireSound() {
        Optional<String> fault = checks.firstFault()
                .or(() -> findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                        .map(Finding::text)
                        .findFirst());
        if (fault.isPresent()) {
            throw new BadInputException(fault.get()).in(imports.get(0).source().name());
        }
    }
}
