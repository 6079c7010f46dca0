package org.resight.report.figures;

import java.awt.AWTError;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.resight.api.document.Graphic;
import org.resight.api.document.Section;
import org.resight.api.document.UniqueNames;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.api.report.Report;
import org.resight.api.report.ReportFolder;
import org.resight.api.report.Results;
import org.resight.charts.Drawing;
import org.resight.charts.Svg;

/** Writes each figure as SVG and PNG, without its caption, and the captions in one text file. */
@Component
public final class FiguresReport implements Report {
    private static final Descriptor DESCRIPTOR = new Descriptor(
            "figures", "1.0.0", "Each figure as an SVG and a PNG file, with the captions beside them.", "");
    private static final Option<Integer> PNG_WIDTH = Option.integer(
                    "png_width", 360, 6000, "The width of each PNG file in pixels. 2160 is 300 dpi on a full page.")
            .withDefault(3 * Drawing.PAGE_WIDTH);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PNG_WIDTH);
    }

    @Override
    public void write(Results results, Options options, ReportFolder folder) throws IOException {
        List<Graphic> graphics = Section.blocksOf(results.sections(), Graphic.class);
        if (graphics.isEmpty()) {
            return;
        }
        Optional<Png> png = rasteriser();
        UniqueNames names = new UniqueNames();
        StringBuilder captions = new StringBuilder(results.title()).append("\n");
        results.alerts().forEach(alert -> captions.append('\n').append(alert).append('\n'));
        int number = 0;
        for (Graphic graphic : graphics) {
            String name = names.claim(graphic.id());
            Drawing drawing = Drawing.of(graphic, Drawing.PAGE_WIDTH, results.stamp());
            writeText(folder, name + ".svg", Svg.of(drawing, graphic.caption()) + "\n");
            if (png.isPresent()) {
                try (OutputStream out = folder.create(name + ".png")) {
                    png.get().write(drawing, options.get(PNG_WIDTH), out);
                }
            }
            number++;
            captions.append("\nFigure " + number + " (" + name + "). " + graphic.caption() + "\n");
        }
        writeText(folder, results.name() + "_captions.txt", captions.toString());
        if (png.isEmpty()) {
            writeText(folder, "PNG_FILES_NOT_WRITTEN.txt", """
                    The figures were written as SVG only, because Java on this machine cannot draw text.
                    Install fontconfig and a font (on Debian: apt install fontconfig fonts-dejavu-core),
                    then write the reports again with `resight report RUN`.
                    """);
        }
    }

    /** Java's font system fails to start in several ways where fonts or their native libraries are missing. */
    private static Optional<Png> rasteriser() {
        try {
            return Optional.of(new Png());
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return Optional.empty();
        }
    }

    private static void writeText(ReportFolder folder, String name, String text) throws IOException {
        try (Writer out = folder.createText(name)) {
            out.write(text);
        }
    }
}
