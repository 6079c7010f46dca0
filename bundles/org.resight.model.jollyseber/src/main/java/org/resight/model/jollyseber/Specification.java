package org.resight.model.jollyseber;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Dataset;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.model.jollyseber.RateTable.Kind;
import org.resight.numerics.formula.Formula;
import org.resight.numerics.formula.Frame;
import org.resight.numerics.formula.Rate;
import org.resight.numerics.parameter.Domain;
import org.resight.numerics.parameter.ParameterBuilder;
import org.resight.numerics.parameter.Parameters;
import org.resight.numerics.parameter.Prior;

/** The data and options turned into parameters and the designs of their rates. */
final class Specification {
    /** Stands for the slot of a parameter that the model does not have. */
    static final int NO_SLOT = -1;

    static final String PI_FEMALE = "pi_female";

    private static final String INDIVIDUAL = "individual";
    private static final Set<String> AGE_TERMS = Set.of("age", "adult");
    private static final Set<String> SEX_TERMS = Set.of("female", "male", "sex");
    private static final Set<String> TIME_TERMS = Set.of(Frame.YEAR, "time", "trend");

    final Dataset data;
    final Options options;
    final boolean birthIntegrated;

    /** Whether animals that enter at the last occasion cannot be seen. */
    final boolean hidesLastEntrants;

    final Catalog catalog;
    final Strata strata;
    final Profiles profiles;
    final int augment;

    /** By the name of the rate, as the user wrote them. */
    final Map<String, Formula> formulas = new LinkedHashMap<>();

    final Map<String, RateTable> rates = new LinkedHashMap<>();
    final RateTable survival;
    final RateTable sighting;
    final int individualSd;
    final int piFemale;
    final int firstShare;
    final Entry entry;
    final Parameters parameters;

    Specification(Dataset data, Options options, boolean birthIntegrated, Findings findings) {
        this.data = data;
        this.options = options;
        this.birthIntegrated = birthIntegrated;
        hidesLastEntrants = birthIntegrated && !Objects.equals(data.delayedMarking(), false);
        catalog = new Catalog(data, findings);
        ParameterBuilder builder = new ParameterBuilder(options);
        Map<String, Rate> parsed = parse(options, catalog, builder, formulas);
        Population population = population(catalog, parsed.values(), options.get(ModelOptions.AGE_CAP));
        strata = population.strata();
        profiles = population.profiles();
        RoughFit rough = new RoughFit(catalog);
        double meanInterval = (catalog.occasions.get(catalog.last).time()
                        - catalog.occasions.get(0).time())
                / catalog.last;
        double survivalGuess = Math.min(0.999, Math.max(0.01, Math.pow(rough.survival, 1 / meanInterval)));
        boolean balanced = options.get(ModelOptions.YEAR_EFFECTS).equals(ModelOptions.LAST_BALANCES);
        int sd = NO_SLOT;
        for (Map.Entry<String, Rate> named : parsed.entrySet()) {
            Rate rate = named.getValue();
            RateTable table = switch (named.getKey()) {
                case "survival" -> new RateTable(rate, Kind.INTERVAL, population, survivalGuess, balanced, findings);
                case "sighting" -> new RateTable(rate, Kind.SIGHTING, population, rough.sighting, balanced, findings);
                default -> new RateTable(rate, Kind.INTERVAL, population, 0.5, false, findings);
            };
            rates.put(named.getKey(), table);
            if (Objects.requireNonNull(formulas.get(named.getKey())).hasRandomEffect(INDIVIDUAL)) {
                sd = rate.addSd(INDIVIDUAL);
            }
        }
        individualSd = sd;
        survival = Objects.requireNonNull(rates.get("survival"));
        sighting = Objects.requireNonNull(rates.get("sighting"));
        piFemale = catalog.sexed ? addSexRatio(builder) : NO_SLOT;
        firstShare = strata.size() > 1 && !strata.isContinuous() ? addShares(strata, builder) : NO_SLOT;
        double[] births = birthIntegrated
                ? BirthEntry.births(data, options.get(ModelOptions.SUBTRACT_LOSSES), findings)
                : new double[catalog.last + 1];
        augment = options.find(ModelOptions.AUGMENT)
                .orElse(rough.safeAugment(births[births.length - 1], sd != NO_SLOT || strata.size() > 1));
        int total = catalog.members.size() + augment;
        entry = birthIntegrated
                ? new BirthEntry(catalog, births, rough.entries(), total, builder)
                : new FreeEntry(catalog, rough.entries(), total, builder);
        if (!birthIntegrated && builder.tolerate(BirthEntry.KAPPA)) {
            findings.add(
                    Finding.note("kappa-unused", "The model jolly-seber has no kappa, so its setting is ignored."));
        }
        parameters = builder.build();
        if (parameters.dimension() == 0) {
            throw options.invalid(Parameters.FIXED, "it fixes every parameter, so there is nothing to estimate.");
        }
        Caveats.report(this, findings);
    }

