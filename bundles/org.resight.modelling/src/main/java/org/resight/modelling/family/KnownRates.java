package org.resight.modelling.family;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.resight.modelling.graph.Expression;

/** One animal's rates at one position, kept while its possible histories are tried in turn. For one thread. */
final class KnownRates {
    /** Keeps nothing. */
    static final KnownRates NONE = new KnownRates(List.of(), 0);

    private final List<DeclaredRate> rates;
    private final int occasions;
    private final @Nullable Expression[] values;
    private @Nullable Map<Object, KnownRates> variants;

    /** Keeps only these rates, which must not depend on the history. */
    KnownRates(List<DeclaredRate> rates, int occasions) {
        this.rates = rates;
        this.occasions = occasions;
        values = new Expression[rates.size() * occasions];
    }

    /** Negative for a value that is not kept. */
    int placeOf(DeclaredRate rate, int occasion) {
        return occasion < 0 || occasion >= occasions ? -1 : rates.indexOf(rate) * occasions + occasion;
    }

    @Nullable
    Expression get(int place) {
        return place < 0 ? null : values[place];
    }

    void put(int place, Expression value) {
        if (place >= 0) {
            values[place] = value;
        }
    }

    /** Those of the same animal, given something that is hidden: a state or a latent class. */
    KnownRates given(Object hidden) {
        if (rates.isEmpty()) {
            return this;
        }
        if (variants == null) {
            variants = new HashMap<>();
        }
        return variants.computeIfAbsent(hidden, unused -> new KnownRates(rates, occasions));
    }
}
