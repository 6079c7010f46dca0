package org.resight.testkit;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.data.Importer;
import org.resight.api.data.Source;
import org.resight.api.model.Model;
import org.resight.api.model.Sampler;
import org.resight.api.model.Simulator;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/** What holds for every kind of plugin, and for importers and filters. */
public final class PluginChecks {
    private PluginChecks() {}

    /** It has a version and a summary, and each option has a key of its own, in lower case, and a help text. */
    public static void isDescribed(Plugin plugin) {
        Descriptor descriptor = plugin.descriptor();
        require(!descriptor.version().isBlank(), plugin, "has no version");
        require(isSentence(descriptor.summary()), plugin, "needs a summary that is a sentence");
        Set<String> taken = new HashSet<>();
        if (plugin instanceof Importer) {
            taken.addAll(List.of("file", "format"));
        }
        if (plugin instanceof Model || plugin instanceof Simulator || plugin instanceof Sampler) {
            taken.addAll(plugin instanceof Sampler ? List.of("type", "seed") : List.of("type"));
        }
        for (Option<?> option : plugin.options()) {
            require(
                    option.key().matches("[a-z][a-z0-9_]*"),
                    plugin,
                    "has the key '" + option.key() + "', which is not lower-case words joined by underscores");
            require(taken.add(option.key()), plugin, "has the key '" + option.key() + "', which is taken");
            require(
                    isSentence(option.help()),
                    plugin,
                    "needs a help text for '" + option.key() + "' that is a sentence");
        }
    }

    /** It recognises the file and reads it the same way twice; and that file cut short gives data or a clear refusal. */
    public static Dataset reads(Importer importer, Map<String, ?> options, Source file, Dataset soFar) {
        Options checked = Options.of(importer, options);
        require(importer.recognize(file, checked) != Importer.Match.NO, importer, "does not recognise " + file.name());
        Dataset data = importer.read(file, checked, soFar, Findings.IGNORED);
        require(
                data.equals(importer.read(file, checked, soFar, Findings.IGNORED)),
                importer,
                "reads the same file differently the second time");
        for (int tenths = 0; tenths < 10; tenths++) {
            byte[] part = new byte[(int) ((long) file.size() * tenths / 10)];
            file.bytes().get(part);
            try {
                importer.read(new Source(file.name(), part), checked, soFar, Findings.IGNORED);
            } catch (BadInputException e) {
                require(!String.valueOf(e.getMessage()).isBlank(), importer, "refuses a file without saying why");
            } catch (RuntimeException e) {
                throw new AssertionError(importer.id() + " throws " + e + " on a file that is cut short", e);
            }
        }
        return data;
    }

    /** It gives the same data twice, and the same from its options as they are recorded. */
    public static Dataset filters(Filter filter, Map<String, ?> options, Dataset data) {
        Options checked = Options.of(filter, options);
        Dataset after = filter.apply(data, checked, Findings.IGNORED);
        require(
                after.equals(filter.apply(data, Options.of(filter, checked.asMap()), Findings.IGNORED)),
                filter,
                "gives other data the second time");
        return after;
    }

    static void require(boolean holds, Plugin plugin, String otherwise) {
        if (!holds) {
            throw new AssertionError(plugin.id() + " " + otherwise);
        }
    }

    private static boolean isSentence(String text) {
        return text.strip().matches("(?s).{3,}[.?)]");
    }
}
