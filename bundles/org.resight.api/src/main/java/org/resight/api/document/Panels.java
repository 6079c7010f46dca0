package org.resight.api.document;

import java.util.List;

/**
 * Small figures in a grid, with one legend. Series of one name have one colour in all of them.
 *
 * @param columns how many stand side by side; 1 stacks them
 * @param sameScale they share the range of the y axis
 * @param panels the caption of each is its short title
 */
public record Panels(String id, String caption, int columns, boolean sameScale, List<Figure> panels)
        implements Block, Graphic {

    public Panels {
        Ids.check(id);
        if (columns < 1) {
            throw new IllegalArgumentException("panels need at least one column, not " + columns);
        }
        panels = List.copyOf(panels);
    }
}
