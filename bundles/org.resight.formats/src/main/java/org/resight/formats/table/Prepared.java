package org.resight.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.resight.api.BadInputException;

/** Text on its way to the CSV parser: comments blanked, tabs as spaces if wanted, and a last line to mark the end. */
final class Prepared extends Reader {
    /** No character of any text. It ends up inside a cell only if a quotation was left open. */
    static final String END = "\uffff";

    private final Reader in;
    private final Reader ending = new StringReader("\n" + END);
    private final boolean spaced;
    private final boolean commented;
    private boolean inComment;
    private boolean closing;

    /** {@code in} must support marks. */
    Prepared(Reader in, boolean spaced, boolean commented) {
        this.in = in;
        this.spaced = spaced;
        this.commented = commented;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        if (read < 0) {
            if (inComment) {
                throw new BadInputException("a comment that opens with /* is never closed with */.");
            }
            return ending.read(into, offset, length);
        }
        int end = offset + read;
        for (int i = offset; i < end; i++) {
            char c = into[i];
            if (!commented && c >= ' ' && c < '\u00a0') {
                continue;
            }
            if (c == 0 || c == END.charAt(0)) {
                throw new BadInputException("it holds bytes that are not text. Save or copy it again.");
            }
            if (commented && isInComment(c, (c == '/' || c == '*') ? (i + 1 < end ? into[i + 1] : peek()) : 0)) {
                into[i] = c == '\n' || c == '\r' ? c : ' ';
            } else if (spaced && (c == '\t' || c == '\u00a0')) {
                into[i] = ' ';
            }
        }
        return read;
    }

    private boolean isInComment(char c, int next) {
        if (closing) {
            closing = false;
            inComment = false;
            return true;
        }
        closing = inComment && c == '*' && next == '/';
        inComment |= c == '/' && next == '*';
        return inComment;
    }

    private int peek() throws IOException {
        in.mark(1);
        int next = in.read();
        in.reset();
        return next;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
