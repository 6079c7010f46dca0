package org.resight.api.model;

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
        double mcseMean) {}
