package org.resight.workflow.assessment;

import org.resight.api.data.Source;

/**
 * One file under {@code data}.
 *
 * @param key such as {@code histories}; empty where the file's content is to decide
 */
public record Input(String key, Source source, Step importer) {}
