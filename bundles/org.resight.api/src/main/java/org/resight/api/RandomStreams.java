package org.resight.api;

import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The only source of randomness: one stream for each seed, purpose and index, whatever thread draws from it. */
public final class RandomStreams {
    private RandomStreams() {}

    /** The stream for, say, seed 1, purpose "chain", index 3. Streams that differ in any part are independent. */
    public static RandomGenerator of(long seed, String purpose, long index) {
        String hash = Sha256.of(seed + "/" + purpose + "/" + index);
        // Splitting gives each stream its own increment, so streams are not stretches of one sequence.
        return new SplittableRandom(HexFormat.fromHexDigitsToLong(hash, 0, 16)).split();
    }
}
