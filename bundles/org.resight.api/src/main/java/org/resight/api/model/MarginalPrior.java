package org.resight.api.model;

import java.util.function.DoubleUnaryOperator;

/**
 * The prior of one variable taken alone, for reports to draw beside its posterior.
 *
 * @param lower the bound below which it has no mass; may be infinite, as may {@code upper}
 * @param logDensity up to a constant, between the bounds
 */
public record MarginalPrior(double lower, double upper, DoubleUnaryOperator logDensity) {}
