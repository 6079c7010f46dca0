package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.resight.api.document.Figure;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.model.jollyseber.RateEstimates.Category;

/** Survival and sighting on the probability scale. */
final class RateSection {
    private RateSection() {}

    static Section of(Estimates estimates, RateEstimates rates) {
        Specification model = estimates.model;
        List<List<Object>> means = new ArrayList<>();
        for (Category category : rates.survivalClasses(true)) {
            means.add(Estimate.of(rates.meanSurvival(category, 0, model.catalog.last))
                    .row(category.name()));
        }
        String perTime = "per " + estimates.unitOfTime();
        String typical = model.individualSd == Specification.NO_SLOT ? "" : " for an animal of median catchability";
        return Section.of(
                "Survival and sighting",
                estimates.figure(
                        "survival",
                        "Apparent survival from the " + estimates.period() + " before, as medians with 95%"
                                + " intervals. An animal that leaves for good counts as dead.",
                        "Survival (probability " + perTime + ")",
                        series(
                                estimates,
                                rates,
                                model.survival,
                                rates.survivalClasses(false),
                                rates.survivalOccasions())),
                Table.of(
                        "mean_survival",
                        "Apparent survival " + perTime + " by class, averaged over the study.",
                        Estimate.columns(3, Table.Column.text("class", "Class")),
                        means),
                estimates.figure(
                        "sighting",
                        "The probability of being seen" + typical + ", as medians with 95% intervals.",
                        "Sighting (probability)",
                        series(estimates, rates, model.sighting, rates.sightingClasses(), rates.sightingOccasions())));
    }

    private static List<Figure.Series> series(
            Estimates estimates, RateEstimates rates, RateTable table, List<Category> categories, int[] occasions) {
        List<Figure.Series> series = new ArrayList<>();
        for (Category category : categories) {
            double[][] draws = rates.draws(table, category, occasions);
            List<Figure.Point> points = new ArrayList<>();
            Estimate estimate = Estimate.of(draws[0]);
            for (int i = 0; i < occasions.length; i++) {
                estimate = i == 0 || Arrays.equals(draws[i], draws[i - 1]) ? estimate : Estimate.of(draws[i]);
                points.add(estimate.at(estimates.x(occasions[i])));
            }
            series.add(new Figure.Series(category.name(), points, Figure.Style.POINTS));
        }
        return series;
    }
}
