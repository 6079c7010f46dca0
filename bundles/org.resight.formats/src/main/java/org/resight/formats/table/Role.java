package org.resight.formats.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a column is for.
 *
 * @param name its name under the option {@code columns}, and its usual header
 * @param headers the headers that give a column this role, best first, as {@link Header#key} spells them
 */
public record Role(String name, List<String> headers) {
    public static Role of(String name, String... otherHeaders) {
        return new Role(
                name,
                Stream.concat(Stream.of(name), Stream.of(otherHeaders))
                        .map(Header::key)
                        .toList());
    }
}
