package org.resight.model.jollyseber;

import org.resight.api.model.DifferentiableLogDensity;
import org.resight.model.jollyseber.kernel.Chances;
import org.resight.model.jollyseber.kernel.Likelihood;
import org.resight.model.jollyseber.kernel.Quadrature;
import org.resight.numerics.formula.Design;
import org.resight.numerics.parameter.Compensation;
import org.resight.numerics.parameter.Parameters;
import org.resight.numerics.parameter.Stretch;

/** The log posterior density with its gradient, for one thread. */
final class Density implements DifferentiableLogDensity {
    private final Parameters parameters;
    private final Entry entry;
    private final Design sighting;
    private final Spread spread;
    private final double[] sds;
    private final double[] sdSlopes;
    private final TermSource[] sources;
    private final Stretch[] stretches;
    private final Compensation[] compensations;
    private final double[] stretched;
    private final Chances terms;
    private final double[] slopes;
    private final double[] logits;
    private final double[] logitSlopes;

    final Likelihood likelihood;
    final Unseen unseen;

    /** The parameters at the position last set. */
    final double[] values;

    Density(Specification model, Structure structure, Quadrature quadrature) {
        parameters = model.parameters;
        entry = model.entry;
        sighting = model.rates.sighting.design;
        spread = model.rates.spread;
        sds = new double[spread.cells()];
        sdSlopes = new double[sds.length];
        sources = structure.sources.toArray(new TermSource[0]);
        stretches = parameters.stretches().toArray(new Stretch[0]);
        compensations = parameters.compensations().toArray(new Compensation[0]);
        stretched = new double[parameters.dimension()];
        terms = new Chances(structure.terms);
        values = new double[parameters.size()];
        slopes = new double[values.length];
        logits = new double[sighting.cells()];
        logitSlopes = new double[logits.length];
        likelihood = new Likelihood(structure.graph, quadrature);
        unseen = new Unseen(model, structure, likelihood);
    }

    /** Moves to a position, and gives the log of the parameters' own priors. Where that is not finite, nothing else is set. */
    double set(double[] position) {
        System.arraycopy(position, 0, stretched, 0, stretched.length);
        double logPrior = 0;
        for (Stretch stretch : stretches) {
            logPrior += stretch.apply(position, stretched);
        }
        for (Compensation compensation : compensations) {
            compensation.apply(stretched);
        }
        logPrior += parameters.constrain(stretched, values);
        double allSds = 0;
        for (int cell = 0; cell < sds.length; cell++) {
            sds[cell] = spread.sd(cell, values);
            allSds += sds[cell];
        }
        if (!Double.isFinite(logPrior + allSds)) {
            return Double.NEGATIVE_INFINITY;
        }
        System.arraycopy(values, 0, terms.logs, TermIndex.ofParameter(0), values.length);
        for (TermSource source : sources) {
            source.set(values, terms);
        }
        for (int cell = 0; cell < logits.length; cell++) {
            logits[cell] = sighting.logit(cell, values);
        }
        likelihood.set(terms, logits, sds);
        unseen.set(values);
        return logPrior;
    }

    @Override
    public double at(double[] position, double[] gradient) {
        double log = set(position);
        if (log == Double.NEGATIVE_INFINITY) {
            return log;
        }
        log += entry.hasJointPrior() ? entry.logRatio(values, slopes) : 0;
        log += unseen.logWithSlopes(slopes);
        log += likelihood.logWithSlopes(terms, logitSlopes, sdSlopes);
        for (int slot = 0; slot < slopes.length; slot++) {
            slopes[slot] += terms.counts[TermIndex.ofParameter(slot)];
        }
        for (int source = sources.length - 1; source >= 0; source--) {
            sources[source].pullBack(values, terms, slopes);
        }
        for (int cell = 0; cell < logits.length; cell++) {
            sighting.addSlope(cell, logitSlopes[cell], slopes);
        }
        for (int cell = 0; cell < sds.length; cell++) {
            spread.addSlope(cell, sds[cell], sdSlopes[cell], slopes);
        }
        parameters.pullBack(stretched, values, slopes, gradient);
        for (Compensation compensation : compensations) {
            compensation.pullBack(stretched, gradient);
        }
        for (Stretch stretch : stretches) {
            stretch.pullBack(position, gradient);
        }
        return Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
    }
}
