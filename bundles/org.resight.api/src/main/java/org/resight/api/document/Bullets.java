package org.resight.api.document;

import java.util.List;

/** A list of plain texts, such as findings or references. */
public record Bullets(List<String> items) implements Block {
    public Bullets {
        items = List.copyOf(items);
    }
}
