package org.resight.tests.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.report.Report;
import org.resight.report.figures.FiguresReport;
import org.resight.report.html.HtmlReport;
import org.resight.report.pdf.PdfReport;
import org.resight.report.xlsx.XlsxReport;
import org.w3c.dom.Document;

class FiguresReportTest {
    @TempDir
    Path path;

    @Test
    void eachFigureIsAWellFormedSvgWithItsCaveatAndAPngInItsColours() throws Exception {
        Folder folder = new Folder(path).write(new FiguresReport(), Samples.results(Samples.FAILED));
        for (String name : List.of("population", "deaths", "panels", "bias", "states")) {
            Document svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.file(name + ".svg").toFile());
            assertThat(svg.getElementsByTagName("script").getLength()).isZero();
            assertThat(svg.getDocumentElement().getTextContent()).contains("NOT CONVERGED");
        }
        assertThat(folder.file("report_captions.txt"))
                .content(UTF_8)
                .contains("Figure 1 (population). Population " + Samples.SCRIPT);
        assumeTrue(System.getenv("CI") != null || !Files.exists(folder.file("PNG_FILES_NOT_WRITTEN.txt")), "no fonts");
        BufferedImage png = ImageIO.read(folder.file("population.png").toFile());
        assertThat(png.getWidth()).isEqualTo(2160);
        Set<Integer> colours = new HashSet<>();
        for (int pixel : png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth())) {
            colours.add(pixel & 0xFFFFFF);
        }
        assertThat(colours).contains(0xFFFFFF, 0x0072B2, 0xD55E00, 0xB00020);
    }

    @Test
    void aMachineWithoutFontsGetsEverythingButThePngFilesAndIsToldWhy() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux can be without fonts");
        Files.writeString(path.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        Programs.run(
                path,
                "env",
                "FONTCONFIG_FILE=" + path.resolve("fonts.conf"),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Duser.home=" + path,
                "-cp",
                System.getProperty("java.class.path"),
                FiguresReportTest.class.getName());
        assertThat(path.resolve("PNG_FILES_NOT_WRITTEN.txt")).content().contains("Install fontconfig");
        assertThat(path.resolve("population.png")).doesNotExist();
        assertThat(Stream.of("population.svg", "report.html", "report.pdf", "report.xlsx")
                        .map(path::resolve))
                .allMatch(Files::exists);
    }

    /** Writes the sample's reports in the working folder. */
    public static void main(String[] arguments) throws IOException {
        for (Report report : List.of(new FiguresReport(), new HtmlReport(), new PdfReport(), new XlsxReport())) {
            new Folder(Path.of(".")).write(report, Samples.results(Samples.CONVERGED));
        }
    }
}
