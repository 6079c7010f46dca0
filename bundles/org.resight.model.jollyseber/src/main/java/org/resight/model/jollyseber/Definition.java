package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.resight.api.Words;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Variable;

/** The model as the options define it, in words, for the methods of a report. */
final class Definition {
    private Definition() {}

    static Section of(Specification model) {
        List<List<Object>> formulas = new ArrayList<>();
        model.formulas.forEach((rate, formula) -> formulas.add(List.of(rate, formula.toString())));
        return Section.of(
                "The model",
                new Paragraph(population(model)),
                new Paragraph(rates(model)),
                Table.of(
                        "formulas",
                        "The formula of each rate, on the logit scale.",
                        List.of(Table.Column.text("rate", "Rate"), Table.Column.text("formula", "Formula")),
                        formulas),
                priors(model.parameters.priors()));
    }

    private static String population(Specification model) {
        Catalog catalog = model.catalog;
        StringJoiner text = new StringJoiner(" ");
        text.add(
                "In this Jolly-Seber model each animal is not yet entered, alive or dead; one that leaves for good counts as"
                        + " dead. Besides the catalogued animals, there is room for "
                        + Words.count(model.augment, "animal") + " never seen.");
        if (model.birthIntegrated) {
            text.add("After the first occasion, the expected entries are the counted births"
                    + (model.options.get(ModelOptions.SUBTRACT_LOSSES) ? ", less known losses," : "")
                    + " times 1 - kappa, where kappa is the share of the young that never enter. The probability that an animal is there from the start is "
                    + Variable.indexed(FreeEntry.GAMMA, catalog.label(0)) + ".");
        } else {
            text.add("Each occasion has its own probability, gamma, that an animal not yet entered enters.");
        }
        if (catalog.sexed) {
            text.add("The share of females among the animals that ever enter is pi_female.");
        }
        if (model.hidesLastEntrants) {
            text.add("Animals that enter at the last occasion have no marks yet and cannot be seen.");
        }
        model.options
                .find(ModelOptions.UNSEEN_ENTRIES_FROM)
                .ifPresent(year -> text.add("Never-seen animals may enter only from " + year + " on."));
        text.add("Known births, deaths and other evidence of life are taken as data. Unknown states"
                + (catalog.sexed ? " and sexes" : "") + " were summed out, and drawn exactly for each kept draw.");
        return text.toString();
    }

    private static String rates(Specification model) {
        StringJoiner text = new StringJoiner(" ");
        text.add(
                "Coefficients and the standard deviations of random effects are on the logit scale. Survival into an occasion uses that occasion's effects.");
        if (model.rates.values().stream().anyMatch(table -> Specification.usesAge(table.rate))) {
            text.add("It uses the age at the occasion before. Age is capped at " + model.profiles.ageCap
                    + ", which is adult; animals of unknown age, and those never seen, are adults.");
        }
        if (model.individualSd != Specification.NO_SLOT) {
            text.add("Each animal's normal effect on sighting was integrated out by the trapezoid rule, which was"
                    + " checked afterwards on a finer grid.");
        }
        if (model.options.get(ModelOptions.YEAR_EFFECTS).equals(ModelOptions.LAST_BALANCES)) {
            text.add("The last random year effect is minus the sum of the others.");
        }
        if (model.rates.containsKey(ModelOptions.RECOVERY.key())) {
            text.add("A catalogued animal's death is found with the probability recovery.");
        }
        if (model.rates.containsKey(ModelOptions.KNOWN_AGE.key())) {
            text.add("An animal that entered after the first occasion has a known age with the probability known_age.");
        }
        return text.toString();
    }

    /** Joins neighbouring members of a series, such as gamma[1990] to gamma[2024], that have one prior. */
    private static Table priors(Table all) {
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
            rows.add(
                    to == from + 1
                            ? first
                            : List.of(
                                    first.get(0) + " to "
                                            + all.rows().get(to - 1).get(0),
                                    first.get(1)));
        }
        return Table.of(
                all.id(),
                "Priors and fixed values. logit_beta(1, 1) is uniform on the probability scale.",
                all.columns(),
                rows);
    }
}