    private static Map<String, Rate> parse(
            Options options, Catalog catalog, ParameterBuilder builder, Map<String, Formula> formulas) {
        Map<String, Rate> rates = new LinkedHashMap<>();
        for (Option<String> option :
                List.of(ModelOptions.SURVIVAL, ModelOptions.SIGHTING, ModelOptions.RECOVERY, ModelOptions.KNOWN_AGE)) {
            Optional<String> text = options.find(option);
            if (text.isEmpty()) {
                continue;
            }
            Formula formula;
            try {
                formula = Formula.parse(text.get());
            } catch (BadInputException e) {
                throw e.in(options.pathOf(option));
            }
            if (formula.hasRandomEffect(INDIVIDUAL) && !option.equals(ModelOptions.SIGHTING)) {
                throw options.invalid(option, "found (1|individual), which only sighting can have.");
            }
            Rate rate =
                    new Rate(option.key(), formula.withoutRandomEffect(INDIVIDUAL), options.pathOf(option), builder);
            if (!catalog.sexed && usesSex(rate)) {
                throw options.invalid(option, "it depends on sex, but no animal's sex is known.");
            }
            if (option.equals(ModelOptions.KNOWN_AGE) && usesAge(rate)) {
                throw options.invalid(option, "it is the chance that age is known, so it cannot depend on age.");
            }
            formulas.put(option.key(), formula);
            rates.put(option.key(), rate);
        }
        return rates;
    }

    static boolean usesSex(Rate rate) {
        return !Collections.disjoint(rate.variables(), SEX_TERMS);
    }

    static boolean usesAge(Rate rate) {
        return !Collections.disjoint(rate.variables(), AGE_TERMS);
    }

    private static Population population(Catalog catalog, Collection<Rate> rates, int ageCap) {
        Set<String> used = new HashSet<>();
        rates.forEach(rate -> used.addAll(rate.variables()));
        List.of(AGE_TERMS, SEX_TERMS, TIME_TERMS).forEach(used::removeAll);
        catalog.occasions.forEach(
                occasion -> used.removeAll(occasion.covariates().keySet()));
        Strata strata =
                new Strata(catalog, used::contains, name -> rates.stream().anyMatch(rate -> rate.usesAsFactor(name)));
        if ((long) strata.size() * catalog.occasions.size() > 1_000_000) {
            throw new BadInputException("the covariates " + String.join(", ", strata.names) + " take "
                    + Words.count(strata.size(), "distinct value") + " over " + catalog.occasions.size()
                    + " occasions, but the product may be at most 1,000,000. Round them to fewer digits.");
        }
        boolean usesAge = rates.stream().anyMatch(Specification::usesAge);
        return new Population(catalog, strata, new Profiles(catalog, strata, ageCap, usesAge));
    }

    private static int addSexRatio(ParameterBuilder builder) {
        int slot = builder.add(
                new Variable(PI_FEMALE, Variable.Role.PARAMETER), Domain.PROBABILITY, Prior.parse("beta(5, 5)"));
        builder.startNear(slot, 0.5, 0.1);
        return slot;
    }

    private static int addShares(Strata strata, ParameterBuilder builder) {
        List<String> labels =
                IntStream.range(0, strata.size()).mapToObj(strata::label).toList();
        return builder.addShares("pi_" + String.join(":", strata.names), labels);
    }

    /** M: the catalogued animals and the room for never-seen ones. */
    int total() {
        return catalog.members.size() + augment;
    }
}
