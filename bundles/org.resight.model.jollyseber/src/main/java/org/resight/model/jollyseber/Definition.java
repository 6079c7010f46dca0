package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.resight.api.Words;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Variable;
import org.resight.modelling.frame.Mixture;
import org.resight.modelling.frame.Terms;
import org.resight.numerics.formula.Link;

/** The model as the options define it, in words, for the methods of a report. */
final class Definition {
    private Definition() {}

    static Section of(Specification model) {
        List<List<Object>> formulas = new ArrayList<>();
        model.rates.formulas.written.forEach((rate, formula) -> formulas.add(List.of(rate, formula.toString())));
        return Section.of(
                "The model",
                new Paragraph(population(model)),
                new Paragraph(rates(model)),
                Table.of(
                        "formulas",
                        "The formula of each rate, on the logit scale"
                                + (model.rates.tables.values().stream().anyMatch(table -> table.kind.link() == Link.LOG)
                                        ? ", or the log scale for heterogeneity and immigration."
                                        : "."),
                        List.of(Table.Column.text("rate", "Rate"), Table.Column.text("formula", "Formula")),
                        formulas),
                priors(model));
    }

    private static String population(Specification model) {
        Catalog catalog = model.catalog;
        StringJoiner text = new StringJoiner(" ");
        text.add(
                "In this Jolly-Seber model each animal is not yet entered, alive or dead; one that leaves for good counts as"
                        + " dead. Besides the catalogued animals, there is room for "
                        + Words.count(model.augment, "animal") + " never seen.");
        if (model.isBirthIntegrated()) {
            text.add("After the first occasion, the expected entries are the counted births"
                    + (model.options.get(ModelOptions.SUBTRACT_LOSSES) ? ", less known losses," : "")
                    + " times 1 - kappa, where kappa is the share of the young that never enter. The probability that an animal is there from the start is "
                    + Variable.indexed(FreeEntry.GAMMA, catalog.label(0)) + ".");
        } else {
            text.add("Each occasion has its own probability, gamma, that an animal not yet entered enters.");
        }
        if (model.rates.has(ModelOptions.IMMIGRATION)) {
            text.add(
                    "Besides, recognisable adults of unknown age enter; immigration is their expected number at an occasion.");
        }
        if (!model.hasPriors) {
            text.add(
                    "The likelihood is that of each record, given the animal's covariates and that it is in the catalogue, and of the catalogue's size as a Poisson count.");
        }
        if (catalog.sexed) {
            text.add("The share of females among the animals that ever enter is pi_female.");
        }
        if (model.hidesLastEntrants()) {
            text.add("Animals that enter at the last occasion have no marks yet and cannot be seen.");
        }
        model.options
                .find(ModelOptions.UNSEEN_ENTRIES_FROM)
                .ifPresent(year -> text.add("Never-seen animals may enter only from " + year + " on."));
        text.add("Known births, deaths and other evidence of life are taken as data. Unknown states"
                + (catalog.sexed ? " and sexes" : "") + " were summed out, and "
                + (model.hasPriors
                        ? "drawn exactly for each kept draw."
                        : "numbers of animals are their means given the estimates."));
        return text.toString();
    }

    private static String rates(Specification model) {
        StringJoiner text = new StringJoiner(" ");
        text.add(
                "Coefficients and the standard deviations of random effects are on the logit scale. Survival into an occasion uses that occasion's effects.");
        if (model.terms.uses(model.rates.formulas.variables(), Terms.OF_AGE)) {
            text.add("It uses the age at the occasion before. Age is capped at " + model.profiles.ageCap
                    + (model.profiles.latentAges
                            ? ", which is adult. An animal of unknown age was born in the year that it entered, unless it was there from the start or immigrated."
                            : ", which is adult; animals of unknown age, and those never seen, are adults."));
        }
        if (model.rates.hasIndividualEffect()) {
            text.add("Each animal's normal effect on sighting was integrated out by the trapezoid rule, which was"
                    + " checked afterwards on a finer grid.");
        }
        if (!model.strata.knots.isEmpty()) {
            text.add("Each animal's log-likelihood was interpolated in "
                    + String.join(" and ", model.strata.knots.keySet()) + " from " + Knots.USED
                    + " neighbouring values of an even grid, and checked afterwards with " + Knots.CHECKED + ".");
        }
        if (model.rates.has(ModelOptions.PERSISTENCE)) {
            text.add(
                    "From one occasion to the next it keeps that effect with the probability persistence, and otherwise draws a new one.");
        }
        if (model.rates.has(ModelOptions.HETEROGENEITY)) {
            text.add("The effect's standard deviation is heterogeneity.");
        }
        if (model.rates.has(ModelOptions.MARKING)) {
            text.add(
                    "A young animal has no marks when it enters, and becomes recognisable at that and each later occasion with the probability marking. Until then it counts in N but cannot be seen.");
        }
        if (model.profiles.classes > 1) {
            text.add("Each animal is in one of two hidden classes, and a share " + Mixture.SHARE + " is in the first.");
        }
        if (model.options.get(ModelOptions.YEAR_EFFECTS).equals(ModelOptions.LAST_BALANCES)) {
            text.add("The last random year effect is minus the sum of the others.");
        }
        if (model.rates.has(ModelOptions.RECOVERY)) {
            text.add("A catalogued animal's death is found with the probability recovery.");
        }
        if (model.rates.has(ModelOptions.KNOWN_AGE)) {
            text.add("An animal that entered after the first occasion has a known age with the probability known_age.");
        }
        return text.toString();
    }

    /** Joins neighbouring members of a series, such as gamma[1990] to gamma[2024], that have one prior. */
    private static Table priors(Specification model) {
        Table all = model.parameters.priors();
        List<List<Object>> rows = new ArrayList<>();
        for (int from = 0, to; from < all.rows().size(); from = to) {
            List<Object> first = all.rows().get(from);
            String series = first.get(0).toString().replaceFirst("\\[.*", "[");
            to = from + 1;
            while (to < all.rows().size()
                    && series.endsWith("[")
                    && all.rows().get(to).get(0).toString().startsWith(series)
                    && all.rows().get(to).get(1).equals(first.get(1))
                    && !first.get(1).toString().startsWith("fixed")) {
                to++;
            }
            boolean joint = model.entry.hasJointPrior()
                    && series.equals(FreeEntry.GAMMA + "[")
                    && !first.get(1).toString().startsWith("fixed");
            rows.add(List.of(
                    first.get(0)
                            + (to == from + 1
                                    ? ""
                                    : " to " + all.rows().get(to - 1).get(0)),
                    joint
                            ? "1 / total for the total that enters, and dirichlet(1, 0.5, 0.5, ...) for the occasions' shares of it"
                            : first.get(1)));
        }
        return Table.of(
                all.id(),
                all.caption() + (model.hasPriors ? " logit_beta(1, 1) is uniform on the probability scale." : ""),
                all.columns(),
                rows);
    }
}
