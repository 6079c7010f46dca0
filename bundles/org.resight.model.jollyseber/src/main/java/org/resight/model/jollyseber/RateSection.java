package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.resight.api.document.Block;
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
        List<Block> blocks = new ArrayList<>();
        List<Figure.Series> survival =
                series(estimates, rates, model.survival, rates.survivalClasses(false), rates.survivalOccasions());
        if (variesInTime(survival)) {
            String caption =
                    "Apparent survival from the " + estimates.period() + " before, as medians with 95% intervals.";
            blocks.add(estimates.figure("survival", caption, "Survival (probability " + perTime + ")", survival));
        }
        List<Table.Column> columns = Estimate.columns(3, Table.Column.text("class", "Class"));
        blocks.add(Table.of(
                "mean_survival",
                "Apparent survival " + perTime
                        + " by class, averaged over the study. An animal that leaves for good counts as dead.",
                columns,
                means));
        int[] sampled = rates.sightingOccasions();
        List<Category> classes = rates.sightingClasses();
        List<Figure.Series> sighting = series(estimates, rates, model.sighting, classes, sampled);
        String caption = "The probability of being seen" + typical;
        if (variesInTime(sighting)) {
            blocks.add(estimates.figure(
                    "sighting", caption + ", as medians with 95% intervals.", "Sighting (probability)", sighting));
        } else {
            List<List<Object>> rows = classes.stream()
                    .map(category -> Estimate.of(rates.draws(model.sighting, category, sampled)[0])
                            .row(category.name()))
                    .toList();
            blocks.add(Table.of("sighting_by_class", caption + ".", columns, rows));
        }
        return new Section("Survival and sighting", blocks);
    }

    private static boolean variesInTime(List<Figure.Series> series) {
        return series.stream()
                .anyMatch(each ->
                        each.points().stream().map(Figure.Point::y).distinct().count() > 1);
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
