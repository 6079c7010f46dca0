package org.resight.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.resight.api.BadInputException;
import org.resight.api.data.Source;
import org.tukaani.xz.XZInputStream;

/** Sees through gzip, bzip2 and xz. */
public final class Packing {
    private static final int BUFFER = 1 << 16;
    /** R's strongest setting needs 65 MB. */
    private static final int XZ_MEMORY_KB = 128 << 10;

    private Packing() {}

    /** The unpacked content. Reading on past {@link Source#MOST_BYTES} throws {@link BadInputException}. */
    public static InputStream open(Source source) throws IOException {
        if (startsWith(source, "\u001f\u008b")) {
            return bounded(new GZIPInputStream(source.open(), BUFFER));
        }
        if (startsWith(source, "BZh") && source.size() > 4 && source.bytes().get(4) == '1') {
            return bounded(Rare.bzip2(source.open()));
        }
        return startsWith(source, "\u00fd7zXZ") ? bounded(Rare.xz(source.open())) : source.open();
    }

    /** The first bytes of the unpacked content, a character for each. */
    public static String opening(Source source, int length) {
        try (InputStream in = open(source)) {
            return new String(in.readNBytes(length), ISO_8859_1);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Whether the file, as it is stored, begins with these bytes, given as a character for each. */
    public static boolean startsWith(Source source, String mark) {
        return source.size() >= mark.length()
                && source.bytes().limit(mark.length()).equals(ByteBuffer.wrap(mark.getBytes(ISO_8859_1)));
    }

    public static BadInputException damaged(Exception cause) {
        return new BadInputException("it is damaged or cut short. Save or copy it again.", cause);
    }

    public static BadInputException tooLarge() {
        return new BadInputException("unpacked, it is larger than the limit of " + (Source.MOST_BYTES >> 20) + " MB.");
    }

    private static InputStream bounded(InputStream unpacked) {
        InputStream counted = new FilterInputStream(unpacked) {
            private long total;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                total += Math.max(read, 0);
                if (total > Source.MOST_BYTES) {
                    throw tooLarge();
                }
                return read;
            }
        };
        return new BufferedInputStream(counted, BUFFER);
    }

    /** A class of its own, so that these libraries load only for a file that needs them. */
    private static final class Rare {
        static InputStream bzip2(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        static InputStream xz(InputStream in) throws IOException {
            return new XZInputStream(in, XZ_MEMORY_KB);
        }
    }
}
