package org.resight.report.pdf;

import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.PageSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.api.report.Report;
import org.resight.api.report.ReportFolder;
import org.resight.api.report.Results;

/** Writes a PDF document with its fonts embedded and its figures as vector drawings. */
@Component
public final class PdfReport implements Report {
    private static final Descriptor DESCRIPTOR = new Descriptor(
            "pdf", "1.0.0", "A PDF document with every table and figure, page numbers and bookmarks.", "");
    private static final Option<String> PAPER = Option.choice(
                    "paper", List.of("a4", "letter"), "The size of the pages.")
            .withDefault("a4");

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PAPER);
    }

    @Override
    public void write(Results results, Options options, ReportFolder folder) throws IOException {
        // The library closes the stream that it writes to, even after a failure.
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
            new Pages(results, options.get(PAPER).equals("a4") ? PageSize.A4 : PageSize.LETTER, pdf).write();
        } catch (ExceptionConverter e) {
            throw new IOException("the PDF document could not be made: " + e.getMessage(), e);
        }
        try (OutputStream out = folder.create(results.name() + ".pdf")) {
            pdf.writeTo(out);
        }
    }
}
