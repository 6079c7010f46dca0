package org.resight.workflow.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.resight.api.BadInputException;

/** Writes files for the user without ever replacing one of theirs. */
public final class NewFiles {
    private NewFiles() {}

    /** Writes all or none. A file that is there already with the same content counts as written. */
    public static List<Path> write(Path folder, Map<String, byte[]> files) {
        List<Path> written = new ArrayList<>();
        Path file = folder;
        try {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                file = folder.resolve(entry.getKey());
                if (Files.exists(file) && !holds(file, entry.getValue())) {
                    throw new BadInputException(
                            file + " exists already, and was left as it is. Remove it, or name another place.");
                }
            }
            Files.createDirectories(folder.toAbsolutePath());
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                file = folder.resolve(entry.getKey());
                written.add(Files.write(file, entry.getValue()));
            }
            return written;
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }
}
