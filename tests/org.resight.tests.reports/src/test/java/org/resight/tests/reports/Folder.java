package org.resight.tests.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.resight.api.plugin.Options;
import org.resight.api.report.Report;
import org.resight.api.report.ReportFolder;
import org.resight.api.report.Results;

/** A report's folder on disk. Confidential files go to a folder of that name within it. */
record Folder(Path path) implements ReportFolder {
    Folder write(Report report, Results results) throws IOException {
        report.write(results, Options.of(report, Map.of()), this);
        return this;
    }

    @Override
    public OutputStream create(String name) throws IOException {
        return Files.newOutputStream(Files.createDirectories(path).resolve(name), StandardOpenOption.CREATE_NEW);
    }

    @Override
    public Folder confidential() {
        return new Folder(path.resolve("confidential"));
    }

    Path file(String name) {
        return path.resolve(name);
    }

    List<List<String>> csv(String name) throws IOException {
        try (var reader = de.siegmar.fastcsv.reader.CsvReader.builder().ofCsvRecord(file(name))) {
            return reader.stream().map(row -> row.getFields()).toList();
        }
    }
}
