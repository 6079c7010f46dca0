package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.resight.api.data.Births;
import org.resight.api.document.Block;
import org.resight.api.document.Figure;
import org.resight.api.document.Section;
import org.resight.api.document.Table;

/** Deaths, entries and births. */
final class TurnoverSection {
    private TurnoverSection() {}

    static Section of(Estimates estimates) {
        List<Block> blocks = new ArrayList<>(deaths(estimates));
        boolean hasBirths = IntStream.rangeClosed(0, estimates.catalog.last).anyMatch(t -> estimates.netBirths(t) >= 0);
        blocks.addAll(entries(estimates, hasBirths));
        if (hasBirths) {
            blocks.addAll(births(estimates));
        }
        return new Section(hasBirths ? "Deaths, entries and births" : "Deaths and entries", blocks);
    }

    private static List<Block> deaths(Estimates estimates) {
        Catalog catalog = estimates.catalog;
        int[] found = new int[catalog.last + 1];
        catalog.members.stream()
                .filter(catalog::isFoundDead)
                .forEach(member -> found[member.window().latestAlive() + 1]++);
        List<Table.Column> columns = Estimate.columns(0, estimates.occasionColumn());
        columns.add(new Table.Column("known_dead", "Newly known dead", 0));
        List<List<Object>> rows = new ArrayList<>();
        for (int t = 1; t <= catalog.last; t++) {
            List<Object> row = estimates.of(Census.DEATHS, t).row(catalog.label(t));
            row.add(found[t]);
            rows.add(row);
        }
        String meaning = "animals alive the " + estimates.period() + " before that have died or left for good";
        Figure figure = estimates
                .figure(
                        "deaths",
                        "Deaths (" + meaning + "), as medians with 95% intervals"
                                + (estimates.yearly ? ", against the potential biological removal." : "."),
                        "Deaths (animals)",
                        List.of(estimates.series("Deaths", Census.DEATHS).as(Figure.Style.POINTS)))
                .withGuide("", 0);
        return List.of(
                estimates.yearly
                        ? figure.withGuide(
                                "Potential biological removal (" + Estimates.rounded(estimates.removal(), 2) + ")",
                                estimates.removal())
                        : figure,
                Table.of("deaths_by_year", "Deaths: " + meaning + ".", columns, rows));
    }

    private static List<Block> entries(Estimates estimates, boolean hasBirths) {
        Catalog catalog = estimates.catalog;
        boolean net = estimates.model.options.get(ModelOptions.SUBTRACT_LOSSES)
                && estimates.model.data.births().stream().anyMatch(count -> count.lost() > 0);
        String births = net ? "Births less known losses" : "Births";
        List<Table.Column> columns = Estimate.columns(0, estimates.occasionColumn());
        List<Figure.Series> series = new ArrayList<>();
        series.add(estimates.series("Estimated entries", Census.ENTRIES).as(Figure.Style.POINTS));
        if (hasBirths) {
            columns.add(new Table.Column("births", births, 0));
            series.add(estimates
                    .line(births, t -> t == 0 ? Double.NaN : estimates.netBirths(t))
                    .as(Figure.Style.DASHED));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int t = 1; t <= catalog.last; t++) {
            List<Object> row = estimates.of(Census.ENTRIES, t).row(catalog.label(t));
            row.add(count(estimates.netBirths(t)));
            rows.add(row.subList(0, columns.size()));
        }
        String caption = "Estimated entries to the population" + (hasBirths ? " against the counted births" : "");
        return List.of(
                estimates
                        .figure("entries", caption + ", as medians with 95% intervals.", "Entries (animals)", series)
                        .withGuide("", 0),
                Table.of("entries_by_year", caption + ".", columns, rows));
    }

    private static List<Block> births(Estimates estimates) {
        IntToDoubleFunction perHead = t ->
                estimates.births(t, Births::born) / estimates.of(Census.N, t).median();
        List<List<Object>> rows = new ArrayList<>();
        for (int t = 0; t <= estimates.catalog.last; t++) {
            double born = estimates.births(t, Births::born);
            double lost = estimates.births(t, Births::lost);
            if (!Double.isNaN(born)) {
                double rate = perHead.applyAsDouble(t);
                rows.add(List.of(
                        estimates.catalog.label(t),
                        count(born),
                        count(lost),
                        Double.isFinite(rate) ? rate : Double.NaN));
            }
        }
        List<Table.Column> columns = List.of(
                estimates.occasionColumn(),
                new Table.Column("born", "Born", 0),
                new Table.Column("lost", "Known lost", 0),
                new Table.Column("calves_per_head", "Calves per head", 3));
        return List.of(
                estimates
                        .figure(
                                "calves_per_head",
                                "Calves per head: all calves counted, lost or not, over the median population size.",
                                "Calves per animal",
                                List.of(estimates
                                        .line("Calves per head", perHead)
                                        .as(Figure.Style.BARS)))
                        .withGuide("", 0),
                Table.of("births", "Counted births and known losses.", columns, rows));
    }

    private static Object count(double whole) {
        if (Double.isNaN(whole)) {
            return whole;
        }
        return (long) whole;
    }
}
