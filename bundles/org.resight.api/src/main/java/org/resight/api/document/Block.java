package org.resight.api.document;

/** A piece of a section. More kinds may be added, so code that draws blocks must expect ones it does not know. */
public sealed interface Block
        permits Paragraph, Notice, Bullets, Listing, Table, Figure, Panels, IntervalPlot, Diagram {}
