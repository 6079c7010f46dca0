package org.resight.modelling.family;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.resight.modelling.frame.RateRows;
import org.resight.modelling.graph.Expression;
import org.resight.numerics.formula.Predictor;

/** Where a family's code gets its rates and parameters from: a graph to be differentiated, or plain numbers. */
interface RateSource {
    Expression parameter(int slot);

    /** The rows that this source numbers. */
    RateRows rows(DeclaredRate rate);

    /** A rate that is not fixed, on the scale of its link. */
    Expression linked(DeclaredRate rate, int row);

    /** Notes that so many more animals were known to be at risk in a row. */
    default void count(DeclaredRate rate, int row, int animals) {}

    /** For rates that have been bound, given how a predictor becomes an expression. Use it on one thread. */
    static RateSource ofBound(Specification model, Function<Predictor, Expression> evaluate) {
        record Bound(RateRows rows, List<Optional<Predictor>> predictors) {}
        IdentityHashMap<DeclaredRate, Bound> rates = new IdentityHashMap<>();
        model.rates.forEach(
                (rate, stated) -> rates.put(rate, new Bound(stated.rows().fork(), new ArrayList<>())));
        return new RateSource() {
            @Override
            public Expression parameter(int slot) {
                return evaluate.apply(Predictor.of(slot));
            }

            @Override
            public RateRows rows(DeclaredRate rate) {
                Bound bound = rates.get(rate);
                return bound == null ? model.stated(rate).rows() : bound.rows();
            }

            @Override
            public Expression linked(DeclaredRate rate, int row) {
                Bound bound = Objects.requireNonNull(rates.get(rate));
                while (bound.predictors().size() <= row) {
                    bound.predictors()
                            .add(bound.rows().predictor(bound.predictors().size()));
                }
                Optional<Predictor> predictor = bound.predictors().get(row);
                return predictor.isPresent() ? evaluate.apply(predictor.get()) : Expression.UNKNOWN;
            }
        };
    }
}
