package org.resight.workflow.record;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.Plugins;

/**
 * A plugin as it was used.
 *
 * @param jar the SHA-256 of its jar
 * @param options with every default filled in, less the confidential ones
 * @param confidentialOptions {@link Details} with the others
 */
public record PluginUse(
        String id,
        String version,
        String summary,
        String citation,
        String jar,
        Map<String, Object> options,
        @MayBeAbsent @Nullable ObjectRef confidentialOptions) {
    public static PluginUse of(Configured<?> configured, Plugins plugins, Batch batch) {
        Map<String, Object> open = new LinkedHashMap<>(configured.options().asMap());
        Map<String, Object> confidential = new LinkedHashMap<>();
        for (Option<?> option : configured.plugin().options()) {
            if (option.isConfidential() && open.containsKey(option.key())) {
                confidential.put(option.key(), open.remove(option.key()));
            }
        }
        Descriptor descriptor = configured.plugin().descriptor();
        return new PluginUse(
                descriptor.id(),
                descriptor.version(),
                descriptor.summary(),
                descriptor.citation(),
                plugins.jarOf(configured.plugin()),
                open,
                confidential.isEmpty() ? null : batch.keep(Details.ofOptions(confidential)));
    }

    /** The step that uses the plugin in the same way again. */
    public Step step(Records records) {
        Map<String, Object> all = new LinkedHashMap<>(options);
        if (confidentialOptions != null) {
            records.json(confidentialOptions, Details.class).options().forEach(all::putIfAbsent);
        }
        return new Step(id, all);
    }
}
