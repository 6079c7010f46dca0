package org.resight.importer.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Source;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.animals.DeadCode;
import org.resight.formats.table.DataTable;
import org.resight.formats.table.Role;

/** Reads RMark's tables, which have each history whole in a column {@code ch}. */
@Component
public final class ChImporter implements Importer {
    static final Role HISTORY = Role.of("ch", "capture_history", "encounter_history", "history", "eh");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "rmark", "1.1.0", "A table with whole histories, such as 0110, in one column, as RMark has them.", "");
    }

    @Override
    public List<Option<?>> options() {
        return HistoryTable.options(HistoryTable.LENGTH);
    }

    @Override
    public String key() {
        return "histories";
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public Match recognize(Source source, Options options) {
        Optional<DataTable> table = headed(source, options);
        if (table.isPresent()) {
            int column = table.get().header().find(HISTORY);
            boolean histories =
                    table.get().head().stream().anyMatch(row -> row.cell(column).matches("(?=.*[01])[\\w.,]{2,}"));
            return histories ? Match.CERTAIN : Match.POSSIBLE;
        }
        return bare(source, options).isPresent() ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Map<String, Object> suggest(Source source, Options options, Dataset read, Findings findings) {
        return DeadCode.suggest(read, options, findings);
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        DataTable table = headed(source, options).orElseGet(() -> {
            DataTable bare = bare(source, options)
                    .orElseThrow(() -> DataTable.lacking(
                            source,
                            options,
                            "one must hold the histories. Head it 'ch', or set the option columns: {ch: NAME}."));
            Unnamed.report(bare, findings);
            return bare;
        });
        List<Integer> events = List.of(table.header().find(HISTORY));
        DataTable resolved = Doubts.resolved(table, events, findings);
        Layout layout = Layout.of(resolved.header(), events, List.of());
        return new HistoryTable(resolved, layout, List.of(HISTORY), options).read(findings);
    }

    /** Between spaces, a title may have as many words as the table has columns by chance. */
    private static Optional<DataTable> bare(Source source, Options options) {
        return DataTable.findBare(source, options, Unnamed::packed)
                .filter(table -> !table.hasUnreadHeader()
                        || table.header().size() == 1
                        || table.separator().equals(Optional.of(' ')));
    }

    private static Optional<DataTable> headed(Source source, Options options) {
        return DataTable.find(source, options, header -> header.has(HISTORY));
    }
}
