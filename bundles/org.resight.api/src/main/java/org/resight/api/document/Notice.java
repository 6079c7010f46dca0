package org.resight.api.document;

/** Plain text that a reader must not miss, such as a warning with what to do about it. */
public record Notice(String text) implements Block {}
