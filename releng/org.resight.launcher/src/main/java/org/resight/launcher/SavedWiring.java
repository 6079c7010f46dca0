package org.resight.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.CRC32;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * The framework's state with certain jars installed and resolved, which {@code lib/share-classes} saves so that later
 * commands need not work it out again. It is used only with the same jars, in the same place, on the same Java.
 */
final class SavedWiring {
    private static final String SAVING = "resight.saveWiring";

    private final Path folder;
    private final String fingerprint;

    SavedWiring(Path home, List<Path> jars) {
        StringBuilder text = new StringBuilder(System.getProperty("java.home") + Runtime.version());
        for (Path jar : jars) {
            File file = jar.toFile();
            text.append('\n')
                    .append(jar)
                    .append(' ')
                    .append(file.length())
                    .append(' ')
                    .append(file.lastModified());
        }
        fingerprint = text.toString();
        CRC32 name = new CRC32();
        name.update(fingerprint.getBytes(UTF_8));
        folder = home.resolve("lib/wiring").resolve(Long.toHexString(name.getValue()));
    }

    void restoreInto(Path storage) throws IOException {
        Path jars = folder.resolve("jars");
        if (Files.isReadable(jars) && Files.readString(jars).equals(fingerprint)) {
            copy(folder.resolve("state"), storage);
        }
    }

    /** The framework writes its state as it stops. The list of jars comes last, so a part is never taken for the whole. */
    void saveIfAsked(Framework framework, Path storage) throws IOException, BundleException, InterruptedException {
        if (Boolean.getBoolean(SAVING) && !Files.exists(folder)) {
            framework.stop();
            framework.waitForStop(0);
            copy(storage, folder.resolve("state"));
            Files.writeString(folder.resolve("jars"), fingerprint);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        String[] names = from.toFile().list();
        if (names == null) {
            Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
            return;
        }
        Files.createDirectories(to);
        for (String name : names) {
            copy(from.resolve(name), to.resolve(name));
        }
    }
}
