package org.resight.tests.workbench.probe;

import java.util.List;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** A plugin that the workbench has never heard of. */
final class FirstAnimals implements Filter {
    private static final Option<Integer> COUNT = Option.integer(
                    "count", 1, 500, "How many animals to keep from the top.")
            .required();

    @Override
    public Descriptor descriptor() {
        return new Descriptor("first-animals", "9.9", "Keeps the first animals.", "A test of Resight's own.");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COUNT);
    }

    @Override
    public Dataset apply(Dataset data, Options options, Findings findings) {
        return data.withAnimals(
                data.animals().stream().limit(options.get(COUNT)).toList());
    }
}
