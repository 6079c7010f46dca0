package org.resight.api.plugin;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What all plugins have in common. Publish one as a Declarative Service of its kind's interface. One instance serves
 * all runs, at the same time, so it keeps no state.
 */
@ConsumerType
public interface Plugin {
    Descriptor descriptor();

    /** The options, in the order that a form should show them. */
    default List<Option<?>> options() {
        return List.of();
    }

    default String id() {
        return descriptor().id();
    }
}
