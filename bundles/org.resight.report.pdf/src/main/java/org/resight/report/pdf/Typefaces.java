package org.resight.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.resight.charts.Mark;

/** Sets text in the fonts that ship with the report, and borrows the letters that they lack from the machine's. */
final class Typefaces {
    /** A face that ships with the report. They cover Latin, Greek, Cyrillic, Hebrew and Arabic. */
    enum Face {
        PLAIN,
        BOLD,
        FIXED
    }

    static final int INK = 0x222222;

    private final BaseFont plain = shipped("DejaVuSansCondensed.ttf");
    private final BaseFont bold = shipped("DejaVuSansCondensed-Bold.ttf");
    private final BaseFont fixed = shipped("DejaVuSansMono.ttf");
    private final InstalledFonts installed = new InstalledFonts();
    private boolean spelt;

    Typefaces() throws IOException {}

    private static BaseFont shipped(String file) throws IOException {
        try (InputStream in = Typefaces.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file)) {
            byte[] bytes = Objects.requireNonNull(in, file).readAllBytes();
            return BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes, null);
        }
    }

    /** True if some letter was in no font, and was written as its number. */
    boolean hasSpeltLetters() {
        return spelt;
    }

    Phrase set(String text, Face face, float size) {
        return set(text, face, size, INK);
    }

    Phrase set(String text, Face face, float size, int colour) {
        BaseFont first = face == Face.BOLD ? bold : face == Face.FIXED ? fixed : plain;
        Phrase phrase = new Phrase();
        phrase.setFont(new Font(first, size));
        StringBuilder run = new StringBuilder();
        BaseFont current = first;
        for (int letter : text.replace("\r", "").replace('\t', ' ').codePoints().toArray()) {
            Optional<BaseFont> found = fontOf(letter, first);
            BaseFont font = found.orElse(first);
            if (!font.equals(current) && !run.isEmpty()) {
                phrase.add(chunk(run, current, size, colour));
                run.setLength(0);
            }
            current = font;
            run.append(found.isPresent() ? Character.toString(letter) : Mark.Text.spelt(letter));
            spelt |= found.isEmpty();
        }
        phrase.add(chunk(run, current, size, colour));
        return phrase;
    }

    /** In points, on one line. */
    float width(String text, Face face, float size) {
        float width = 0;
        for (Object chunk : set(text, face, size).getChunks()) {
            width += ((Chunk) chunk).getWidthPoint();
        }
        return width;
    }

    private static Chunk chunk(CharSequence run, BaseFont font, float size, int colour) {
        return new Chunk(run.toString(), new Font(font, size, Font.NORMAL, new Color(colour)));
    }

    private Optional<BaseFont> fontOf(int letter, BaseFont first) {
        if (letter == '\n' || first.charExists(letter)) {
            return Optional.of(first);
        }
        if (Character.isISOControl(letter)) {
            return Optional.empty();
        }
        return plain.charExists(letter) ? Optional.of(plain) : installed.withLetter(letter);
    }
}
