package org.resight.model.jollyseber;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Options;
import org.resight.modelling.frame.Ages;
import org.resight.modelling.frame.Terms;
import org.resight.modelling.frame.Timeline;
import org.resight.numerics.formula.Design;
import org.resight.numerics.parameter.Domain;
import org.resight.numerics.parameter.ParameterBuilder;
import org.resight.numerics.parameter.Parameters;
import org.resight.numerics.parameter.Prior;

/** The data and options turned into parameters and the designs of their rates. */
final class Specification {
    /** Stands for the slot of a parameter that the model does not have. */
    static final int NO_SLOT = -1;

    static final String PI_FEMALE = "pi_female";

    /** Where the numbers that enter come from. */
    enum Entries {
        FREE,
        FROM_BIRTHS
    }

    final Dataset data;
    final Options options;
    final Entries entries;
    /** False for a likelihood, which is that of the animals seen and of their number. */
    final boolean hasPriors;

    final Catalog catalog;
    final Terms terms;
    final Strata strata;
    final Profiles profiles;
    final Rates rates;
    final int piFemale;
    /** The first of the strata's shares. */
    final int firstShare;

    final int augment;
    final Entry entry;
    final Parameters parameters;

    Specification(Dataset data, Options options, Entries entries, boolean hasPriors, Findings findings) {
        this.data = data;
        this.options = options;
        this.entries = entries;
        this.hasPriors = hasPriors;
        catalog = new Catalog(data, findings);
        Ages ages = new Ages(options.get(ModelOptions.AGE_CAP), true);
        terms = new Terms(Timeline.of(data.occasions()), catalogued(), ages, true, Set.copyOf(Terms.OF_AGE));
        ParameterBuilder builder = new ParameterBuilder(options, hasPriors);
        Formulas formulas = new Formulas(options, isBirthIntegrated(), catalog, terms, builder);
        strata = new Strata(catalog, terms, formulas, options.get(ModelOptions.GRID_REFINEMENT));
        boolean latentAges = options.get(ModelOptions.UNKNOWN_AGES).equals(ModelOptions.LATENT)
                && terms.uses(formulas.variables(), Terms.OF_AGE);
        profiles = new Profiles(catalog, strata, terms, formulas.variables(), ages.adultFrom(), latentAges);
        RoughFit rough = new RoughFit(catalog);
        rates = new Rates(
                formulas, new Population(catalog, terms, strata, profiles), rough, options, builder, findings);
        piFemale = catalog.sexed ? addSexRatio(builder) : NO_SLOT;
        // A likelihood takes each animal's stratum as given, so that a factor's shares do not enter a comparison.
        firstShare = hasPriors && strata.size() > 1 && !strata.isContinuous() ? addShares(builder) : NO_SLOT;

        double[] births = isBirthIntegrated()
                ? BirthEntry.births(data, options.get(ModelOptions.SUBTRACT_LOSSES), findings)
                : new double[catalog.last + 1];
        augment = options.find(ModelOptions.AUGMENT)
                .orElse(rough.safeAugment(
                        births[births.length - 1],
                        rates.hasHiddenDifferences() || rates.has(ModelOptions.MARKING) || strata.size() > 1));
        RateTable kappa = rates.tables.get(ModelOptions.KAPPA.key());
        if (kappa != null) {
            entry = new YearlyBirthEntry(catalog, births, kappa, rough.entries()[0], total(), builder);
        } else {
            entry = isBirthIntegrated()
                    ? new BirthEntry(catalog, births, rough.entries(), total(), builder)
                    : new FreeEntry(catalog, rough.entries(), total(), options, builder, findings);
        }
        parameters = builder.build();
        if (parameters.dimension() == 0) {
            throw options.invalid(Parameters.FIXED, "it fixes every parameter, so there is nothing to estimate.");
        }
        Caveats.report(this, findings);
    }

    private static int addSexRatio(ParameterBuilder builder) {
        int slot = builder.add(
                new Variable(PI_FEMALE, Variable.Role.PARAMETER), Domain.PROBABILITY, Prior.parse("beta(5, 5)"));
        builder.startNear(slot, 0.5, 0.1);
        return slot;
    }

    private int addShares(ParameterBuilder builder) {
        List<String> labels =
                IntStream.range(0, strata.size()).mapToObj(strata::label).toList();
        return builder.addShares("pi_" + String.join(":", strata.names), labels);
    }

    /** The data without the animals that the model leaves out. */
    Dataset catalogued() {
        return catalog.members.size() == data.animals().size()
                ? data
                : data.withAnimals(
                        catalog.members.stream().map(Catalog.Member::animal).toList());
    }

    boolean isBirthIntegrated() {
        return entries == Entries.FROM_BIRTHS;
    }

    /** Whether animals that enter at the last occasion cannot be seen. */
    boolean hidesLastEntrants() {
        return isBirthIntegrated() && !Objects.equals(data.delayedMarking(), false);
    }

    /** Whether a young animal's later life depends on when it entered, so that each entry is a life of its own. */
    boolean tellsEntriesApart() {
        return profiles.latentAges || rates.has(ModelOptions.MARKING);
    }

    /** M: the catalogued animals and the room for never-seen ones. */
    int total() {
        return catalog.members.size() + augment;
    }

    /** True if any animal could have been seen at an occasion. */
    boolean couldBeSeen(int occasion) {
        Design design = rates.sighting.design;
        return IntStream.range(0, profiles.size())
                .map(profile -> rates.sighting.cell(profile, occasion))
                .anyMatch(cell -> cell != RateTable.ABSENT
                        && !(design.isFixed(cell) && design.probability(cell, new double[0]) == 0));
    }

    /** The last occasion of whose entries the data tell. */
    int lastInformed() {
        int last = catalog.last;
        while (last > 0 && !isBirthIntegrated() && !couldBeSeen(last)) {
            last--;
        }
        return last;
    }
}
