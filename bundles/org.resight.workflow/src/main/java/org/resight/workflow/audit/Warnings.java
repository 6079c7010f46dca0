package org.resight.workflow.audit;

import java.util.ArrayList;
import java.util.List;
import org.resight.api.document.Table;

/** Keeps a caveat beside the numbers that it is about. */
public final class Warnings {
    private Warnings() {}

    /** Each row has one cell more than there are columns: its caveat. They become a last column if any is not empty. */
    public static Table table(String id, String caption, List<Table.Column> columns, List<List<Object>> rows) {
        if (rows.stream().allMatch(row -> row.get(columns.size()).equals(""))) {
            return Table.of(
                    id,
                    caption,
                    columns,
                    rows.stream().map(row -> row.subList(0, columns.size())).toList());
        }
        List<Table.Column> more = new ArrayList<>(columns);
        more.add(Table.Column.text("warning", "Warning"));
        return Table.of(id, caption, more, rows);
    }
}
