package org.resight.numerics.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.document.Table;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Options;

/** Collects a model's parameters, and applies the user's {@link Parameters#PRIORS} and {@link Parameters#FIXED}. */
public final class ParameterBuilder {
    private final Keyed priors;
    private final Keyed fixed;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    /** Made last, when the bounds are final. */
    private final List<Supplier<Optional<Compensation>>> compensations = new ArrayList<>();

    private final Map<Integer, Scalar> scalars = new HashMap<>();
    private final Map<String, MarginalPrior> marginals = new HashMap<>();
    private final Map<Integer, Double> constants = new TreeMap<>();
    private final List<List<Object>> described = new ArrayList<>();

    private final List<Shear> shears = new ArrayList<>();
    private final Set<Integer> usersOwn = new HashSet<>();
    private final Set<Integer> qualified = new HashSet<>();
    private final boolean hasPriors;

    public ParameterBuilder(Options options) {
        this(options, true);
    }

    /** Without priors, the parameters are those of a likelihood: only their domains bound them, and there is no Jacobian. */
    public ParameterBuilder(Options options, boolean hasPriors) {
        this.hasPriors = hasPriors;
        priors = new Keyed(options, Parameters.PRIORS);
        fixed = new Keyed(options, Parameters.FIXED);
    }

    /**
     * Adds one parameter and gives its slot.
     *
     * @param kinds other keys under which the user may give its prior, the narrowest first
     */
    public int add(Variable variable, Domain domain, Prior standard, String... kinds) {
        return add(variable, domain, standard, null, List.of(kinds));
    }

    /** Adds the logit of a probability. A prior that the user gives under {@code probability} is on that scale. */
    public int addLogit(Variable variable, String probability, Prior standard, String... kinds) {
        return add(variable, Domain.REAL, standard, probability, List.of(kinds));
    }

    private int add(
            Variable variable, Domain domain, Prior standard, @Nullable String probability, List<String> kinds) {
        int slot = variables.size();
        String name = variable.name();
        variables.add(variable);
        List<String> keys = Stream.of(Stream.of(name), Stream.ofNullable(probability), kinds.stream())
                .flatMap(Function.identity())
                .toList();
        Optional<String> priorKey = priors.first(keys);
        Optional<String> fixedKey = fixed.first(List.of(name));
        if (fixedKey.isPresent()) {
            constants.put(slot, fixedValue(name, domain));
            described.add(List.of(name, "fixed at " + fixed.text(name)));
            return slot;
        }
        Prior prior = !hasPriors
                ? Prior.NONE
                : priorKey.map(key -> prior(key, domain, key.equals(probability)))
                        .orElse(standard);
        if (hasPriors && priorKey.isPresent()) {
            usersOwn.add(slot);
        }
        Scalar scalar = new Scalar(
                slot, prior, Math.max(domain.lower, prior.lower()), Math.min(domain.upper, prior.upper()), hasPriors);
        scalars.put(slot, scalar);
        blocks.add(scalar);
        boolean cut = prior.lower() < domain.lower || prior.upper() > domain.upper;
        describe(name, prior + (cut ? ", cut to values " + domain.allowed : ""));
        return slot;
    }

    private void describe(String name, String prior) {
        if (hasPriors) {
            described.add(List.of(name, prior));
        }
    }

    private Prior prior(String key, Domain domain, boolean ofProbability) {
        try {
            Prior prior = Prior.parse(priors.text(key));
            if (ofProbability) {
                return prior.ofLogit();
            }
            if (domain == Domain.REAL && prior.toString().startsWith("beta")) {
                throw new BadInputException("found '" + prior + "', but this parameter is no probability. For a logit"
                        + " whose probability has that prior, write logit_" + prior + ".");
            }
            if (prior.lower() >= domain.upper || prior.upper() <= domain.lower) {
                throw new BadInputException("found '" + prior + "', but this parameter is " + domain.allowed + ".");
            }
            return prior;
        } catch (BadInputException e) {
            throw e.in(priors.pathOf(key));
        }
    }

    private double fixedValue(String key, Domain domain) {
        double value = Prior.number(fixed.text(key));
        if (!(Double.isFinite(value) && value >= domain.lower && value <= domain.upper)) {
            throw invalidFixed(key, "found '" + fixed.text(key) + "', but it must be " + domain.allowed + ".");
        }
        return value;
    }

