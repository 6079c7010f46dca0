package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.document.Table;

/** What changed from one occasion to a later one. */
final class Span {
    private final Estimates estimates;
    private final int from;
    private final int to;

    Span(Estimates estimates, int from, int to) {
        this.estimates = estimates;
        this.from = from;
        this.to = to;
    }

    static Span of(Estimates estimates, String from, String to) {
        List<String> labels = estimates.model.data.labels();
        for (String label : List.of(from, to)) {
            if (!labels.contains(label)) {
                throw new BadInputException("found '" + label + "', but the run's occasions are " + labels.get(0)
                        + " to " + labels.get(labels.size() - 1) + ".");
            }
        }
        if (labels.indexOf(from) >= labels.indexOf(to)) {
            throw new BadInputException(
                    "a span goes from one occasion to a later one, unlike " + from + " to " + to + ".");
        }
        return new Span(estimates, labels.indexOf(from), labels.indexOf(to));
    }

    static double chanceOfDecline(double[] before, double[] after) {
        return (double) IntStream.range(0, before.length)
                        .filter(i -> after[i] < before[i])
                        .count()
                / before.length;
    }

    Table table(String id, RateEstimates rates) {
        String first = estimates.catalog.label(from);
        String last = estimates.catalog.label(to);
        List<List<Object>> rows = new ArrayList<>();
        for (String series : List.of(Census.N, Census.FEMALES, Census.MALES, Census.PROVEN)) {
            if (estimates.has(series)) {
                rows.add(ratio(estimates.name(series, from), estimates.name(series, to)));
            }
        }
        estimates
                .model
                .strata
                .groups()
                .forEach(group -> rows.add(ratio(Census.ofGroup(group, first), Census.ofGroup(group, last))));
        double time = estimates.x(to) - estimates.x(from);
        double[] growth = Estimates.ratio(estimates.draws(Census.N, to), estimates.draws(Census.N, from));
        Arrays.setAll(growth, i -> Math.pow(growth[i], 1 / time));
        rows.add(row("Mean growth per " + estimates.unitOfTime() + " (geometric)", growth));
        rows.add(row("Total entries", total(Census.ENTRIES)));
        double births = IntStream.rangeClosed(from + 1, to)
                .mapToDouble(estimates::netBirths)
                .sum();
        if (!Double.isNaN(births)) {
            rows.add(row("Total births", new double[] {births, births}));
        }
        rows.add(row("Total deaths", total(Census.DEATHS)));
        for (RateEstimates.Category category : rates.survivalClasses(false)) {
            rows.add(row("Mean survival: " + category.lowerCaseName(), rates.meanSurvival(category, from, to)));
        }
        if (estimates.has(Census.FEMALES)) {
            double[] ratio = Estimates.ratio(estimates.draws(Census.MALES, to), estimates.draws(Census.FEMALES, to));
            rows.add(row("Males per female " + estimates.when(to), ratio));
        }
        List<Table.Column> columns = Estimate.columns(3, Table.Column.text("quantity", "Quantity"));
        columns.add(new Table.Column("probability_of_decline", "Probability of a decline", 4));
        String caption = "The change from " + first + " to " + last + ". Entries, births, deaths and survival are those"
                + " after " + first + ", through " + last + ".";
        return Table.of(id, caption, columns, rows);
    }

    private List<Object> ratio(String earlier, String later) {
        double[] before = estimates.fit.draws().column(earlier);
        double[] after = estimates.fit.draws().column(later);
        List<Object> row = Estimate.of(Estimates.ratio(after, before)).row(later + " / " + earlier);
        row.add(chanceOfDecline(before, after));
        return row;
    }

    private static List<Object> row(String quantity, double[] draws) {
        List<Object> row = Estimate.of(draws).row(quantity);
        row.add(Double.NaN);
        return row;
    }

    private double[] total(String series) {
        double[] total = new double[estimates.fit.draws().size()];
        for (int t = from + 1; t <= to; t++) {
            RateEstimates.add(1, estimates.draws(series, t), total);
        }
        return total;
    }
}
