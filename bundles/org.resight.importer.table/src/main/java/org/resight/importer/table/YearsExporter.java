package org.resight.importer.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Exporter;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Options;
import org.resight.formats.table.Cells;
import org.resight.formats.table.CsvOutput;
import org.resight.formats.table.Role;

/** Writes what a table of histories cannot say of its occasions. */
@Component
public final class YearsExporter implements Exporter {
    @Override
    public Descriptor descriptor() {
        return new Descriptor("years", "1.0.0", "A CSV table of the occasions, with their times and covariates.", "");
    }

    @Override
    public String key() {
        return "years";
    }

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public boolean appliesTo(Dataset data) {
        return isNeeded(data);
    }

    /** Whether an occasion has covariates, or a time other than the one that its header would give it. */
    static boolean isNeeded(Dataset data) {
        boolean plain = WideExporter.hasPlainLabels(data);
        return IntStream.range(0, data.occasions().size()).anyMatch(t -> {
            Occasion occasion = data.occasions().get(t);
            double implied = plain
                    ? OccasionColumns.parse(0, occasion.label()).orElseThrow().time()
                    : t + 1;
            return occasion.time() != implied || !occasion.covariates().isEmpty();
        });
    }

    @Override
    public Map<String, Object> readingOptions(Dataset data) {
        return Covariates.readingOptions(
                data.occasions().stream().map(Occasion::covariates).toList());
    }

    @Override
    public void write(Dataset data, Options options, OutputStream out, Findings findings) throws IOException {
        Covariates.report(readingOptions(data), findings);
        List<String> names = Covariates.names(
                data.occasions().stream().map(Occasion::covariates).toList());
        Stream<String> fixed = Stream.of(YearsImporter.OCCASION, YearsImporter.TIME, YearsImporter.SAMPLED)
                .map(Role::name);
        CsvOutput.write(
                out,
                Stream.concat(fixed, names.stream().map(Cells::guarded)).toList(),
                data.occasions().stream()
                        .map(occasion -> Stream.concat(
                                        Stream.of(
                                                Cells.guarded(occasion.label()),
                                                Cells.text(occasion.time()),
                                                occasion.sampled() ? "1" : "0"),
                                        names.stream()
                                                .map(name -> CsvOutput.cell(
                                                        occasion.covariates().get(name))))
                                .toList()));
    }
}
