package org.resight.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * The command line, less what the launcher must act on before any bundle is loaded.
 *
 * @param pluginFolders those named with {@code --plugins}
 */
record Arguments(List<Path> pluginFolders, List<String> rest) {
    private static final String OPTION = "--plugins";

    /** These commands only read or add to the record, so they start sooner without the plugins. */
    private static final Set<String> WITHOUT_PLUGINS = Set.of("help", "log", "show", "note", "repair", "export");

    private static final Set<String> WITHOUT_AUDITS =
            Set.of("init", "inspect", "run", "span", "report", "replay", "simulate", "verify", "import");

    static Arguments of(String[] all) {
        List<Path> folders = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (Iterator<String> words = List.of(all).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (rest.contains("--")) {
                rest.add(word);
            } else if (word.startsWith(OPTION + "=")) {
                folders.add(Path.of(word.substring(OPTION.length() + 1)).toAbsolutePath());
            } else if (word.equals(OPTION) && words.hasNext()) {
                folders.add(Path.of(words.next()).toAbsolutePath());
            } else {
                rest.add(word);
            }
        }
        return new Arguments(folders, rest);
    }

    /** Help lists the audits, since each is a command. */
    boolean asksForHelp() {
        return rest.isEmpty() || Set.of("help", "--help", "-h").contains(rest.get(0));
    }

    boolean needsAudits() {
        return asksForHelp() || (needsPlugins() && !WITHOUT_AUDITS.contains(rest.get(0)));
    }

    /** True for {@code run} and the audits. */
    boolean mayFit() {
        return needsPlugins() && (rest.get(0).equals("run") || !WITHOUT_AUDITS.contains(rest.get(0)));
    }

    boolean needsPlugins() {
        return !rest.isEmpty() && !rest.get(0).startsWith("-") && !WITHOUT_PLUGINS.contains(rest.get(0));
    }
}
