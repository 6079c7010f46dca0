package org.resight.modelling.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Covariate;
import org.resight.modelling.frame.RateRows;
import org.resight.modelling.frame.Row;
import org.resight.modelling.frame.Terms;
import org.resight.modelling.frame.Timing;
import org.resight.modelling.graph.Expression;
import org.resight.modelling.graph.Multinomial;
import org.resight.numerics.formula.Link;
import org.resight.numerics.parameter.Parameters;

/**
 * One animal as a {@link Family} sees it: its history, and its rates. Occasions count from 0, and an interval has the
 * number of the occasion or session at which it ends.
 */
public final class Individual {
    /** As {@code followed}, for a history that is whole. */
    static final int THROUGHOUT = Integer.MAX_VALUE;

    private final Study study;
    private final Animal animal;
    private final Map<String, Covariate> given;
    private final Heterogeneity.@Nullable Latent latent;
    private final int count;
    private final int followed;
    private final KnownRates known;
    private final int first;
    private final int last;

    Individual(
            Study study,
            Animal animal,
            Map<String, Covariate> given,
            Heterogeneity.@Nullable Latent latent,
            int count,
            int followed,
            KnownRates known) {
        this.study = study;
        this.animal = animal;
        this.given = given;
        this.latent = latent;
        this.count = count;
        this.followed = followed;
        this.known = known;
        last = animal.history().lastSeen().orElse(-1);
        first = animal.history().firstSeen().orElse(animal.history().length());
    }

    public Study study() {
        return study;
    }

    public Animal animal() {
        return animal;
    }

    /** How many animals of the data are just like it. */
    public int count() {
        return count;
    }

    /** The occasion of its first sighting. */
    public int first() {
        return first;
    }

    /** The occasion of its last sighting. */
    public int last() {
        return last;
    }

    /**
     * The last occasion that tells anything of it: the study's last, that at which it was lost on capture, or that which a
     * history has reached while it is being drawn.
     */
    public int end() {
        return animal.lostOnCapture()
                ? last
                : Math.min(followed, animal.history().length() - 1);
    }

    public boolean isSeen(int occasion) {
        return animal.history().isSeen(occasion);
    }

    /** False if nobody could have seen it then. */
    public boolean isSampled(int occasion) {
        return isSeen(occasion)
                || (animal.history().isSampled(occasion)
                        && study.data().occasions().get(occasion).sampled());
    }

    /** The code of its sighting, such as a state. */
    public String event(int occasion) {
        return animal.history().event(occasion);
    }

    /** The last interval in which its death would have been recorded. */
    public int followedThrough() {
        return animal.lostOnCapture()
                ? last
                : Math.min(followed, study.timeline().intervals());
    }

    /** The interval in which it was found dead. */
    public OptionalInt foundDead() {
        OptionalInt start = study.model.deaths.interval(animal);
        return start.isEmpty() ? start : OptionalInt.of(start.getAsInt() + 1);
    }

    /** A rate at an occasion, or over the whole of an interval. */
    public Expression rate(DeclaredRate rate, int occasion) {
        int place = known.placeOf(rate, occasion);
        Expression value = known.get(place);
        if (value == null) {
            value = over(rate, occasion, rate.perUnitTime ? study.timeline().length(occasion) : 1);
            known.put(place, value);
        }
        return value;
    }

    /** A rate that is per unit of time, over any length of time. */
    public Expression over(DeclaredRate rate, int occasion, double length) {
        Multinomial.Share linked = linked(rate, new Row(animal, occasion, given));
        if (linked.isFixed()) {
            return linked.value().power(length);
        }
        Expression value =
                rate.link() == Link.LOG ? linked.value().exp() : linked.value().inverseLogit();
        return value.power(length / study.model.stated(rate).period().length());
    }

    private Multinomial.Share linked(DeclaredRate rate, Row row) {
        RateRows rows = study.source.rows(rate);
        int number = rows.numberOf(row);
        OptionalDouble fixed = rows.fixedAt(number);
        if (fixed.isPresent()) {
            return new Multinomial.Share(Expression.of(fixed.getAsDouble()), true, 1);
        }
        Expression linked = study.source.linked(rate, number);
        Heterogeneity hidden = study.model.heterogeneity;
        int occasion = rate.timing == Timing.OCCASION
                ? row.occasion()
                : study.timeline().firstOf(row.occasion() - 1);
        if (count > 0
                && occasion >= first
                && occasion <= last + 1
                && (latent == null || latent.equals(hidden.latents.get(0)))) {
            study.source.count(rate, number, count);
        }
        if (rate.equals(hidden.varying)) {
            if (latent == null) {
                throw study.model.invalid(rate, "found (1|individual), but in this model that rate cannot have it.");
            }
            linked = linked.plus(study.source.parameter(hidden.sd).times(latent.deviate()));
        }
        return new Multinomial.Share(linked, false, 1);
    }

