package org.resight.filter.animals;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** Keeps some of the animals. */
@Component
public final class KeepFilter implements Filter {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "keep", "1.0.0", "Keeps only the animals with these ids, or with these values in a column.", "");
    }

    @Override
    public List<Option<?>> options() {
        return Selection.OPTIONS;
    }

    @Override
    public Dataset apply(Dataset data, Options options, Findings findings) {
        return Selection.apply(data, options, true, findings);
    }
}
