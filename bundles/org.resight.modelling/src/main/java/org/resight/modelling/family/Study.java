package org.resight.modelling.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.resight.api.data.Animal;
import org.resight.api.data.Dataset;
import org.resight.api.model.Range;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Options;
import org.resight.modelling.frame.Row;
import org.resight.modelling.frame.Terms;
import org.resight.modelling.frame.Timeline;
import org.resight.modelling.graph.Expression;
import org.resight.modelling.results.Output;
import org.resight.modelling.results.RateClasses;
import org.resight.numerics.parameter.Domain;
import org.resight.numerics.parameter.Prior;

/** The data and the parameters as a {@link Family} sees them, and where it adds to the likelihood and the results. */
public final class Study {
    /** Takes what a family says of the population. Each pass over the family's code wants only part of that. */
    interface Listener {
        Listener DEAF = new Listener() {};

        default void term(Expression log) {}

        /** Something that the data can tell, besides the probabilities of the histories. */
        default void observable(Expression value) {}

        default void quantity(Outputs.Quantity quantity) {}

        default void rate(Outputs.DerivedRate rate) {}
    }

    /** So wide that it is about flat while few animals were missed, and about 1 / N beyond. */
    private static final double UNSEEN_LOG_SD = 2.5;

    final Specification model;
    final RateSource source;
    private final Listener listener;
    private @Nullable List<Individual> animals;

    Study(Specification model, RateSource source, Listener listener) {
        this.model = model;
        this.source = source;
        this.listener = listener;
    }

    /** The data, without any animal that was never seen. */
    public Dataset data() {
        return model.data;
    }

    public Options options() {
        return model.options;
    }

    public Timeline timeline() {
        return model.terms.timeline();
    }

    /** The codes of the sightings, in order. */
    public List<String> states() {
        return model.states;
    }

    /** One of each kind of animal; see {@link Individual#count()}. */
    public List<Individual> animals() {
        if (animals == null) {
            animals = model.distinct.stream()
                    .map(alike -> individual(alike.animal(), alike.count()))
                    .toList();
        }
        return animals;
    }

    Individual individual(Animal animal, int count) {
        return new Individual(this, animal, Map.of(), null, count, Individual.THROUGHOUT, KnownRates.NONE);
    }

    /** The animal of a row, with the median individual effect. */
    Individual median(Row row) {
        return new Individual(
                this,
                row.animal(),
                row.given(),
                Heterogeneity.Latent.MEDIAN,
                0,
                Individual.THROUGHOUT,
                KnownRates.NONE);
    }

    /** The share of the animals seen at an occasion that were lost on capture. */
    public double lossRate(int occasion) {
        return model.lossRates[occasion];
    }

    public boolean has(DeclaredRate rate) {
        return model.rates.containsKey(rate);
    }

    /** Refuses a formula that has any of these terms; {@code why} goes on from "found age, but". */
    public void refuse(DeclaredRate rate, List<String> terms, String why) {
        for (String term : terms) {
            if (has(rate) && model.terms.uses(variables(rate), List.of(term))) {
                throw model.invalid(rate, "found " + term + ", but " + why);
            }
        }
    }

    /** Refuses a formula with anything that cannot be known of the animals never seen, as a measurement cannot. */
    public void refuseMeasurements(DeclaredRate rate, String advice) {
        for (String variable : variables(rate)) {
            if (isMeasurement(rate, variable)) {
                throw model.invalid(
                        rate,
                        "found " + variable + ", which is not known for the animals that were never seen. " + advice);
            }
        }
    }

    private Set<String> variables(DeclaredRate rate) {
        return model.stated(rate).rows().rate().variables();
    }

    private boolean isMeasurement(DeclaredRate rate, String variable) {
        Terms terms = model.terms;
        return terms.uses(List.of(variable), Terms.OF_AGE)
                || (!terms.columnsOf(variable).isEmpty() && terms.changes(variable))
                || (!model.stated(rate).rows().rate().usesAsFactor(variable)
                        && terms.meanOfMeasurement(variable, RateClasses.MOST_LEVELS)
                                .isPresent());
    }

