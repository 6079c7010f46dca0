package org.resight.model.multievent.graph;

import org.resight.numerics.parameter.Logit;

/** What a node of a {@link Graph} does with its left and right operands. */
enum Operator {
    CONSTANT,
    /** Its left operand is the number of the input. */
    INPUT,
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    /** Its right operand is a constant. */
    POWER,
    EXP,
    INVERSE_LOGIT;

    double apply(double left, double right) {
        return switch (this) {
            case SUM -> left + right;
            case DIFFERENCE -> left - right;
            case PRODUCT -> left * right;
            case QUOTIENT -> left / right;
            case POWER -> StrictMath.pow(left, right);
            case EXP -> Math.exp(left);
            case INVERSE_LOGIT -> Logit.inverse(left);
            case CONSTANT, INPUT -> throw new IllegalStateException(this + " has no operands");
        };
    }
}
