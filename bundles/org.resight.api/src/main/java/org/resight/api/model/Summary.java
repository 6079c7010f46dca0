package org.resight.api.model;

import java.util.List;
import org.resight.api.document.Table;

/**
 * One variable's posterior in brief. The diagnostics are the rank-normalised split ones of Vehtari et al. (2021), and
 * are NaN where they are not defined, as for a constant.
 *
 * @param lower the 2.5% quantile
 * @param upper the 97.5% quantile
 * @param mcseMean the Monte Carlo standard error of the mean
 */
public record Summary(
        String variable,
        double mean,
        double sd,
        double lower,
        double median,
        double upper,
        double rhat,
        double essBulk,
        double essTail,
        double mcseMean) {

    private static final List<Table.Column> COLUMNS = List.of(
            Table.Column.text("variable", "Variable"),
            new Table.Column("mean", "Mean", 3),
            new Table.Column("sd", "SD", 3),
            new Table.Column("q2.5", "2.5%", 3),
            new Table.Column("q50", "Median", 3),
            new Table.Column("q97.5", "97.5%", 3),
            new Table.Column("rhat", "R-hat", 3),
            new Table.Column("ess_bulk", "Bulk ESS", 0),
            new Table.Column("ess_tail", "Tail ESS", 0),
            new Table.Column("mcse_mean", "MCSE", 4));

    /** A row for each summary, in the columns of summary.csv. */
    public static Table table(String id, String caption, List<Summary> summaries) {
        return Table.of(
                id, caption, COLUMNS, summaries.stream().map(Summary::row).toList());
    }

    private List<Object> row() {
        return List.of(variable, mean, sd, lower, median, upper, rhat, essBulk, essTail, mcseMean);
    }
}
