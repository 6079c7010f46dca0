package org.resight.report.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.model.Draws;

/** Writes the rows of draws.csv. They are millions of numbers that need no quoting, so they go straight to bytes. */
final class DrawsFile {
    /** The most bytes that a number and its comma take. */
    private static final int CELL_BYTES = 26;

    private static final int BLOCK_CELLS = 10_000;
    private static final int BLOCKS_AT_ONCE = 16;

    private final Draws draws;
    private final boolean flagged;

    /** With {@code flagged}, each row ends in one more cell, a 1. */
    DrawsFile(Draws draws, boolean flagged) {
        this.draws = draws;
        this.flagged = flagged;
    }

    void writeRows(OutputStream out) throws IOException {
        int cells = draws.names().size() + 4;
        int rows = Math.max(1, BLOCK_CELLS / cells);
        for (int first = 0; first < draws.size(); first += BLOCKS_AT_ONCE * rows) {
            int start = first;
            // Finding the digits is most of the work, and each block's are its own.
            List<ByteBuffer> blocks = IntStream.range(0, BLOCKS_AT_ONCE)
                    .parallel()
                    .mapToObj(i -> block(start + i * rows, rows, cells))
                    .toList();
            for (ByteBuffer block : blocks) {
                out.write(block.array(), block.arrayOffset(), block.limit());
            }
        }
    }

    private ByteBuffer block(int first, int rows, int cells) {
        byte[] block = new byte[Math.max(0, Math.min(rows, draws.size() - first)) * cells * CELL_BYTES];
        int end = 0;
        for (int draw = first; draw < Math.min(draws.size(), first + rows); draw++) {
            end = row(draw, block, end);
        }
        return ByteBuffer.wrap(block, 0, end);
    }

    private int row(int draw, byte[] block, int start) {
        int end = cell(draw / draws.iterations() + 1, block, start);
        end = cell(draw % draws.iterations() + 1, block, end);
        end = cell(draw + 1, block, end);
        for (double value : draws.row(draw)) {
            end = cell(value, block, end);
        }
        if (flagged) {
            end = cell(1, block, end);
        }
        block[end - 1] = '\n';
        return end;
    }

    @SuppressWarnings("deprecation") // the text is ASCII, and no other method copies it without garbage
    private static int cell(double value, byte[] block, int start) {
        int end = start;
        if (Cells.isWhole(value)) {
            end = NumberOutput.outputLong((long) value, block, start);
        } else {
            String text = Cells.number(value);
            text.getBytes(0, text.length(), block, start);
            end += text.length();
        }
        block[end] = ',';
        return end + 1;
    }
}
