package org.resight.workflow.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.resight.api.Words;
import org.resight.api.plugin.Plugin;
import org.resight.workflow.plugin.Plugins;

/**
 * The build and platform of a run. The same one, with the same seed, gives the same draws.
 *
 * @param jars the SHA-256 of every jar that the run could reach
 */
public record Environment(String release, String java, String system, String processor, Map<String, String> jars) {
    private static final int JARS_SHOWN = 6;

    public static Environment of(Plugins plugins, List<Plugin> used) {
        return new Environment(
                plugins.release(),
                System.getProperty("java.runtime.version") + " (" + System.getProperty("java.vendor") + ")",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                plugins.jarsBehind(used));
    }

    public String text() {
        return "Resight " + release + ", Java " + java + ", " + system + " " + processor;
    }

    /** Like {@link #changesIn}, but a jar that only one of the two runs used does not count. */
    public List<String> changesInShared(Environment other) {
        Map<String, String> ours = new TreeMap<>(other.jars);
        ours.putAll(jars);
        Map<String, String> theirs = new TreeMap<>(jars);
        theirs.putAll(other.jars);
        return new Environment(release, java, system, processor, ours)
                .changesIn(new Environment(other.release, other.java, other.system, other.processor, theirs));
    }

    /** How a later one differs, in words. */
    public List<String> changesIn(Environment now) {
        List<String> changes = new ArrayList<>();
        BiConsumer<String, Function<Environment, String>> compare = (what, part) -> {
            if (!part.apply(this).equals(part.apply(now))) {
                changes.add(what + " was " + part.apply(this) + " and is now " + part.apply(now));
            }
        };
        compare.accept("Resight", Environment::release);
        compare.accept("Java", Environment::java);
        compare.accept("the operating system", Environment::system);
        compare.accept("the processor", Environment::processor);
        List<String> differing = Stream.concat(jars.keySet().stream(), now.jars.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(jars.get(name), now.jars.get(name)))
                .toList();
        if (!differing.isEmpty()) {
            changes.add("these jars differ: " + Words.some(differing, JARS_SHOWN));
        }
        return changes;
    }
}
