package org.resight.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.data.Covariate;

/** Writes a table as CSV in UTF-8. */
public final class CsvOutput {
    private CsvOutput() {}

    /** Leaves the stream open. The caller guards users' text with {@link Cells#guarded}. */
    public static void write(OutputStream out, List<String> header, Stream<List<String>> rows) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(new OutputStreamWriter(out, UTF_8));
        try {
            csv.writeRecord(header);
            rows.forEachOrdered(csv::writeRecord);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        csv.flush();
    }

    /** A covariate as a cell; blank if it is missing. */
    public static String cell(@Nullable Covariate value) {
        if (value == null) {
            return "";
        }
        return value instanceof Covariate.Level ? Cells.guarded(value.text()) : value.text();
    }
}
