package org.resight.workflow.assessment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Plugin;

/**
 * A plugin as an assessment names it, with its options as yet unchecked.
 *
 * @param type the plugin's id; empty where the workflow is to choose
 */
public record Step(String type, Map<String, Object> options) {
    public static final Step CHOSEN = new Step("", Map.of());

    public Step {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /** From a section such as {@code model}, whose key {@code type} names the plugin. */
    public static Step of(@Nullable Object section, String path) {
        Map<String, Object> options = Tree.mapOr("type", section, path);
        return new Step(Tree.text(options.remove("type"), path + ".type"), options);
    }

    /** The same options for another plugin, less those that it does not have. */
    public Step carriedTo(Plugin other) {
        Map<String, Object> kept = new LinkedHashMap<>(options);
        kept.keySet().retainAll(other.options().stream().map(Option::key).toList());
        return new Step(other.id(), kept);
    }
}
