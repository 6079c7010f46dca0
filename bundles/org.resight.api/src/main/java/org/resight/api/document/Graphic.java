package org.resight.api.document;

/** A block that is drawn. Reports number it as a figure. */
public sealed interface Graphic permits Figure, Panels, IntervalPlot, Diagram {
    /** Its name as a file: lower-case words joined by underscores. */
    String id();

    /** Whole sentences that say what is drawn, and what its bands and bars mean. */
    String caption();
}
