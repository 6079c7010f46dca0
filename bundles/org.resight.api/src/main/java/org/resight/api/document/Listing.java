package org.resight.api.document;

import java.util.List;

/** Lines in fixed width, to be copied as they are: commands, hashes, formulas. */
public record Listing(List<String> lines) implements Block {
    public Listing {
        lines = List.copyOf(lines);
    }

    public static Listing of(String... lines) {
        return new Listing(List.of(lines));
    }
}