    /** Adds shares that sum to one, with a flat Dirichlet prior, in consecutive slots. Gives the first slot. */
    public int addShares(String base, List<String> labels) {
        int slot = variables.size();
        labels.forEach(label -> variables.add(new Variable(Variable.indexed(base, label), Variable.Role.PARAMETER)));
        blocks.add(new Shares(slot, labels.size(), hasPriors));
        describe(base, "flat Dirichlet");
        if (labels.size() > 1) {
            MarginalPrior share =
                    new MarginalPrior(0, 1, Prior.parse("beta(1, " + (labels.size() - 1) + ")")::logDensity);
            labels.forEach(label -> marginals.put(Variable.indexed(base, label), share));
        }
        return slot;
    }

    /**
     * Adds normal random effects in consecutive slots, and gives the first slot.
     *
     * @param information roughly, one over the variance with which the data alone give each effect
     * @param lastBalances the last effect is minus the sum of the others
     */
    public int addEffects(String base, List<String> labels, int sdSlot, double[] information, boolean lastBalances) {
        int slot = variables.size();
        labels.forEach(label -> variables.add(new Variable(Variable.indexed(base, label), Variable.Role.EFFECT)));
        blocks.add(
                hasPriors
                        ? new Effects(slot, sdSlot, information, lastBalances)
                        : new Deviates(slot, sdSlot, labels.size(), lastBalances));
        String balance = lastBalances ? "; the last is minus the sum of the others" : "";
        described.add(List.of(base, "normal(0, " + variables.get(sdSlot).name() + ")" + balance));
        return slot;
    }

    /** Offers a {@link Stretch} for the balanced effects that were added last, given the slots of their intercepts. */
    public void stretchLastEffect(double[] information, List<Integer> intercepts) {
        double[] scales = new double[information.length - 1];
        Arrays.setAll(scales, i -> 1 / Math.sqrt(1 + information[i]));
        // Only an intercept without bounds is its own coordinate.
        int[] coordinates = intercepts.stream()
                .flatMap(slot -> Stream.ofNullable(scalars.get(slot)))
                .filter(scalar -> Double.isInfinite(scalar.prior().lower())
                        && Double.isInfinite(scalar.prior().upper()))
                .mapToInt(scalar -> coordinateOf(blocks.indexOf(scalar)))
                .toArray();
        if (hasPriors && scales.length > 0 && coordinates.length == intercepts.size()) {
            stretches.add(new Stretch(coordinateOf(blocks.size() - 1), scales, coordinates));
        }
    }

    /**
     * Offers a {@link Compensation} for the effects that begin at a slot.
     *
     * @param shares for each of the coefficients, how much of each effect it can take over
     */
    public void compensate(int effectsSlot, int[] coefficients, double[][] shares) {
        for (Block block : blocks) {
            if (block instanceof Effects effects && effects.slot == effectsSlot) {
                compensations.add(() -> Compensation.of(
                        effects, coefficients, shares, scalars, each -> coordinateOf(blocks.indexOf(each))));
            }
        }
    }

    private int coordinateOf(int block) {
        return blocks.subList(0, block).stream().mapToInt(Block::dimension).sum();
    }

    /** Starts chains within about {@code spread} of {@code guess}. It has no effect on a fixed parameter. */
    public void startNear(int slot, double guess, double spread) {
        Scalar scalar = scalars.get(slot);
        if (scalar != null) {
            scalar.startNear(guess, spread);
        }
    }

    /** True if the parameter is free, and its prior reaches above this value. */
    public boolean allowsAbove(int slot, double value) {
        Scalar scalar = scalars.get(slot);
        return scalar != null && scalar.prior().upper() > value;
    }

    /** Cuts a prior off below {@code floor}. False if that leaves no value, or the parameter is fixed lower. */
    public boolean keepAbove(int slot, double floor) {
        Scalar scalar = scalars.get(slot);
        return scalar != null ? scalar.keepAbove(floor) : constants.getOrDefault(slot, floor) >= floor;
    }

    /** False if these are the parameters of a likelihood. */
    public boolean hasPriors() {
        return hasPriors;
    }

