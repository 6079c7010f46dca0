package org.resight.api.document;

/** Plain text. Nothing in it is markup. */
public record Paragraph(String text) implements Block {}
