package org.resight.workbench.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.resight.workflow.assessment.AssessmentFile;

/** A file in the open folder, with what opening it would mean. */
public record FolderFile(Role role, Path path) {
    private static final int MOST_FILES = 300;
    private static final int MOST_FOLDERS = 30;
    private static final int BYTES_SNIFFED = 1 << 16;
    private static final Pattern SIMULATOR = Pattern.compile("^simulator *:", Pattern.MULTILINE);
    private static final Pattern STUDY_KEY = Pattern.compile("^(replicates|scenarios|models) *:", Pattern.MULTILINE);

    /** The groups that the files are listed in. */
    public enum Role {
        ASSESSMENT("Assessments"),
        STUDY("Studies"),
        SIMULATION("Simulations"),
        ARCHIVE("Archives"),
        DATA("Data and other files");

        private final String heading;

        Role(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }

    public static FolderFile of(Path path) {
        if (AssessmentFile.isOne(path)) {
            String text = beginning(path);
            if (!SIMULATOR.matcher(text).find()) {
                return new FolderFile(Role.ASSESSMENT, path);
            }
            return new FolderFile(STUDY_KEY.matcher(text).find() ? Role.STUDY : Role.SIMULATION, path);
        }
        return new FolderFile(
                path.toString().toLowerCase(Locale.ROOT).endsWith(".zip") ? Role.ARCHIVE : Role.DATA, path);
    }

    private static String beginning(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(BYTES_SNIFFED), UTF_8);
        } catch (IOException e) {
            return "";
        }
    }

    /** The files of a folder and of those directly in it, less hidden ones and the reports. */
    public static List<FolderFile> in(Path folder) {
        List<Path> top = children(folder);
        Stream<Path> below = top.stream()
                .filter(path -> Files.isDirectory(path) && !path.endsWith("results"))
                .limit(MOST_FOLDERS)
                .flatMap(path -> children(path).stream());
        return Stream.concat(top.stream(), below)
                .filter(Files::isRegularFile)
                .sorted(Comparator.comparing(path -> !AssessmentFile.isOne(path)))
                .limit(MOST_FILES)
                .map(FolderFile::of)
                .toList();
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
