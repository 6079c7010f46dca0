package org.resight.importer.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Exporter;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Options;
import org.resight.formats.table.CsvOutput;

/** Writes the young counted each year. */
@Component
public final class BirthsExporter implements Exporter {
    @Override
    public Descriptor descriptor() {
        return new Descriptor("births", "1.0.0", "A CSV table of the young born and lost each year.", "");
    }

    @Override
    public String key() {
        return "births";
    }

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public boolean appliesTo(Dataset data) {
        return !data.births().isEmpty();
    }

    @Override
    public void write(Dataset data, Options options, OutputStream out, Findings findings) throws IOException {
        CsvOutput.write(
                out,
                List.of(BirthsImporter.YEAR.name(), BirthsImporter.BORN.name(), BirthsImporter.LOST.name()),
                data.births().stream()
                        .map(count -> Stream.of(count.year(), count.born(), count.lost())
                                .map(String::valueOf)
                                .toList()));
    }
}
