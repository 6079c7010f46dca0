package org.resight.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Options;
import org.resight.api.report.Report;
import org.resight.api.report.ReportFolder;
import org.resight.api.report.Results;

/** Writes one page that needs no network, no script and no font on the machine that writes it. */
@Component
public final class HtmlReport implements Report {
    private static final Descriptor DESCRIPTOR =
            new Descriptor("html", "1.0.0", "One self-contained page with every table and figure, fit to print.", "");

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public void write(Results results, Options options, ReportFolder folder) throws IOException {
        Map<String, Object> page = new Page(results).values();
        page.put("style", resource("page.css"));
        String html = Mustache.compiler().compile(resource("page.mustache")).execute(page);
        try (Writer out = folder.createText(results.name() + ".html")) {
            out.write(html);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
