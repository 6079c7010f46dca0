package org.resight.tests.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;

/** Damages a sound file at random, for tests that a parser gives only data or a clear refusal. */
public final class Mutations {
    private static final List<String> SNIPPETS = List.of(
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "/*",
            "*/",
            ".",
            "-",
            "0",
            "1",
            "-1",
            "NA",
            "99999999999",
            "1e999",
            "0,5",
            "\0",
            "\u00ff",
            "2020",
            "id",
            "freq",
            "H:",
            "S:",
            "31/02/2020",
            "00:",
            "occasion:",
            "=",
            "'",
            "\u007f\u00ff\u00ff\u00ff");

    private Mutations() {}

    /** The content with one to four changes. */
    public static byte[] of(byte[] content, Random random) {
        StringBuilder text = new StringBuilder(new String(content, ISO_8859_1));
        for (int changes = 1 + random.nextInt(4); changes > 0 && !text.isEmpty(); changes--) {
            // Half of the changes fall near the top, where headers are.
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 100));
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            String snippet = SNIPPETS.get(random.nextInt(SNIPPETS.size()));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 4, 5, 6 -> text.setCharAt(at, (char) random.nextInt(256));
                case 7, 8 -> text.replace(at, at + snippet.length(), snippet);
                case 9 -> text.replace(at, end, snippet);
                default -> text.insert(at, snippet);
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
