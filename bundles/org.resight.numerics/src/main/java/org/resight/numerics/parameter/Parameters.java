package org.resight.numerics.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.resight.api.document.Table;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Option;

/**
 * A model's parameters. Each has a slot: its place in an array of values, where fixed ones stand too. A log density
 * calls {@link #constrain}, adds its likelihood, sums its derivatives by each value into an array of slopes, and calls
 * {@link #pullBack}. Neither allocates. Made by a {@link ParameterBuilder}; any thread may use it.
 */
public final class Parameters {
    /** The option that replaces default priors. A model lists it among its own. */
    public static final Option<Map<String, String>> PRIORS = Option.textMap(
            "priors",
            "Priors in place of the defaults, by parameter, term or kind, such as coefficients: normal(0, 2).");

    /** The option that fixes parameters. A model lists it among its own. */
    public static final Option<Map<String, String>> FIXED = Option.textMap(
            "fixed", "Values to hold fixed: a parameter by its name, or a probability such as sighting[2005]: 0.");

    private final List<Variable> variables;
    private final double[] constants;
    private final Block[] blocks;
    private final Shear[] shears;
    private final int dimension;
    private final Table priors;
    private final List<Stretch> stretches;
    private final List<Compensation> compensations;
    private final Map<Integer, Prior> own;
    private final Map<String, MarginalPrior> marginals;

    /** The changes of coordinates, in the order in which they apply. */
    record Changes(List<Stretch> stretches, List<Compensation> compensations, List<Shear> shears) {}

    Parameters(
            List<Variable> variables,
            double[] constants,
            List<Block> blocks,
            Table priors,
            Map<Integer, Prior> own,
            Map<String, MarginalPrior> marginals,
            Changes changes) {
        compensations = changes.compensations();
        shears = changes.shears().toArray(Shear[]::new);
        stretches = List.copyOf(changes.stretches());
        this.own = Map.copyOf(own);
        this.marginals = Map.copyOf(marginals);
        this.variables = List.copyOf(variables);
        this.constants = constants;
        this.blocks = blocks.toArray(Block[]::new);
        this.dimension = blocks.stream().mapToInt(Block::dimension).sum();
        this.priors = priors;
    }

    /** The length of a position. */
    public int dimension() {
        return dimension;
    }

    /** The coordinates that are random effects, where these are the parameters of a likelihood. */
    public List<Integer> randomEffects() {
        List<Integer> coordinates = new ArrayList<>();
        int first = 0;
        for (Block block : blocks) {
            if (block instanceof Deviates) {
                IntStream.range(first, first + block.dimension()).forEach(coordinates::add);
            }
            first += block.dimension();
        }
        return coordinates;
    }

    /** One for each slot, in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** The number of slots. */
    public int size() {
        return constants.length;
    }

    /** Every prior and fixed value in use, for readers. */
    public Table priors() {
        return priors;
    }

    /**
     * The prior that was stated for a parameter; empty if it is fixed or a random effect. For the name of a rate, such
     * as {@code survival}, it is the prior that its intercept implies for the probability.
     */
    public Optional<MarginalPrior> prior(String variable) {
        MarginalPrior logit = marginals.get(variable + ".intercept");
        if (logit == null || marginals.containsKey(variable)) {
            return Optional.ofNullable(marginals.get(variable));
        }
        return Optional.of(new MarginalPrior(
                Logit.inverse(logit.lower()),
                Logit.inverse(logit.upper()),
                chance -> logit.logDensity().applyAsDouble(Logit.of(chance)) - Math.log(chance * (1 - chance))));
    }

    /**
     * A scalar's prior, with its bounds cut to its domain. Empty for fixed values, random effects and shares. It holds for
     * the values of {@link #constrainStandardised}.
     */
    public Optional<Prior> priorOf(int slot) {
        return Optional.ofNullable(own.get(slot));
    }

    /** Changes of coordinates that a density may put before {@link #constrain}. No two touch the same coordinate. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /** More such changes, which come after the stretches. They can be applied in any order. */
    public List<Compensation> compensations() {
        return compensations;
    }

    /** Writes every slot's value, and gives the log prior with its Jacobian. It may be NaN where the prior is zero. */
    public double constrain(double[] position, double[] values) {
        double logPrior = constrainStandardised(position, values);
        toRaw(values);
        return logPrior;
    }

    private void toRaw(double[] values) {
        for (Shear shear : shears) {
            shear.apply(values);
        }
    }

    /** As {@link #constrain}, but the coefficients are those of standardised covariates, on which their priors lie. */
    public double constrainStandardised(double[] position, double[] values) {
        System.arraycopy(constants, 0, values, 0, constants.length);
        double logPrior = 0;
        int first = 0;
        for (Block block : blocks) {
            logPrior += block.constrain(position, first, values);
            first += block.dimension();
        }
        return logPrior;
    }

    /**
     * Writes the gradient of the log prior plus the log likelihood.
     *
     * @param values as {@link #constrain} left them
     * @param slopes the derivative of the log likelihood by each value; all zero on return, ready for the next call
     */
    public void pullBack(double[] position, double[] values, double[] slopes, double[] gradient) {
        for (int i = shears.length - 1; i >= 0; i--) {
            shears[i].pullBack(slopes);
        }
        if (shears.length > 0) {
            constrainStandardised(position, values);
        }
        int first = dimension;
        for (int i = blocks.length - 1; i >= 0; i--) {
            first -= blocks[i].dimension();
            blocks[i].pullBack(position, first, values, slopes, gradient);
        }
        toRaw(values);
        Arrays.fill(slopes, 0);
    }

    /** A position scattered around the guesses given to the builder. */
    public double[] start(RandomGenerator random) {
        double[] position = new double[dimension];
        double[] values = constants.clone();
        int first = 0;
        for (Block block : blocks) {
            block.start(random, position, first, values);
            block.constrain(position, first, values);
            first += block.dimension();
        }
        return position;
    }
}
