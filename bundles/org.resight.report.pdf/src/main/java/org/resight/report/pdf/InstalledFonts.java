package org.resight.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The fonts of this machine. None is opened until a letter is asked for. */
final class InstalledFonts {
    private final List<BaseFont> useful = new ArrayList<>();
    private final Set<Character.UnicodeScript> missing = EnumSet.noneOf(Character.UnicodeScript.class);

    /** The first font that has the letter and may be embedded. */
    Optional<BaseFont> withLetter(int letter) {
        Optional<BaseFont> found =
                useful.stream().filter(font -> font.charExists(letter)).findFirst();
        // One search that fails stands for a whole script: it may have opened hundreds of files.
        Character.UnicodeScript script = Character.UnicodeScript.of(letter);
        if (found.isPresent() || missing.contains(script)) {
            return found;
        }
        for (Path file : files()) {
            found = open(file).filter(font -> font.charExists(letter));
            if (found.isPresent()) {
                useful.add(found.get());
                return found;
            }
        }
        missing.add(script);
        return Optional.empty();
    }

    private static Optional<BaseFont> open(Path file) {
        String name = file + (file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc") ? ",0" : "");
        try {
            return Optional.of(
                    BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, null, null, true));
        } catch (IOException | RuntimeException unusable) {
            return Optional.empty();
        }
    }

    /** Regular weights first, then the largest, which cover most. */
    private static List<Path> files() {
        String home = System.getProperty("user.home", ".");
        List<Path> files = new ArrayList<>();
        for (Path folder : List.of(
                Path.of("/usr/share/fonts"),
                Path.of("/usr/local/share/fonts"),
                Path.of(home, ".fonts"),
                Path.of(home, ".local/share/fonts"),
                Path.of("/System/Library/Fonts"),
                Path.of("/Library/Fonts"),
                Path.of(home, "Library/Fonts"),
                Path.of(Objects.requireNonNullElse(System.getenv("WINDIR"), "/Windows"), "Fonts"))) {
            files.addAll(fontsIn(folder));
        }
        files.sort(
                Comparator.comparing((Path file) -> name(file).matches(".*(bold|black|light|italic|oblique|emoji).*"))
                        .thenComparingLong(file -> -file.toFile().length())
                        .thenComparing(Comparator.naturalOrder()));
        return files;
    }

    private static List<Path> fontsIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> name(file).matches(".*\\.(ttf|ttc|otf)")).toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
