package org.resight.tests.support;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Other people's data, which are not part of the project. A test that needs them is skipped without them. */
public final class ReferenceData {
    private static final String SETTING = "RESIGHT_REFERENCE";

    private ReferenceData() {}

    /** A file or folder such as {@code data/right-whale/NARW_JS_inputs_2024.Rdata}. */
    public static Path file(String name) {
        String folder = System.getenv().getOrDefault(SETTING, "");
        if (folder.isBlank()) {
            String why = "needs " + name + ": set " + SETTING + " to the folder of reference data";
            System.err.println("Skipped a test that " + why);
            return Assumptions.abort(why);
        }
        Path file = Path.of(folder, name).toAbsolutePath();
        if (!Files.exists(file)) {
            throw new AssertionError(SETTING + " is set, but " + file + " does not exist");
        }
        return file;
    }
}
