package org.resight.model.jollyseber.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers distinct tuples of integers from 0, in the order of their first appearance, so equal work is done once. */
public final class Tuples {
    private final Map<Key, Integer> indices = new HashMap<>();
    private final List<int[]> tuples = new ArrayList<>();

    private static final class Key {
        private final int[] values;

        Key(int[] values) {
            this.values = values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(values, key.values);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int value : values) {
                // Small integers collide under the multiplier 31 of Arrays.hashCode.
                hash = (hash + value) * 0x9E3779B1;
            }
            return hash;
        }
    }

    /** The tuple's number. It takes the array over. */
    public int indexOf(int... values) {
        Integer known = indices.putIfAbsent(new Key(values), tuples.size());
        if (known != null) {
            return known;
        }
        tuples.add(values);
        return tuples.size() - 1;
    }

    public int size() {
        return tuples.size();
    }

    /** The tuple itself, which the caller must not change. */
    public int[] get(int index) {
        return tuples.get(index);
    }

    /** One place of every tuple. */
    public int[] column(int place) {
        int[] column = new int[tuples.size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = tuples.get(i)[place];
        }
        return column;
    }
}
