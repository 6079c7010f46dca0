package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.resight.api.document.Figure;
import org.resight.api.document.Table;
import org.resight.api.model.Summary;
import org.resight.diagnostics.Quantiles;

/** A posterior's mean, standard deviation, median and 95% interval. */
record Estimate(double mean, double sd, double median, double lower, double upper) {
    static Estimate of(Summary summary) {
        return new Estimate(summary.mean(), summary.sd(), summary.median(), summary.lower(), summary.upper());
    }

    /** All NaN if a draw is not finite, as for a ratio to a count that can be 0. */
    static Estimate of(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        double sum = 0;
        for (double draw : sorted) {
            sum += draw;
        }
        if (!Double.isFinite(sum)) {
            return new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        double mean = sum / sorted.length;
        double squares = 0;
        for (double draw : sorted) {
            squares += (draw - mean) * (draw - mean);
        }
        return new Estimate(
                mean,
                Math.sqrt(squares / (sorted.length - 1)),
                Quantiles.of(sorted, 0.5),
                Quantiles.of(sorted, 0.025),
                Quantiles.of(sorted, 0.975));
    }

    /** The columns that {@link #row} fills, after some others. */
    static List<Table.Column> columns(int decimals, Table.Column... first) {
        List<Table.Column> columns = new ArrayList<>(List.of(first));
        columns.add(new Table.Column("mean", "Mean", Math.max(decimals, 1)));
        columns.add(new Table.Column("sd", "SD", Math.max(decimals, 1)));
        columns.add(new Table.Column("q2.5", "2.5%", decimals));
        columns.add(new Table.Column("q50", "Median", decimals));
        columns.add(new Table.Column("q97.5", "97.5%", decimals));
        return columns;
    }

    List<Object> row(Object... first) {
        List<Object> row = new ArrayList<>(List.of(first));
        row.addAll(List.of(mean, sd, lower, median, upper));
        return row;
    }

    Figure.Point at(double x) {
        return new Figure.Point(x, median, lower, upper);
    }

    /** "384 [375, 394]". */
    String text(int decimals) {
        String number = "%." + decimals + "f";
        return String.format(Locale.ROOT, number + " [" + number + ", " + number + "]", median, lower, upper);
    }
}
