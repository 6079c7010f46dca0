package org.resight.api.plugin;

import java.util.regex.Pattern;

/**
 * Who a plugin is.
 *
 * @param id the name in assessment files, unique within the plugin's kind
 * @param version changes whenever the same input may give another result
 * @param summary one sentence for lists and forms
 * @param citation what to cite for the method; empty if there is nothing to cite
 */
public record Descriptor(String id, String version, String summary, String citation) {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    public Descriptor {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("a plugin's id is lower-case words joined by hyphens, not '" + id + "'");
        }
    }
}