    /** The groups that {@link Group#BY} asks for, split further by the factors that these rates use. */
    public List<Group> groups(List<DeclaredRate> rates) {
        List<String> factors = new ArrayList<>(Group.asked(model));
        for (DeclaredRate rate : rates) {
            for (String variable : variables(rate)) {
                if (Terms.OF_SEX.contains(variable)) {
                    factors.add(Terms.SEX);
                } else if (!model.terms.columnsOf(variable).isEmpty() && !isMeasurement(rate, variable)) {
                    factors.add(variable);
                }
            }
        }
        return Group.of(this, factors);
    }

    /** A parameter that follows no formula. The user can give it another prior, or fix it, by its name. */
    public Expression parameter(String name, Domain domain, String prior, double guess) {
        return parameter(name, name, domain, prior, guess);
    }

    private Expression parameter(String name, String kind, Domain domain, String prior, double guess) {
        return source.parameter(model.slots.computeIfAbsent(name, key -> {
            int slot = model.builder.add(new Variable(name, Variable.Role.PARAMETER), domain, Prior.parse(prior), kind);
            model.builder.startNear(slot, guess, domain == Domain.POSITIVE ? guess : 0.3);
            return slot;
        }));
    }

    /** Adds a term to the log-likelihood. */
    public void add(Expression log) {
        listener.term(log);
    }

    /**
     * Estimates how many animals were never seen. It adds that number as a parameter, and the log of
     * N! / f0! × (1 - missed)^seen × missed^f0 to the likelihood, which makes a conditional one full.
     *
     * @param name of the parameter, such as {@code f0}
     * @param missed an animal's chance of never being seen
     */
    public Expression unseen(String name, int seen, Expression missed) {
        if (missed.isZero()) {
            return Expression.ZERO;
        }
        double size = Math.max(seen, 1);
        String prior = String.format(Locale.ROOT, "lognormal(%.2f, %s)", Math.log(size), UNSEEN_LOG_SD);
        Expression unseen = parameter(name, "f0", Domain.POSITIVE, prior, size / 2);
        Expression found = missed.complement();
        add(unseen.logFactorialRatio(seen).plus(found.log().times(seen)).plus(unseen.times(missed.log())));
        listener.observable(unseen.plus(seen).times(found).log());
        return unseen;
    }

    /** Reports a number of animals that is a function of the parameters, and cannot be below {@code least}. */
    public void reportCount(Output output, String meaning, Expression count, int least) {
        listener.quantity(new Outputs.Quantity(
                output,
                meaning,
                Variable.Role.COUNT,
                new Range(least, Double.POSITIVE_INFINITY),
                count,
                Expression.ZERO));
    }

    /**
     * Reports a number of animals by Horvitz and Thompson's estimator: each that was seen stands for one over its chance
     * of being seen.
     */
    public void reportCount(
            Output output, String meaning, List<Individual> seen, Function<Individual, Expression> missed) {

        Expression count = Expression.ZERO;
        Expression variance = Expression.ZERO;
        int least = 0;
        for (Individual animal : seen) {
            Expression chance = missed.apply(animal);
            Expression weight = Expression.ONE.over(chance.complement());
            count = count.plus(weight.times(animal.count()));
            variance = variance.plus(chance.times(weight).times(weight).times(animal.count()));
            least += animal.count();
        }
        listener.quantity(new Outputs.Quantity(
                output, meaning, Variable.Role.COUNT, new Range(least, Double.POSITIVE_INFINITY), count, variance));
    }

    /** Reports any other function of the parameters. */
    public void report(Output output, String meaning, Range range, Expression value) {
        listener.quantity(new Outputs.Quantity(output, meaning, Variable.Role.DERIVED, range, value, Expression.ZERO));
    }

    /** Reports a rate that follows from others, for each interval and class of animals that those tell apart. */
    public void reportRate(
            String name,
            String meaning,
            Range range,
            List<DeclaredRate> from,
            BiFunction<Individual, Integer, Expression> inInterval) {
        listener.rate(new Outputs.DerivedRate(name, meaning, range, from, false, inInterval));
    }

    /** Reports a quantity of the whole study, for each class of animals that some rates tell apart. */
    public void reportOverall(
            String name, String meaning, Range range, List<DeclaredRate> from, Function<Individual, Expression> value) {
        listener.rate(
                new Outputs.DerivedRate(name, meaning, range, from, true, (animal, interval) -> value.apply(animal)));
    }
}
