package org.resight.workflow.plugin;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.plugin.Plugin;

/** The plugins that are installed. */
public interface Plugins {
    /** Those of one kind, ordered by id. */
    <T extends Plugin> List<T> all(Kind<T> kind);

    /** The SHA-256 of the jar that holds a plugin. */
    String jarOf(Plugin plugin);

    /** The SHA-256 of every jar whose code these plugins or the workflow can reach, by the jar's name. */
    SortedMap<String, String> jarsBehind(List<Plugin> plugins);

    /** The release of Resight. */
    String release();

    /** Where a plugin came from, for messages. */
    default String originOf(Plugin plugin) {
        return plugin.getClass().getName();
    }

    default <T extends Plugin> Optional<T> find(Kind<T> kind, String id) {
        List<T> found = all(kind).stream()
                .filter(plugin -> plugin.id().equalsIgnoreCase(id))
                .toList();
        if (found.size() > 1) {
            throw new BadInputException(found.size() + " installed plugins are the " + kind.word() + " '" + id + "': "
                    + Words.some(found.stream().map(this::originOf).toList(), found.size())
                    + ". Remove the jars of all but one.");
        }
        return found.stream().findFirst();
    }

    /** The plugin that the key at {@code path} names. */
    default <T extends Plugin> T named(Kind<T> kind, String id, String path) {
        return find(kind, id)
                .orElseThrow(() -> new BadInputException(Words.unknown(kind.word(), id, ids(kind))).in(path));
    }

    default List<String> ids(Kind<?> kind) {
        return all(kind).stream().map(Plugin::id).toList();
    }
}
