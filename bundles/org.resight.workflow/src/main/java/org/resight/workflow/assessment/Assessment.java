package org.resight.workflow.assessment;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.data.Source;

/**
 * What is to be fitted, with the bytes of its files: from here on nothing is read from the user's folders.
 *
 * @param delayedMarking null unless the user has said
 * @param reports empty for the default ones
 * @param file the assessment file, if there is one
 * @param overrides what {@code --set} changed in it
 */
public record Assessment(
        String title,
        List<Input> inputs,
        @Nullable Boolean delayedMarking,
        List<Step> filters,
        Step model,
        Step sampler,
        long seed,
        Optional<List<Step>> reports,
        Optional<Source> file,
        List<String> overrides) {
    public Assessment {
        inputs = List.copyOf(inputs);
        filters = List.copyOf(filters);
        overrides = List.copyOf(overrides);
    }

    /** Data alone, with no model named. */
    public static Assessment of(String title, List<Input> inputs) {
        return new Assessment(
                title,
                inputs,
                null,
                List.of(),
                Step.CHOSEN,
                Step.CHOSEN,
                1,
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    /** A variation on this assessment. Its file no longer describes it, so it has none. */
    public Assessment varied(String newTitle, @Nullable Boolean marking, List<Step> newFilters, Step newModel) {
        return new Assessment(
                newTitle, inputs, marking, newFilters, newModel, sampler, seed, reports, Optional.empty(), List.of());
    }

    public Assessment withSampler(Step newSampler, long newSeed) {
        return new Assessment(
                title,
                inputs,
                delayedMarking,
                filters,
                model,
                newSampler,
                newSeed,
                reports,
                Optional.empty(),
                List.of());
    }

    /** Puts the name of the assessment file before what is wrong with a key. */
    public <T> T checking(Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInputException e) {
            throw file.map(source -> e.in(source.name())).orElse(e);
        }
    }
}
