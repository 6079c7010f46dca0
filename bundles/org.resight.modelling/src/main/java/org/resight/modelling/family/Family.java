package org.resight.modelling.family;

import java.util.ArrayList;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.Findings;
import org.resight.api.data.Dataset;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.modelling.frame.Ages;
import org.resight.modelling.graph.Expression;
import org.resight.modelling.results.Answers;
import org.resight.modelling.results.Releases;
import org.resight.numerics.parameter.Parameters;

/**
 * A model that is written as its rates and the probability of one animal's history. From those it gets formulas, priors
 * and fixed values, exact gradients, both estimators, cross-validation, rates as variables, replicate data and a report.
 * Publish a subclass with {@code @Component(service = Model.class)}.
 *
 * <p>Its methods are called many times, for different purposes. They must keep nothing from one call to the next.
 */
@ConsumerType
public abstract class Family implements Model {
    static final Option<Double> GRID_REFINEMENT = Option.number(
                    "grid_refinement", 1, 16, "Makes the grid that integrates (1|individual) so many times as fine.")
            .withDefault(1.0);

    /** For subclasses. */
    protected Family() {}

    /** Every rate that the model can have. */
    public abstract List<DeclaredRate> rates();

    /**
     * The probability of an animal's history, given whatever put it in the data: its first sighting, or being seen at
     * all. An occasion that was not sampled must count as no evidence, since replicate data are drawn by asking for the
     * probabilities of unfinished histories.
     */
    protected abstract Expression probability(Individual animal);

    /** What the model assumes, in a few sentences for the methods of a report. */
    protected abstract String assumptions(Options options);

    /** The rates that only some options call for. They have no default in a form. */
    protected List<DeclaredRate> optionalRates() {
        return List.of();
    }

    /** The rates that these options call for. */
    protected List<DeclaredRate> ratesInUse(Options options) {
        return rates();
    }

    /** The model's options other than its formulas. */
    protected List<Option<?>> ownOptions() {
        return List.of();
    }

    /** Refuses data and formulas that do not suit the model, and says what it does not use. */
    protected void check(Study study, Findings findings) {}

    /** Adds the terms of the likelihood that belong to no one animal, and reports what follows from the rates. */
    protected void population(Study study) {}

    /** The n of AICc. By default it is the number of releases before the last occasion. */
    protected double sampleSize(Study study) {
        return Releases.count(study.data());
    }

    /** What the likelihood is of. Only fits with equal bases are ranked together; by default, only this model's. */
    protected String basis(Study study) {
        return "the histories as the model " + id() + " reads them";
    }

    /** The answer to the model's own question, which leads the headline. The rates follow it. */
    protected List<String> headline(Study study, Answers answers) {
        return List.of();
    }

    /** True if it tells the codes of sightings apart. Otherwise each is a plain sighting. */
    protected boolean usesStates() {
        return false;
    }

    /** True if it has rates for animals before their first sighting. */
    protected boolean followsUnmarked() {
        return false;
    }

    /** False if the occasions at which an animal is recorded alive are the study's design, and not chance. */
    protected boolean modelsSightings() {
        return true;
    }

    @Override
    public final List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>();
        rates().forEach(rate -> options.add(
                optionalRates().contains(rate) ? rate.option() : rate.option().withDefault(rate.usualFormula())));
        options.addAll(ownOptions());
        options.addAll(List.of(Parameters.PRIORS, Parameters.FIXED, Ages.CAP, GRID_REFINEMENT));
        return options;
    }

    @Override
    public final Posterior posterior(Dataset data, Options options, Findings findings) {
        return new FamilyPosterior(new Specification(this, data, options, true, 1, findings), findings);
    }

    @Override
    public final Posterior forLikelihood(Dataset data, Options options, Findings findings) {
        return new FamilyPosterior(new Specification(this, data, options, false, 1, findings), findings);
    }
}
