package org.resight.api.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.resight.api.BadInputException;
import org.resight.api.Sha256;

/** A user's file as bytes with a name. Importers never see a path, so they read from the record just as well. */
public final class Source {
    /** The most that a file may hold, also after unpacking. */
    public static final int MOST_BYTES = 500 << 20;

    private final String name;
    private final byte[] content;
    private final Map<Class<?>, Object> views = new HashMap<>();

    /** Takes {@code content} over: the caller must not change it afterwards. */
    public Source(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /** Reads a whole file, or throws {@link BadInputException}. */
    public static Source read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + " is a folder, but a file is needed.");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException(file + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB.");
            }
            return new Source(String.valueOf(file.getFileName()), Files.readAllBytes(file));
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** The file's name, without its folder. */
    public String name() {
        return name;
    }

    /** In lower case and without the dot; empty if there is none. */
    public String extension() {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public int size() {
        return content.length;
    }

    public InputStream open() {
        return new ByteArrayInputStream(content);
    }

    /** A read-only view of the content. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(content).asReadOnlyBuffer();
    }

    /** The content's SHA-256. */
    public String hash() {
        return Sha256.of(content);
    }

    /** Parses the file once for all the importers that look at it in the same way. The view must be immutable. */
    public synchronized <T> T view(Class<T> type, Function<Source, T> parser) {
        Object view = views.get(type);
        if (view == null) {
            view = parser.apply(this);
            views.put(type, view);
        }
        return type.cast(view);
    }
}
