package org.resight.api.document;

import java.util.HashSet;
import java.util.Set;

/** Gives out names for files or sheets, so that two blocks with one id do not overwrite each other. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final int longest;

    /** Names of at most {@code longest} characters. */
    public UniqueNames(int longest) {
        this.longest = longest;
    }

    public UniqueNames() {
        this(Integer.MAX_VALUE);
    }

    /** The id itself if it is free and short enough; otherwise it is cut, or ends in {@code _2}, {@code _3}... */
    public String claim(String id) {
        for (int copy = 1; ; copy++) {
            String ending = copy == 1 ? "" : "_" + copy;
            String name = id.substring(0, Math.min(id.length(), longest - ending.length())) + ending;
            if (taken.add(name)) {
                return name;
            }
        }
    }
}
