package org.resight.model.jollyseber;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.resight.api.BadInputException;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.modelling.frame.RateRows;
import org.resight.modelling.frame.Terms;
import org.resight.numerics.formula.Formula;
import org.resight.numerics.formula.Rate;
import org.resight.numerics.parameter.ParameterBuilder;

/** The formula of each rate that the options give, read and checked. */
final class Formulas {
    /** By the name of the rate, as the user wrote them. */
    final Map<String, Formula> written = new LinkedHashMap<>();
    /** The same, without an individual effect and with the values that the user fixed. */
    final Map<RateKind, RateRows> rows = new LinkedHashMap<>();

    Formulas(Options options, boolean hasBirths, Catalog catalog, Terms terms, ParameterBuilder builder) {
        for (RateKind kind : RateKind.ALL) {
            Option<String> option = kind.option();
            Optional<String> text = options.find(option);
            String path = options.pathOf(option);
            Formula formula;
            try {
                formula = Formula.parse(text.orElse("~ 1"));
            } catch (BadInputException e) {
                throw e.in(path);
            }
            if (text.isEmpty() || (option.equals(ModelOptions.KAPPA) && (!hasBirths || formula.isConstant()))) {
                continue;
            }
            if (formula.hasRandomEffect(Terms.INDIVIDUAL) && !kind.equals(RateKind.SIGHTING)) {
                throw options.invalid(option, "found (1|individual), which only sighting can have.");
            }
            Rate rate = new Rate(
                    option.key(), formula.withoutRandomEffect(Terms.INDIVIDUAL), path, builder, kind.link(), Map.of());
            Optional<String> fault = fault(kind, rate.variables(), catalog, terms);
            if (fault.isPresent()) {
                throw options.invalid(option, fault.get());
            }
            written.put(option.key(), formula);
            rows.put(kind, new RateRows(rate, path, terms, kind.timing(), Map.of()));
        }
    }

    private Optional<String> fault(RateKind kind, Set<String> variables, Catalog catalog, Terms terms) {
        if (!catalog.sexed && terms.uses(variables, Terms.OF_SEX)) {
            return Optional.of("it depends on sex, but no animal's sex is known.");
        }
        if (kind.option().equals(ModelOptions.KNOWN_AGE) && terms.uses(variables, Terms.OF_AGE)) {
            return Optional.of("it is the chance that age is known, so it cannot depend on age.");
        }
        boolean ofEffect =
                List.of(ModelOptions.PERSISTENCE, ModelOptions.HETEROGENEITY).contains(kind.option());
        if (ofEffect && !hasIndividualEffect()) {
            return Optional.of(
                    "it describes the animals' own effects on sighting, but there are none. Add (1|individual) to the formula of sighting.");
        }
        if (kind.option().equals(ModelOptions.MARKING) && terms.uses(variables, Terms.OF_HISTORY)) {
            return Optional.of("an animal without marks has not been seen, so it cannot depend on sightings.");
        }
        if (ofEffect && terms.uses(variables, Terms.OF_HISTORY)) {
            return Optional.of("it cannot depend on sightings.");
        }
        return variables.stream()
                .filter(variable -> kind.isOfEntries() && !terms.isOfOccasions(variable))
                .findFirst()
                .map(variable -> "found '" + variable
                        + "', but it can depend only on year, trend, after() and covariates of the occasions.");
    }

    boolean hasIndividualEffect() {
        return Objects.requireNonNull(written.get(ModelOptions.SIGHTING.key())).hasRandomEffect(Terms.INDIVIDUAL);
    }

    /** Those that any rate depends on. */
    Set<String> variables() {
        Set<String> variables = new LinkedHashSet<>();
        rows.values().forEach(each -> variables.addAll(each.rate().variables()));
        return variables;
    }

    boolean useAsFactor(String variable) {
        return rows.values().stream().anyMatch(each -> each.rate().usesAsFactor(variable));
    }

    boolean areSmoothIn(String variable) {
        return written.values().stream().allMatch(formula -> formula.isSmoothIn(variable));
    }
}
