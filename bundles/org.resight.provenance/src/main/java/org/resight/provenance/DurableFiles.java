package org.resight.provenance;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes files that are whole or absent after a crash. */
final class DurableFiles {
    static final String PART = ".part";

    /** Java copies all that it is asked to write at once into a buffer of its own. */
    private static final int PIECE = 1 << 18;

    private DurableFiles() {}

    /** Writes under a passing name in {@code scratch}, which is on the same disk, and renames once that is safe. */
    static void write(Path file, byte[] content, Path scratch) throws IOException {
        Path part = scratch.resolve(UUID.randomUUID() + PART);
        try {
            try (FileChannel channel = FileChannel.open(part, CREATE_NEW, WRITE)) {
                for (int done = 0; done < content.length; ) {
                    done += channel.write(ByteBuffer.wrap(content, done, Math.min(PIECE, content.length - done)));
                }
                channel.force(true);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            syncFolder(file.resolveSibling("."));
        } finally {
            Files.deleteIfExists(part);
        }
    }

    static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network disks cannot sync a folder; they keep the rename by their own rules.
        }
    }
}
