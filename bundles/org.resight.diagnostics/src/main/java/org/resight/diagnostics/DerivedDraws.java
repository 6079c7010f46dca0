package org.resight.diagnostics;

import java.util.List;
import java.util.random.RandomGenerator;
import org.resight.api.Execution;
import org.resight.api.RandomStreams;
import org.resight.api.model.Draws;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Variable;

/** Turns a sampler's positions into draws of a model's variables. */
public final class DerivedDraws {
    private DerivedDraws() {}

    /** Each chain has a random stream of its own, so the number of threads changes nothing. */
    public static Draws of(Posterior posterior, Draws positions, long seed, Execution execution) {
        List<String> names = posterior.variables().stream().map(Variable::name).toList();
        int length = positions.iterations();
        double[][] columns = new double[names.size()][positions.size()];
        execution.progress().begin("Deriving", positions.size());
        execution.map(positions.chains(), chain -> {
            Quantities quantities = posterior.quantities();
            RandomGenerator random = RandomStreams.of(seed, "quantities", chain);
            double[] values = new double[names.size()];
            for (int draw = chain * length; draw < (chain + 1) * length; draw++) {
                execution.progress().checkCancelled();
                quantities.draw(positions.row(draw), random, values);
                for (int column = 0; column < values.length; column++) {
                    columns[column][draw] = values[column];
                }
                execution.progress().advance(1);
            }
            return chain;
        });
        return new Draws(names, positions.chains(), length, columns);
    }
}
