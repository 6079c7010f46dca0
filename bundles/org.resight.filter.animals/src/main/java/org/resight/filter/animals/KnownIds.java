package org.resight.filter.animals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** Checks the ids that a user lists: one that matches nothing would leave the data unchanged, unnoticed. */
final class KnownIds {
    private KnownIds() {}

    static void require(List<String> ids, Dataset data, Option<?> option, Options options) {
        List<String> known = data.animals().stream().map(Animal::id).toList();
        Set<String> lookup = new HashSet<>(known);
        for (String id : ids) {
            if (!lookup.contains(id)) {
                String hint = data.identified()
                        ? Words.nearest(id, known)
                                .map(near -> " Did you mean '" + near + "'?")
                                .orElse("")
                        : " The data have no ids, so the animals are named by position, as in '#12'.";
                throw options.invalid(option, "no animal has the id '" + id + "'." + hint);
            }
        }
    }
}
