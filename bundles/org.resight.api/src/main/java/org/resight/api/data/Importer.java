package org.resight.api.data;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/**
 * Reads one kind of file. Of the importers for a key under {@code data}, the one that recognises the file best reads
 * it, unless the user names one with {@code format}. The option keys {@code file} and {@code format} are taken.
 */
@ConsumerType
public interface Importer extends Plugin {
    /** How well a file suits an importer, from worst to best. */
    enum Match {
        NO,
        /** Nothing speaks against it. */
        POSSIBLE,
        /** Its extension or layout speaks for it. */
        LIKELY,
        /** It bears the marks of this format and no other. */
        CERTAIN
    }

    /**
     * The key of the flag that makes an importer read histories as live-dead pairs. Where an importer declares it and the
     * user is silent, it is set for a model that uses {@link Deaths}.
     */
    String LIVE_DEAD = "live_dead";

    /** The key of the option that gathers dated occasions into {@link Sessions}, where an importer has one. */
    String SESSIONS = "sessions";

    /** The key under {@code data} that it serves, such as {@code histories} or {@code births}. */
    String key();

    /** True if it adds to the animals and occasions that another importer has read, and so runs after that one. */
    default boolean isSupplement() {
        return false;
    }

    /** True if it must parse any file as a table before it can judge it. It is then asked only if no other importer is certain. */
    default boolean readsTables() {
        return false;
    }

    /**
     * Judges a file by its content and name. It may throw {@link BadInputException} for a file that cannot be parsed;
     * the user sees that message if no importer takes the file.
     *
     * @param options those of the user's options that this importer declares, such as a sheet or an encoding
     */
    Match recognize(Source source, Options options);

    /**
     * Reads the file. The caller puts the file's name before any {@link BadInputException}.
     *
     * @param soFar what was read before: {@link Dataset#EMPTY} unless this is a supplement
     */
    Dataset read(Source source, Options options, Dataset soFar, Findings findings);

    /**
     * Options that would read the file better than those given did, each with a finding that says why. They are taken for
     * a data file that is named alone, as by {@code inspect} and {@code init}. An assessment file means what it says.
     *
     * @param read what {@link #read} gave with these options
     */
    default Map<String, Object> suggest(Source source, Options options, Dataset read, Findings findings) {
        return Map.of();
    }

    /** The kind of study that the file names in words, as in a comment. */
    default Optional<StudyKind> statedKind(Source source, Options options) {
        return Optional.empty();
    }

    /** Options of a model, such as formulas, with which files of this format are usually fitted. A first assessment tries them. */
    default Map<String, Object> usualModelOptions() {
        return Map.of();
    }

    /** Options that hold for any model of such files that has them, unless the user sets them. They must change no estimate. */
    default Map<String, Object> impliedModelOptions() {
        return Map.of();
    }
}