    /** The chance of being seen at an occasion: the rate, or 0 if nobody looked. */
    public Expression detection(DeclaredRate sighting, int occasion) {
        return isSampled(occasion) ? rate(sighting, occasion) : Expression.ZERO;
    }

    /** The chance that it was seen or missed as it was at an occasion, if it was there to be seen. */
    public Expression outcome(DeclaredRate sighting, int occasion) {
        return isSeen(occasion)
                ? rate(sighting, occasion)
                : detection(sighting, occasion).complement();
    }

    /** The chance of being in each of {@link Study#states()} at the end of an interval, from one of them. */
    public List<Expression> moves(DeclaredRate rate, int interval, int from) {
        Row leaving = new Row(animal, interval, given).with(Terms.FROM, state(from));
        List<Expression> shares = shares(
                rate,
                IntStream.range(0, study.states().size())
                        .filter(to -> to != from)
                        .mapToObj(to -> leaving.with(Terms.TO, state(to))));
        shares.add(from, shares.remove(shares.size() - 1));
        return shares;
    }

    /** The chance of being there at the start, and then of entering in each interval. They sum to one. */
    public List<Expression> entries(DeclaredRate rate) {
        List<Expression> shares = shares(
                rate, IntStream.rangeClosed(1, study.timeline().intervals()).mapToObj(t -> new Row(animal, t, given)));
        Collections.rotate(shares, 1);
        return shares;
    }

    private List<Expression> shares(DeclaredRate rate, Stream<Row> rows) {
        List<Multinomial.Share> shares = rows.map(row -> linked(rate, row)).toList();
        try {
            return new ArrayList<>(Multinomial.of(shares));
        } catch (BadInputException e) {
            throw e.in(study.options().pathOf(Parameters.FIXED) + "." + rate.name());
        }
    }

    private Covariate state(int state) {
        return new Covariate.Level(study.states().get(state));
    }

    /** The same animal in one of {@link Study#states()}. */
    public Individual inState(int state) {
        return new Individual(
                study,
                animal,
                with(Terms.STATE, state(state)),
                latent,
                count,
                followed,
                known.given(study.states().get(state)));
    }

    private Map<String, Covariate> with(String variable, Covariate value) {
        return new Row(animal, 0, given).with(variable, value).given();
    }

    /** The same animal, had it never been seen. */
    public Individual unseen() {
        return missed(0, animal.history().length() - 1);
    }

    /** The same animal, had it been missed at every occasion from one through another. */
    public Individual missed(int from, int through) {
        String[] events = animal.history().events().toArray(new String[0]);
        for (int t = from; t <= through; t++) {
            events[t] = isSeen(t) ? CaptureHistory.UNSEEN : events[t];
        }
        return new Individual(
                study,
                animal.withHistory(new CaptureHistory(List.of(events))).withLostOnCapture(false),
                given,
                latent,
                0,
                followed,
                known);
    }

    /**
     * The mean of some chance over what is hidden of the animal: its class of {@code mixture}, and its effect of
     * {@code (1|individual)}. A rate can have those terms only if it is read within such a mean.
     */
    public Expression averaged(Function<Individual, Expression> chance) {
        return isWhole()
                ? chance.apply(this)
                : averagedEach(animal -> List.of(chance.apply(animal))).get(0);
    }

    /** As {@link #averaged}, for several numbers at once. */
    public List<Expression> averagedEach(Function<Individual, List<Expression>> numbers) {
        if (isWhole()) {
            return numbers.apply(this);
        }
        Heterogeneity hidden = study.model.heterogeneity;
        List<Expression> means = new ArrayList<>();
        for (int k = 0; k < hidden.latents.size(); k++) {
            Heterogeneity.Latent each = hidden.latents.get(k);
            Expression weight = Expression.of(each.weight());
            Map<String, Covariate> all = given;
            if (each.mixtureClass() >= 0) {
                Expression share = study.source.parameter(hidden.share);
                weight = weight.times(each.mixtureClass() == 0 ? share : share.complement());
                all = with(Terms.MIXTURE, Terms.CLASSES.get(each.mixtureClass()));
            }
            List<Expression> found =
                    numbers.apply(new Individual(study, animal, all, each, count, followed, known.given(k)));
            for (int i = 0; i < found.size(); i++) {
                if (i == means.size()) {
                    means.add(Expression.ZERO);
                }
                means.set(i, means.get(i).plus(weight.times(found.get(i))));
            }
        }
        return means;
    }

    /** True if nothing about it is hidden. */
    private boolean isWhole() {
        return latent != null || study.model.heterogeneity.latents.size() == 1;
    }
}
