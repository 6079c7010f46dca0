package org.resight.provenance;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.resight.api.Sha256;
import org.resight.api.record.Store;

/** Tells a run under way from one that was killed: its process holds a lock on a file. Use under the store's lock. */
final class Leases {
    /** Closing any channel to a file frees the process's lock on it, so our own files are never opened twice. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private final Path folder;

    Leases(Path folder) {
        this.folder = folder;
    }

    Store.Lease take(String run) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path stale : files.toList()) {
                if (!isLocked(stale)) {
                    Files.deleteIfExists(stale);
                }
            }
        }
        Path file = fileOf(run);
        FileChannel channel = FileChannel.open(file, CREATE, WRITE);
        channel.lock();
        OURS.add(file);
        return () -> release(file, channel);
    }

    boolean isTaken(String run) throws IOException {
        return Files.isDirectory(folder) && isLocked(fileOf(run));
    }

    private Path fileOf(String run) throws IOException {
        return folder.toRealPath().resolve(Sha256.of(run));
    }

    private boolean isLocked(Path file) throws IOException {
        if (OURS.contains(folder.toRealPath().resolve(file.getFileName()))) {
            return true;
        }
        try (FileChannel channel = FileChannel.open(file, READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static void release(Path file, FileChannel channel) {
        try {
            channel.close();
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // A file that is left holds no lock, and the next run clears it away.
        } finally {
            OURS.remove(file);
        }
    }
}
