package org.resight.provenance;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/**
 * Makes processes take turns. H2 refuses a second owner instead of waiting, and its own way round that opens a port.
 * The operating system frees this lock when its process dies.
 */
final class StoreLock {
    private static final String FILE = "lock";

    /** File locks belong to the whole process, so its threads take turns here first. */
    private static final Object THREADS = new Object();

    private StoreLock() {}

    static <T> T exclusive(Path folder, Work<T> work) throws IOException, SQLException {
        synchronized (THREADS) {
            try (FileChannel channel = FileChannel.open(folder.resolve(FILE), CREATE, WRITE)) {
                channel.lock();
                return work.run();
            }
        }
    }

    /** Needs no right to write, so a read-only store can be read. */
    static <T> T shared(Path folder, Work<T> work) throws IOException, SQLException {
        synchronized (THREADS) {
            if (!Files.exists(folder.resolve(FILE))) {
                return work.run();
            }
            try (FileChannel channel = FileChannel.open(folder.resolve(FILE), READ)) {
                channel.lock(0, Long.MAX_VALUE, true);
                return work.run();
            }
        }
    }
}
