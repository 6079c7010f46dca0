package org.resight.workflow.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.document.Block;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Fit;
import org.resight.api.model.Variable;
import org.resight.api.report.Results;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.RecordedRun;
import org.resight.workflow.record.Records;
import org.resight.workflow.record.StoredResults;

/** A run's report: the model's own sections, then those that every model gets. Nothing in it names an animal. */
public final class RunDocument {
    private RunDocument() {}

    public static Results of(Records records, RecordedRun run, Fit fit) {
        Payloads.RunFinished finished = run.finished();
        StoredResults stored = records.json(finished.results(), StoredResults.class);
        List<String> warnings = new ArrayList<>();
        fit.convergence()
                .caveat()
                .ifPresent(caveat -> warnings.add(fit.convergence().verdict()));
        run.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .forEach(finding -> warnings.add(finding.message()));
        List<Section> sections = new ArrayList<>(StoredResults.unpacked(stored.sections()));
        sections.add(parameters(stored));
        sections.addAll(StoredResults.unpacked(stored.definition()));
        sections.add(Section.of("Diagnostics", new Paragraph(fit.convergence().verdict())));
        List<Block> provenance = new ArrayList<>(Provenance.ofRun(records, run));
        records.details(run, finished.details())
                .ifPresent(details -> details.tables().forEach(table -> provenance.add(StoredResults.unpacked(table))));
        sections.add(new Section("Provenance", provenance));
        return new Results("report", run.title(), finished.headline(), warnings, sections, Optional.of(fit));
    }

    private static Section parameters(StoredResults stored) {
        List<List<Object>> rows = IntStream.range(0, stored.variables().size())
                .filter(i -> stored.variables().get(i).role() == Variable.Role.PARAMETER)
                .mapToObj(stored.summaries()::get)
                .map(row -> List.<Object>of(
                        row.variable(),
                        row.mean(),
                        row.sd(),
                        row.lower(),
                        row.median(),
                        row.upper(),
                        row.rhat(),
                        row.essBulk(),
                        row.essTail()))
                .toList();
        List<Table.Column> columns = List.of(
                Table.Column.text("variable", "Parameter"),
                new Table.Column("mean", "Mean", 3),
                new Table.Column("sd", "SD", 3),
                new Table.Column("q2.5", "2.5%", 3),
                new Table.Column("q50", "Median", 3),
                new Table.Column("q97.5", "97.5%", 3),
                new Table.Column("rhat", "R-hat", 3),
                new Table.Column("ess_bulk", "Bulk ESS", 0),
                new Table.Column("ess_tail", "Tail ESS", 0));
        return Section.of(
                "Parameters", Table.of("parameters", "Posterior summaries of the parameters.", columns, rows));
    }
}
