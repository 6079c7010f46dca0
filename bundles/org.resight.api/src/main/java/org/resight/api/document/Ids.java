package org.resight.api.document;

import java.util.regex.Pattern;

/** Ids become names of files and sheets, so they are kept to what every system allows. */
final class Ids {
    private static final Pattern FORM = Pattern.compile("[a-z][a-z0-9_]*");

    private Ids() {}

    static void check(String id) {
        if (!FORM.matcher(id).matches()) {
            throw new IllegalArgumentException("a figure's id is lower-case words joined by underscores: " + id);
        }
    }
}
