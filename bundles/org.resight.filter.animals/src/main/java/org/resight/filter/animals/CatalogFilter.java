package org.resight.filter.animals;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Dataset;
import org.resight.api.data.Filter;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.animals.Catalogs;

/** Derives known states and ages from the catalogue, in place of those that came with the histories. */
@Component
public final class CatalogFilter implements Filter {
    private static final Option<String> DERIVE = Option.choice(
                    "derive",
                    List.of("all", "states", "ages"),
                    "What to derive: the known states, the ages with the years as a proven mother, or both.")
            .withDefault("all");
    private static final Option<Boolean> YEAR_BEFORE = Option.flag(
                    "alive_year_before",
                    "Whether an animal of unknown age was alive in the year before it was first seen, as in NOAA's inputs.")
            .withDefault(false);
    private static final Option<Boolean> DEAD_AT_ONCE = Option.flag(
                    "dead_in_death_year",
                    "Whether an animal counts as dead already in the year it was found, unless it was seen alive in it, as in Pace et al. (2017).")
            .withDefault(false);

    @Override
    public Descriptor descriptor() {
        return new Descriptor("catalog", "1.0.0", "Derives known states and ages from the catalogue's years.", "");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DERIVE, YEAR_BEFORE, DEAD_AT_ONCE);
    }

    @Override
    public Dataset apply(Dataset data, Options options, Findings findings) {
        String derive = options.get(DERIVE);
        boolean catalogued =
                data.animals().stream().anyMatch(animal -> !animal.catalog().equals(CatalogEntry.NONE));
        if (!catalogued
                && (!options.get(YEAR_BEFORE)
                        || data.animals().stream()
                                .anyMatch(animal -> !animal.states().isEmpty()))) {
            throw options.invalid(
                    DERIVE,
                    "these data have no catalogue years, such as birth_year or death_year, to derive anything from.");
        }
        if (derive.equals("ages") && (options.get(YEAR_BEFORE) || options.get(DEAD_AT_ONCE))) {
            throw options.invalid(
                    DERIVE,
                    "alive_year_before and dead_in_death_year are rules for states, so it must be all or states.");
        }
        return data.withAnimals(data.animals().stream()
                .map(animal -> {
                    KnownStates derived = derived(animal, data.occasions(), options);
                    KnownStates life = derive.equals("ages") ? animal.states() : derived;
                    KnownStates ages = derive.equals("states") ? animal.states() : derived;
                    return animal.withStates(new KnownStates(
                            life.notEnteredBefore(),
                            life.aliveFrom(),
                            life.aliveThrough(),
                            life.deadAfter(),
                            ages.ageZero(),
                            ages.provenFrom()));
                })
                .toList());
    }

    private static KnownStates derived(Animal animal, List<Occasion> occasions, Options options) {
        CatalogEntry entry = animal.catalog();
        KnownStates states = entry.states();
        int[] seen = animal.history()
                .seenOccasions()
                .map(t -> occasions.get(t).year())
                .toArray();
        Integer from = states.aliveFrom();
        Integer first = Catalogs.earlier(from, seen.length == 0 ? null : Integer.valueOf(seen[0]));
        if (options.get(YEAR_BEFORE) && entry.birthYear() == null && first != null) {
            from = first - 1;
        }
        Integer died = entry.deathYear();
        // Nor can an animal be dead before the first year that it is known to have lived in.
        if (options.get(DEAD_AT_ONCE)
                && died != null
                && !died.equals(from)
                && (seen.length == 0 || seen[seen.length - 1] < died)) {
            died = died - 1;
        }
        return new KnownStates(
                states.notEnteredBefore(),
                from,
                died != null ? died : states.aliveThrough(),
                died,
                states.ageZero(),
                states.provenFrom());
    }
}
