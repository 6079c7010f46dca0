package org.resight.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.resight.api.document.Table;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Options;
import org.resight.api.report.Report;
import org.resight.api.report.ReportFolder;
import org.resight.api.report.Results;

/** Writes a workbook with a sheet for each table. Tables that name animals get a workbook of their own. */
@Component
public final class XlsxReport implements Report {
    private static final Descriptor DESCRIPTOR =
            new Descriptor("xlsx", "1.0.0", "An Excel workbook with the summary and each table on a sheet.", "");

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public void write(Results results, Options options, ReportFolder folder) throws IOException {
        Map<Boolean, List<Table>> secret =
                results.tables().stream().collect(Collectors.partitioningBy(Table::confidential));
        try (OutputStream out = folder.create(results.name() + ".xlsx")) {
            new Sheets(results, out).write(secret.getOrDefault(false, List.of()));
        }
        List<Table> confidential = secret.getOrDefault(true, List.of());
        if (!confidential.isEmpty()) {
            try (OutputStream out = folder.confidential().create(results.name() + "_confidential.xlsx")) {
                new Sheets(results, out).write(confidential);
            }
        }
    }
}
