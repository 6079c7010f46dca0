package org.resight.workflow.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.data.Animal;
import org.resight.api.document.Table;

/** The m-array: of the animals released at each occasion, how many were next seen at each later one. */
public final class MArray {
    private final List<String> labels;
    private final int[] released;
    private final int[][] nextSeen;

    public MArray(List<String> labels, List<Animal> animals) {
        this.labels = List.copyOf(labels);
        this.released = new int[labels.size()];
        this.nextSeen = new int[labels.size()][labels.size()];
        for (Animal animal : animals) {
            int[] seen = animal.history().seenOccasions().toArray();
            for (int i = 0; i < seen.length; i++) {
                if (i + 1 < seen.length) {
                    nextSeen[seen[i]][seen[i + 1]]++;
                }
                if (i + 1 < seen.length || !animal.lostOnCapture()) {
                    released[seen[i]]++;
                }
            }
        }
    }

    /** A row for each occasion but the last: the number released, those next seen at the second on, and the rest. */
    public List<List<Integer>> rows() {
        return IntStream.range(0, labels.size() - 1)
                .mapToObj(t -> Stream.of(
                                IntStream.of(released[t]),
                                Arrays.stream(nextSeen[t]).skip(1),
                                IntStream.of(
                                        released[t] - Arrays.stream(nextSeen[t]).sum()))
                        .flatMap(IntStream::boxed)
                        .toList())
                .toList();
    }

    public Table table(String id, String caption) {
        List<Table.Column> columns = new ArrayList<>(
                List.of(Table.Column.text("occasion", "Occasion"), new Table.Column("released", "Released", 0)));
        labels.stream().skip(1).forEach(label -> columns.add(new Table.Column(label, label, 0)));
        columns.add(new Table.Column("never", "Never", 0));
        List<List<Object>> cells = new ArrayList<>();
        for (List<Integer> counts : rows()) {
            List<Object> row = new ArrayList<>(counts);
            Collections.fill(row.subList(1, cells.size() + 1), Double.NaN);
            row.add(0, labels.get(cells.size()));
            cells.add(row);
        }
        return Table.of(id, caption, columns, cells);
    }
}
