package org.resight.filter.animals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** Makes one animal of ids that were found to be the same. */
@Component
public final class MergeFilter implements Filter {
    private static final Option<Object> IDS = Option.tree(
                    "ids",
                    "Ids that are one animal, or a list of such lists: [[A1, B7], [A2, C3]]. The first of each is kept.")
            .confidential();
    private static final Option<Boolean> DUPLICATES = Option.flag(
                    "duplicates", "Whether rows that have the same id are merged too.")
            .withDefault(false);

    @Override
    public Descriptor descriptor() {
        return new Descriptor("merge", "1.0.0", "Makes one animal of ids that were found to be the same.", "");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(IDS, DUPLICATES);
    }

    @Override
    public Dataset apply(Dataset data, Options options, Findings findings) {
        Map<String, String> kept = keptIds(data, options);
        if (options.get(DUPLICATES)) {
            data.animals().forEach(animal -> kept.putIfAbsent(animal.id(), animal.id()));
        }
        Map<String, List<Animal>> members = data.animals().stream()
                .filter(animal -> kept.containsKey(animal.id()))
                .collect(Collectors.groupingBy(animal -> kept.getOrDefault(animal.id(), "")));
        Merger merger = new Merger(data, why -> options.invalid(IDS, why));
        List<Animal> animals = new ArrayList<>();
        for (Animal animal : data.animals()) {
            if (!kept.containsKey(animal.id())) {
                animals.add(animal);
            } else if (members.containsKey(animal.id())) {
                // The animal whose id is kept comes first, since its values count where they differ.
                animals.add(Objects.requireNonNull(members.remove(animal.id())).stream()
                        .sorted(Comparator.comparing(member -> !member.id().equals(animal.id())))
                        .reduce(merger::merged)
                        .map(merger::finished)
                        .orElseThrow());
            }
        }
        merger.report(findings);
        return data.withAnimals(animals);
    }

    /** For each listed id, the id that it goes by afterwards. */
    private static Map<String, String> keptIds(Dataset data, Options options) {
        Map<String, String> kept = new LinkedHashMap<>();
        if (options.find(IDS).isEmpty() && options.get(DUPLICATES)) {
            return kept;
        }
        List<?> given = options.get(IDS) instanceof List<?> list ? list : List.of();
        List<?> sets = given.stream().noneMatch(List.class::isInstance) ? List.of(given) : given;
        for (Object set : sets) {
            if (!(set instanceof List<?> ids)
                    || ids.size() < 2
                    || ids.stream().anyMatch(id -> id == null || id instanceof List || id instanceof Map)) {
                throw options.invalid(
                        IDS, "it must be a list of at least two ids, or a list of such lists: [[A1, B7], [A2, C3]].");
            }
            String first = ids.get(0).toString();
            for (Object id : ids) {
                String earlier = kept.putIfAbsent(id.toString(), first);
                if (earlier != null && !earlier.equals(first)) {
                    throw options.invalid(
                            IDS, "the id '" + id + "' is in two lists. Put all the ids of one animal in one list.");
                }
            }
        }
        KnownIds.require(List.copyOf(kept.keySet()), data, IDS, options);
        return kept;
    }
}
