package org.resight.modelling.family;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.resight.modelling.graph.Expression;

/**
 * The forward recursion of a hidden Markov model: the chance of the events so far, and of being in each state. Give it
 * each step's matrices in turn.
 */
public final class Markov {
    private Expression[] alpha;

    /** Whatever came before the state was last certain. Kept apart, it lets all histories share what comes after. */
    private Expression settled = Expression.ONE;

    /** Starts with the chance of each state. */
    public Markov(List<Expression> initial) {
        alpha = initial.toArray(new Expression[0]);
    }

    /** Starts in one of so many states, for certain. */
    public static Markov startingIn(int state, int states) {
        Markov markov = new Markov(Collections.nCopies(states, Expression.ZERO));
        markov.alpha[state] = Expression.ONE;
        return markov;
    }

    /** Takes a step, given the row of the transition matrix for each state. Only possible states are asked for. */
    public Markov move(IntFunction<List<Expression>> rows) {
        Expression[] before = alpha;
        alpha = new Expression[before.length];
        Arrays.fill(alpha, Expression.ZERO);
        for (int from = 0; from < before.length; from++) {
            if (!before[from].isZero()) {
                List<Expression> row = rows.apply(from);
                if (row.size() != before.length) {
                    throw new IllegalArgumentException(
                            "a row of the transition matrix must have " + before.length + " entries");
                }
                for (int to = 0; to < before.length; to++) {
                    alpha[to] = alpha[to].plus(before[from].times(row.get(to)));
                }
            }
        }
        return this;
    }

    /** Takes in an event, given its chance in each state. Only possible states are asked for. */
    public Markov observe(IntFunction<Expression> chances) {
        int possible = 0;
        int only = 0;
        for (int state = 0; state < alpha.length; state++) {
            if (!alpha[state].isZero()) {
                alpha[state] = alpha[state].times(chances.apply(state));
            }
            if (!alpha[state].isZero()) {
                possible++;
                only = state;
            }
        }
        if (possible == 1) {
            settled = settled.times(alpha[only]);
            alpha[only] = Expression.ONE;
        }
        return this;
    }

    /** The chance of all the events. */
    public Expression probability() {
        Expression total = Expression.ZERO;
        for (Expression chance : alpha) {
            total = total.plus(chance);
        }
        return settled.times(total);
    }
}
