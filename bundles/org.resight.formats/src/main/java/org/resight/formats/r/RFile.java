package org.resight.formats.r;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.resight.api.BadInputException;
import org.resight.api.data.Source;
import org.resight.formats.Memo;
import org.resight.formats.Packing;

/** What {@code save} or {@code saveRDS} wrote. */
public final class RFile {
    private static final Pattern MARK =
            Pattern.compile("(RD[XAB][23]\r?\n)?(X\n\0\0\0[\2\3]|B\n[\2\3]\0\0\0|A\r?\n[23]\r?\n\\d{6}\r?\n)");
    private static final int MARK_LENGTH = 24;
    private static final int WORKSPACE_MARK_LENGTH = 5;

    private RFile() {}

    public static boolean isOne(Source source) {
        return MARK.matcher(Packing.opening(source, MARK_LENGTH)).lookingAt();
    }

    /** A workspace as a named list of its objects, or the one object of an .rds file. */
    public static RValue read(Source source) {
        return Memo.of(source, RValue.class, "", () -> {
            boolean workspace = Packing.opening(source, 2).equals("RD");
            try (DataInputStream in = new DataInputStream(Packing.open(source))) {
                in.skipNBytes(workspace ? WORKSPACE_MARK_LENGTH : 0);
                if (in.readByte() != 'X' || in.readByte() != '\n') {
                    throw new BadInputException(
                            "R saved it with ascii = TRUE or xdr = FALSE. Save it again with the default settings.");
                }
                RValue content = new Unserializer(in).read();
                // The checksum of a packed file is tested only at its end.
                in.transferTo(OutputStream.nullOutputStream());
                return content;
            } catch (IOException e) {
                throw Packing.damaged(e);
            }
        });
    }
}