    /** True unless the user has fixed the parameter or given it a prior. */
    public boolean hasDefaultPrior(int slot) {
        return scalars.containsKey(slot) && !usersOwn.contains(slot);
    }

    /** The slot of a parameter that has been added. */
    public OptionalInt slotOf(String name) {
        return IntStream.range(0, variables.size())
                .filter(slot -> variables.get(slot).name().equals(name))
                .findFirst();
    }

    /**
     * Puts a coefficient's prior and coordinate on a standardised column: its own plus {@code shifts} times those of
     * other slots, over {@code scale}. Values remain those for the raw columns. The other slots must not be
     * standardised after this one.
     */
    public void standardise(int slot, double scale, SortedMap<Integer, Double> shifts) {
        if (!scalars.containsKey(slot)) {
            return;
        }
        shears.add(new Shear(slot, scale, shifts));
        if (hasDefaultPrior(slot)) {
            startNear(slot, 0, 0.3);
            qualify(slot, ", for the standardised covariate");
        }
        shifts.keySet().forEach(other -> qualify(other, ", with covariates at their means"));
    }

    private void qualify(int slot, String words) {
        String name = variables.get(slot).name();
        if (qualified.add(slot)) {
            described.replaceAll(line -> line.get(0).equals(name) ? List.of(name, line.get(1) + words) : line);
        }
    }

    /** The value that the user fixed a parameter at. */
    public OptionalDouble fixedAt(int slot) {
        Double value = constants.get(slot);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Cuts the joint prior off where a probability exceeds {@code offset + slope ×} the value of an earlier slot. */
    public void keepBelow(int slot, double offset, double slope, int earlier) {
        Scalar scalar = scalars.get(slot);
        if (scalar != null) {
            scalar.keepBelow(offset, slope, earlier);
        }
    }

    /** The probabilities that the user fixed as {@code rate} or {@code rate[...]}, by key, in the order written. */
    public Map<String, Double> fixedProbabilities(String rate) {
        return fixedRates(rate, Domain.PROBABILITY);
    }

    /** As {@link #fixedProbabilities}, for a rate of any domain. */
    public Map<String, Double> fixedRates(String rate, Domain domain) {
        fixed.first(List.of(rate));
        Map<String, Double> found = new LinkedHashMap<>();
        for (String key : fixed.keys()) {
            if (key.equals(rate) || (key.startsWith(rate + "[") && key.endsWith("]"))) {
                fixed.first(List.of(key));
                found.put(key, fixedValue(key, domain));
                described.add(List.of(key, "fixed at " + fixed.text(key)));
            }
        }
        return found;
    }

    /** The exception to throw for an entry of {@link Parameters#FIXED} that does not suit the model. */
    public BadInputException invalidFixed(String key, String why) {
        return new BadInputException(why).in(fixed.pathOf(key));
    }

    /** Lets a key pass that names no parameter of this model. True if the user gave it. */
    public boolean tolerate(String key) {
        boolean hasPrior = priors.first(List.of(key)).isPresent();
        return fixed.first(List.of(key)).isPresent() || hasPrior;
    }

    /** Throws {@link BadInputException} if a key of the user's matched nothing. */
    public Parameters build() {
        priors.refuseUnmatched();
        fixed.refuseUnmatched();
        double[] values = new double[variables.size()];
        constants.forEach((slot, value) -> values[slot] = value);
        List<Table.Column> columns = List.of(
                Table.Column.text("parameter", "Parameter"), Table.Column.text("prior", hasPriors ? "Prior" : "Value"));
        Map<Integer, Prior> own = new HashMap<>();
        scalars.forEach((slot, scalar) -> {
            Prior prior = scalar.prior();
            own.put(slot, prior);
            if (hasPriors && !qualified.contains(slot)) {
                marginals.put(
                        variables.get(slot).name(), new MarginalPrior(prior.lower(), prior.upper(), prior::logDensity));
            }
        });
        Table table = Table.of(
                "priors",
                hasPriors ? "Priors and fixed values." : "Fixed values and random effects.",
                columns,
                described);
        return new Parameters(
                variables,
                values,
                blocks,
                table,
                own,
                hasPriors ? marginals : Map.of(),
                new Parameters.Changes(
                        stretches,
                        compensations.stream()
                                .flatMap(compensation -> compensation.get().stream())
                                .toList(),
                        shears));
    }
}
