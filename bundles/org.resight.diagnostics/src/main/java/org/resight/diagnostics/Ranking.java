package org.resight.diagnostics;

/** Draws in rising order, each with the place that it came from. */
final class Ranking {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;
    /** Draws that agree in so many of their leading digits are few, and are put in order one by one. */
    private static final int PASSES = 3;

    private final double[] sorted;
    private final int[] origin;

    private Ranking(double[] sorted, int[] origin) {
        this.sorted = sorted;
        this.origin = origin;
    }

    /** A radix sort, since the JDK has no sort of numbers that keeps their places. No draw may be NaN. */
    static Ranking of(double[] draws) {
        long[] keys = new long[draws.length];
        int[] order = new int[draws.length];
        long varying = 0;
        for (int i = 0; i < draws.length; i++) {
            long bits = Double.doubleToRawLongBits(draws[i]);
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
            varying |= keys[i] ^ keys[0];
            order[i] = i;
        }
        int[] spare = new int[draws.length];
        int bits = Long.SIZE - Long.numberOfLeadingZeros(varying);
        for (int shift = Math.max(0, bits - PASSES * DIGIT_BITS); shift < bits; shift += DIGIT_BITS) {
            if (digit(varying, shift) != 0) {
                sortByDigit(keys, shift, order, spare);
                int[] done = spare;
                spare = order;
                order = done;
            }
        }
        return inserted(draws, order);
    }

    private static Ranking inserted(double[] draws, int[] order) {
        double[] sorted = new double[draws.length];
        for (int i = 0; i < sorted.length; i++) {
            int origin = order[i];
            int place = i;
            for (; place > 0 && sorted[place - 1] > draws[origin]; place--) {
                sorted[place] = sorted[place - 1];
                order[place] = order[place - 1];
            }
            sorted[place] = draws[origin];
            order[place] = origin;
        }
        return new Ranking(sorted, order);
    }

    private static void sortByDigit(long[] keys, int shift, int[] from, int[] to) {
        int[] next = new int[DIGITS + 1];
        for (long key : keys) {
            next[digit(key, shift) + 1]++;
        }
        for (int digit = 0; digit < DIGITS; digit++) {
            next[digit + 1] += next[digit];
        }
        for (int place : from) {
            to[next[digit(keys[place], shift)]++] = place;
        }
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }

    double quantile(double probability) {
        return Quantiles.ofSorted(sorted, probability);
    }

    /** The ranking of the distances from a centre: a merge of the two sides, from the far ends inwards. */
    Ranking foldedAt(double centre) {
        double[] distances = new double[sorted.length];
        int[] places = new int[sorted.length];
        int low = 0;
        int high = sorted.length - 1;
        for (int i = high; i >= 0; i--) {
            int farther = centre - sorted[low] > sorted[high] - centre ? low++ : high--;
            distances[i] = Math.abs(sorted[farther] - centre);
            places[i] = origin[farther];
        }
        return new Ranking(distances, places);
    }

    /** The ranking of some of the draws: {@code places} gives each one's new place, or -1 to leave it out. */
    Ranking keeping(int[] places, int count) {
        if (count == sorted.length) {
            return this;
        }
        Ranking kept = new Ranking(new double[count], new int[count]);
        int next = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (places[origin[i]] >= 0) {
                kept.sorted[next] = sorted[i];
                kept.origin[next++] = places[origin[i]];
            }
        }
        return kept;
    }

    /** Each draw's score, in the draws' own order. Ties from rank i to j, counted from 0, get {@code scores[i + j]}. */
    double[] scored(double[] scores) {
        double[] scored = new double[sorted.length];
        int first = 0;
        while (first < sorted.length) {
            int last = first;
            while (last + 1 < sorted.length && sorted[last + 1] == sorted[first]) {
                last++;
            }
            for (int i = first; i <= last; i++) {
                scored[origin[i]] = scores[first + last];
            }
            first = last + 1;
        }
        return scored;
    }
}
