package org.resight.workflow.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.resight.api.BadInputException;
import org.resight.api.data.Source;
import org.resight.api.record.DamagedRecordException;

/** The files in a zip from a stranger. None is ever written to disk under its own name, or read past the limits. */
final class Members implements AutoCloseable {
    private static final int MOST_MEMBERS = 50_000;
    private static final long MOST_IN_ALL = 2L << 30;

    private final ZipFile zip;
    private final SortedMap<String, ZipEntry> entries = new TreeMap<>();

    private Members(ZipFile zip) {
        this.zip = zip;
    }

    static Members open(Path file) {
        Members members;
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException("is a folder, but an archive is needed. A store is named with --store.");
            }
            members = new Members(new ZipFile(file.toFile()));
        } catch (ZipException | EOFException e) {
            if (beginsAsZip(file)) {
                throw new DamagedRecordException("the zip file is cut short or damaged (" + e.getMessage() + ").", e);
            }
            throw new BadInputException("is no zip file, so it is no Resight archive.", e);
        } catch (IOException e) {
            throw BadInputException.cannot("read", "it", e);
        }
        try {
            members.list();
            return members;
        } catch (RuntimeException e) {
            members.close();
            throw e;
        }
    }

    static boolean isArchive(Path file) {
        try (Members members = open(file)) {
            return members.paths().contains(Layout.INDEX);
        } catch (BadInputException | DamagedRecordException e) {
            return false;
        }
    }

    private static boolean beginsAsZip(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            return false;
        }
    }

    static void requireWithinLimits(int count, List<Long> sizes) {
        if (count > MOST_MEMBERS
                || sizes.stream().anyMatch(size -> size < 0 || size > Source.MOST_BYTES)
                || sizes.stream().mapToLong(size -> size).sum() > MOST_IN_ALL) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "unpacked, the archive passes the limit of %,d files, %d MB in one, or %d GB in all.",
                    MOST_MEMBERS,
                    Source.MOST_BYTES >> 20,
                    MOST_IN_ALL >> 30));
        }
    }

    private void list() {
        requireWithinLimits(zip.size(), List.of());
        for (ZipEntry entry : zip.stream().toList()) {
            String path = entry.getName();
            if (path.startsWith("/")
                    || path.contains("\\")
                    || path.contains(":")
                    || List.of(path.split("/", -1)).contains("..")) {
                throw new BadInputException(
                        "the path '" + path + "' leaves the archive's folder, so the archive is refused.");
            }
            if (!entry.isDirectory() && entries.put(path, entry) != null) {
                throw new DamagedRecordException(path + " is in the archive twice.");
            }
        }
        requireWithinLimits(
                entries.size(), entries.values().stream().map(ZipEntry::getSize).toList());
    }

    Set<String> paths() {
        return entries.keySet();
    }

    byte[] read(String path) {
        ZipEntry entry = entries.get(path);
        if (entry == null) {
            throw new DamagedRecordException(path + " is missing.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = new byte[(int) entry.getSize()];
            if (in.readNBytes(content, 0, content.length) < content.length || in.read() >= 0) {
                throw new DamagedRecordException(path + " does not unpack to the size that the archive states.");
            }
            return content;
        } catch (IOException e) {
            throw new DamagedRecordException(path + " cannot be unpacked (" + e.getMessage() + ").", e);
        }
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
