package org.resight.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.connect.ConnectContent;

/** A jar on the class path, as the content of a bundle. */
final class JarContent implements ConnectContent {
    private final Path path;
    private @Nullable ZipFile open;

    JarContent(Path path) {
        this.path = path;
    }

    private record Entry(ZipFile jar, ZipEntry entry) implements ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }

    @Override
    public void open() throws IOException {
        open = new ZipFile(path.toFile());
    }

    @Override
    public void close() throws IOException {
        jar().close();
    }

    private ZipFile jar() {
        return Objects.requireNonNull(open, "the framework opens a content before it reads it");
    }

    /** Empty, so that the framework reads the manifest. */
    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.empty();
    }

    @Override
    public Iterable<String> getEntries() {
        return jar().stream().map(ZipEntry::getName).toList();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String name) {
        return Optional.ofNullable(jar().getEntry(name)).map(entry -> new Entry(jar(), entry));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(ClassLoader.getSystemClassLoader());
    }
}
