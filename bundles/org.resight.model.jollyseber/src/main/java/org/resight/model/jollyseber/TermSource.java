package org.resight.model.jollyseber;

import org.resight.model.jollyseber.kernel.Terms;

/** Some of the likelihood's {@link Terms}, as functions of the parameters. Any thread may use it. */
interface TermSource {
    void set(double[] values, Terms terms);

    /** The adjoint of {@link #set}: turns the terms' counts into slopes by the parameters. */
    void pullBack(double[] values, Terms terms, double[] slopes);
}
