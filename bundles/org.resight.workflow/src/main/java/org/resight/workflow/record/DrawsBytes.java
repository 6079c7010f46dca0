package org.resight.workflow.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resight.api.model.Draws;
import org.resight.api.record.DamagedRecordException;

/**
 * Draws as the record keeps them, bit for bit. After the line {@code resight-draws 1} come the numbers of chains,
 * iterations and columns; then for each column the length of its UTF-8 name, the name, the width of its values, and the
 * values: 8 bytes for doubles, 2 for whole numbers that fit. Integers have 4 bytes, and all is big-endian.
 */
public final class DrawsBytes {
    private static final byte[] OPENING = "resight-draws 1\n".getBytes(UTF_8);

    private DrawsBytes() {}

    public static byte[] encode(Draws draws) {
        // Sized first, since the draws are tens of megabytes and a copy of them is slow.
        long size = OPENING.length + 3L * Integer.BYTES;
        Map<String, short[]> wholes = new HashMap<>();
        for (String name : draws.names()) {
            wholes(draws.column(name)).ifPresent(whole -> wholes.put(name, whole));
            long width = wholes.containsKey(name) ? Short.BYTES : Double.BYTES;
            size += 2L * Integer.BYTES + name.getBytes(UTF_8).length + width * draws.size();
        }
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size)).put(OPENING);
        out.putInt(draws.chains())
                .putInt(draws.iterations())
                .putInt(draws.names().size());
        for (String name : draws.names()) {
            byte[] text = name.getBytes(UTF_8);
            short[] whole = wholes.get(name);
            int width = whole == null ? Double.BYTES : Short.BYTES;
            out.putInt(text.length).put(text).putInt(width);
            if (whole == null) {
                out.asDoubleBuffer().put(draws.column(name));
            } else {
                out.asShortBuffer().put(whole);
            }
            out.position(out.position() + width * draws.size());
        }
        return out.array();
    }

    /** Empty unless every value fits. */
    private static Optional<short[]> wholes(double[] column) {
        short[] whole = new short[column.length];
        for (int i = 0; i < column.length; i++) {
            whole[i] = (short) column[i];
            if (Double.compare(whole[i], column[i]) != 0) {
                return Optional.empty();
            }
        }
        return Optional.of(whole);
    }

    public static Draws decode(byte[] content) {
        ByteBuffer in = ByteBuffer.wrap(content);
        try {
            if (!Arrays.equals(take(in, OPENING.length), OPENING)) {
                throw new IllegalArgumentException("their format is unknown");
            }
            int chains = in.getInt();
            int iterations = in.getInt();
            int count = in.getInt();
            if (chains < 1 || iterations < 1 || count < 0 || (double) chains * iterations * count > in.remaining()) {
                throw new IllegalArgumentException("their size is wrong");
            }
            List<String> names = new ArrayList<>();
            double[][] columns = new double[count][chains * iterations];
            for (double[] column : columns) {
                names.add(new String(take(in, in.getInt()), UTF_8));
                boolean whole = in.getInt() == Short.BYTES;
                for (int i = 0; i < column.length; i++) {
                    column[i] = whole ? in.getShort() : in.getDouble();
                }
            }
            return new Draws(names, chains, iterations, columns);
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new DamagedRecordException("the stored draws cannot be read: " + e, e);
        }
    }

    private static byte[] take(ByteBuffer in, int length) {
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }
}
