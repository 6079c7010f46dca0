package org.resight.model.jollyseber;

import java.util.List;
import org.resight.api.plugin.Option;
import org.resight.numerics.parameter.Parameters;

/** The options of both models. They share one list, so that an audit can give both the same {@code model} section. */
final class ModelOptions {
    static final String LAST_BALANCES = "last-balances";
    static final String SHARES = "shares";
    static final String LATENT = "latent";
    static final int MOST_AUGMENT = 50_000_000;

    static final Option<String> SURVIVAL = Option.formula(
                    "survival", "Apparent survival per unit of time, such as ~ age + female:adult + (1|year).")
            .withDefault("~ 1");
    static final Option<String> SIGHTING = Option.formula(
                    "sighting", "The chance of being seen at an occasion, such as ~ (1|year) + (1|individual).")
            .withDefault("~ 1");
    static final Option<String> RECOVERY = Option.formula(
            "recovery",
            "The chance that a catalogued animal's death is found, such as ~ 1. Without it, known deaths bias"
                    + " survival low.");
    static final Option<String> KNOWN_AGE = Option.formula(
            "known_age",
            "The chance that an animal which entered during the study has a known birth year, such as ~ 1. Use it"
                    + " where only such animals can be aged.");
    static final Option<String> PERSISTENCE = Option.formula(
            "persistence",
            "The chance that an animal keeps its (1|individual) effect from one occasion to the next, such as ~ 1. Otherwise it draws a new one. Left out, the effect lasts for life.");
    static final Option<String> HETEROGENEITY =
            Option.formula("heterogeneity", "The log of the standard deviation of (1|individual), such as ~ (1|year).");
    static final Option<String> MARKING = Option.formula(
            "marking",
            "The chance that a young animal without marks becomes recognisable at an occasion, such as ~ age. Until then it counts in N but cannot be seen.");
    static final Option<String> KAPPA = Option.formula(
            BirthEntry.KAPPA,
            "For birth-integrated: the share of the young that never enter, such as ~ (1|year). Left out, it is constant.");
    static final Option<String> IMMIGRATION = Option.formula(
            "immigration",
            "The log of the expected number of adults that enter at an occasion beside the young, such as ~ 1.");
    static final Option<String> UNKNOWN_AGES = Option.choice(
                    "unknown_ages",
                    List.of("adult", LATENT),
                    "With latent, an animal of unknown age that entered during the study was born in the year that it entered.")
            .withDefault("adult");
    static final Option<Integer> AUGMENT = Option.integer(
            "augment",
            0,
            MOST_AUGMENT,
            "How many never-seen animals there is room for. Left out, a generous number is chosen from the data.");
    static final Option<Integer> AGE_CAP = Option.integer(
                    "age_cap", 1, 200, "The age from which an animal is adult. Animals of unknown age have it.")
            .withDefault(5);
    static final Option<String> YEAR_EFFECTS = Option.choice(
                    "year_effects",
                    List.of("independent", LAST_BALANCES),
                    "With last-balances, the last effect of (1|year) is minus the sum of the others, as in NOAA's code.")
            .withDefault("independent");
    static final Option<String> ENTRY_PRIOR = Option.choice(
                    "entry_prior",
                    List.of("uniform", SHARES),
                    "For jolly-seber. With uniform, each gamma has a prior of its own, as in NOAA's code, which inflates N where data are sparse. With shares, the prior is on the number that ever enters and on each occasion's share of it.")
            .withDefault("uniform");
    static final Option<Integer> UNSEEN_ENTRIES_FROM = Option.integer(
            "unseen_entries_from",
            -1_000_000,
            1_000_000,
            "Lets never-seen animals enter only from this year on. It serves only to reproduce NOAA's tables.");
    static final Option<Boolean> SUBTRACT_LOSSES = Option.flag(
                    "subtract_losses", "Take the young that are known to be lost off the births.")
            .withDefault(true);
    static final Option<Double> GRID_REFINEMENT = Option.number(
                    "grid_refinement",
                    1,
                    16,
                    "Makes the grids that integrate (1|individual) and interpolate a measurement so many times as fine.")
            .withDefault(1.0);
    static final Option<Boolean> STOCK_ASSESSMENT = Option.flag(
            "stock_assessment",
            "Report as a marine mammal stock assessment does: Nmin, potential biological removal, the number presumed alive, and calves. Left out, it holds for NOAA's files only.");
    static final Option<Double> PBR_MAX_GROWTH = Option.number(
            "pbr_max_growth", 0, 10, "R_max of the potential biological removal. Left out, it is a whale's 0.04.");
    static final Option<Double> PBR_RECOVERY_FACTOR = Option.number(
            "pbr_recovery_factor",
            0,
            1,
            "F_r of the potential biological removal. Left out, it is an endangered stock's 0.1.");
    static final Option<Double> PBR = Option.number(
            "pbr", 0, 1e9, "An official potential biological removal, to report in place of the computed one.");
    static final Option<Boolean> LIST_ANIMALS = Option.flag(
                    "list_animals", "Write a confidential table of each animal's estimated entry and last year alive.")
            .withDefault(false);

    static final List<Option<?>> ALL = List.of(
            SURVIVAL,
            SIGHTING,
            RECOVERY,
            KNOWN_AGE,
            PERSISTENCE,
            HETEROGENEITY,
            MARKING,
            KAPPA,
            IMMIGRATION,
            UNKNOWN_AGES,
            AUGMENT,
            AGE_CAP,
            YEAR_EFFECTS,
            ENTRY_PRIOR,
            Parameters.PRIORS,
            Parameters.FIXED,
            SUBTRACT_LOSSES,
            UNSEEN_ENTRIES_FROM,
            GRID_REFINEMENT,
            STOCK_ASSESSMENT,
            PBR_MAX_GROWTH,
            PBR_RECOVERY_FACTOR,
            PBR,
            LIST_ANIMALS);

    private ModelOptions() {}
}
