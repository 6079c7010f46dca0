package org.resight.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Covariate;
import org.resight.api.model.Variable;
import org.resight.numerics.parameter.Domain;
import org.resight.numerics.parameter.Logit;
import org.resight.numerics.parameter.ParameterBuilder;
import org.resight.numerics.parameter.Prior;

/** A rate that follows a formula on the scale of its link, except where the user has fixed it. */
public final class Rate {
    private static final int MOST_COLUMNS = 10_000;
    private static final Prior INTERCEPTS = Prior.parse("logit_beta(1, 1)");
    private static final Prior COEFFICIENTS = Prior.parse("uniform(-5, 5)");
    private static final Prior LOG_INTERCEPTS = Prior.parse("normal(0, 2)");
    private static final Prior SD = Prior.parse("uniform(0, 10)");

    private final String name;
    private final Formula formula;
    private final String path;
    private final Link link;
    private final ParameterBuilder parameters;
    private final List<FixedProbability> fixed = new ArrayList<>();
    private final List<Integer> interceptSlots = new ArrayList<>();

    /**
     * Takes the probabilities that the user fixed for this rate. It adds no parameters yet.
     *
     * @param name such as {@code survival}; its coefficients are {@code survival.intercept} and so on
     * @param path where the formula stands in the assessment file; messages begin with it
     */
    public Rate(String name, Formula formula, String path, ParameterBuilder parameters) {
        this(name, formula, path, parameters, Link.LOGIT, Map.of());
    }

    /**
     * A rate with any link.
     *
     * @param bare the levels of each variable that the key of a fixed value may give without its name, in the order
     *     written: {@code from} and {@code to} for {@code movement[A,B]}
     */
    public Rate(
            String name,
            Formula formula,
            String path,
            ParameterBuilder parameters,
            Link link,
            Map<String, List<String>> bare) {
        this.link = link;
        this.name = name;
        this.formula = formula;
        this.path = path;
        this.parameters = parameters;
        parameters
                .fixedRates(name, link == Link.LOG ? Domain.POSITIVE : Domain.PROBABILITY)
                .forEach((key, probability) -> {
                    try {
                        fixed.add(FixedProbability.of(name, key, probability, bare));
                    } catch (BadInputException e) {
                        throw parameters.invalidFixed(key, String.valueOf(e.getMessage()));
                    }
                });
        // Where several cover a row, the narrowest holds.
        fixed.sort(Comparator.comparingInt(each -> -each.conditions().size()));
    }

    /** The variables that the rate depends on. Rows that agree in these need not be told apart. */
    public Set<String> variables() {
        Set<String> names = new LinkedHashSet<>(formula.variables());
        fixed.forEach(each -> names.addAll(each.conditions().keySet()));
        return names;
    }

    /** True if it takes the variable's values as levels even where they are numbers. */
    public boolean usesAsFactor(String variable) {
        return formula.usesAsFactor(variable)
                || fixed.stream().anyMatch(each -> each.conditions().containsKey(variable));
    }

    /** The value that the user fixed the rate at in a row. */
    public OptionalDouble fixedAt(Frame frame, int row) {
        for (FixedProbability each : fixed) {
            if (each.covers(frame, row)) {
                return OptionalDouble.of(each.probability());
            }
        }
        return OptionalDouble.empty();
    }

    /** Adds the standard deviation of a random effect, {@code name.sd(grouping)}, and gives its slot. */
    public int addSd(String grouping) {
        Variable variable = new Variable(name + ".sd(" + grouping + ")", Variable.Role.PARAMETER);
        int slot = parameters.add(variable, Domain.POSITIVE, SD, name + ".sd", "sd");
        parameters.startNear(slot, 0.7, 0.4);
        return slot;
    }

    /**
     * Adds the formula's parameters, and gives the design of a frame's rows. Call it once. Factors get the levels that
     * occur in rows whose probability is not fixed.
     *
     * @param guess a value of the rate to start chains near
     */
    public Design design(Frame frame, double guess, Findings findings) {
        for (FixedProbability each : fixed) {
            try {
                each.check(frame);
            } catch (BadInputException e) {
                throw parameters.invalidFixed(each.key(), String.valueOf(e.getMessage()));
            }
        }
        try {
            for (String variable : formula.variables()) {
                frame.column(variable);
                if (frame.hidesAnother(variable)) {
                    findings.add(Finding.warning(
                            "covariate-hidden",
                            path + " takes '" + variable + "' in its built-in meaning, or else as a covariate of the"
                                    + " occasions. To use the data's other column of that name, rename it."));
                }
            }
            int[] rows = IntStream.range(0, frame.rows())
                    .filter(row -> fixed.stream().noneMatch(each -> each.covers(frame, row)))
                    .toArray();
            List<Design.Part> parts = new ArrayList<>();
            BitSet measured = new BitSet();
            List<String> names = addCoefficients(frame, rows, guess, parts, measured, findings);
            int terms = parts.size();
            addEffects(frame, rows, parts);
            Design design = new Design(parts, fixed, frame);
            List<String> aliased = new ArrayList<>();
            if (!names.isEmpty()) {
                int first = parts.get(0).slot();
                aliased.addAll(Collinearity.aliased(design, first, names));
                // Far from its origin, a measurement only seems to repeat the intercept.
                Standardisation.apply(design, frame, first, names.size(), measured, parameters).stream()
                        .forEach(column -> aliased.remove(names.get(column)));
                int[] movable = IntStream.range(first, first + names.size())
                        .filter(slot -> !measured.get(slot - first) && parameters.hasDefaultPrior(slot))
                        .toArray();
                parts.subList(terms, parts.size())
                        .forEach(effects -> Confounding.compensate(design, frame, movable, effects, parameters));
            }
            if (!aliased.isEmpty()) {
                findings.add(Finding.warning(
                        "collinear-terms",
                        "In " + path + ", the data cannot tell " + Words.some(aliased, 5) + " from zero or from the"
                                + " terms before, so those coefficients cannot be estimated. Drop a term."));
            }
            return design;
        } catch (BadInputException e) {
            throw e.in(path);
        }
    }

    private List<String> addCoefficients(
            Frame frame, int[] rows, double guess, List<Design.Part> parts, BitSet measured, Findings findings) {
        List<Columns> earlier = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Term term : formula.terms()) {
            Columns columns = new Columns(term, atom -> isFactor(atom, frame, rows));
            columns.find(frame, rows, earlier);
            limit(names.size() + columns.labels().size(), term);
            // Without an intercept, the levels of the first factor stand in for it.
            boolean intercepts = columns.hasOnlyFactors() && earlier.stream().noneMatch(Columns::hasOnlyFactors);
            earlier.add(columns);
            double size = Arrays.stream(rows)
                    .mapToDouble(row -> Math.abs(columns.value(frame, row)))
                    .max()
                    .orElse(1);
            String key = name + "." + term.label();
            int slot = -1;
            for (String label : columns.labels()) {
                String full = label.isEmpty() ? key : Variable.indexed(key, label);
                slot = addCoefficient(new Variable(full, Variable.Role.PARAMETER), key, intercepts);
                // A rate of growth is compounded, so its starts stay closer together.
                double spread = (intercepts ? 0.5 : 0.3 / Math.max(size, 1)) * (link == Link.LOG ? 0.2 : 1);
                double start = link == Link.LOG ? Math.log(guess) : Logit.of(guess);
                parameters.startNear(slot, intercepts ? start : 0, spread);
                measured.set(names.size(), columns.isMeasured(frame, !parameters.hasPriors()));
                names.add(full);
            }
            if (slot >= 0) {
                parts.add(new Design.Part(columns, slot - columns.labels().size() + 1));
            } else if (rows.length > 0) {
                findings.add(Finding.warning(
                        "term-without-effect",
                        "In " + path + ", " + term.label() + " has only one level in these data, so it is left out."));
            }
        }
        return names;
    }

    private int addCoefficient(Variable variable, String term, boolean isIntercept) {
        if (!isIntercept) {
            return parameters.add(variable, Domain.REAL, COEFFICIENTS, term, name + ".coefficients", "coefficients");
        }
        if (link != Link.LOGIT) {
            return parameters.add(
                    variable,
                    Domain.REAL,
                    link == Link.LOG ? LOG_INTERCEPTS : INTERCEPTS,
                    term,
                    name + ".intercepts",
                    "intercepts");
        }
        int slot = parameters.addLogit(variable, name, INTERCEPTS, term, name + ".intercepts", "intercepts");
        interceptSlots.add(slot);
        return slot;
    }

    private void addEffects(Frame frame, int[] rows, List<Design.Part> parts) {
        if (rows.length == 0) {
            return;
        }
        for (Term grouping : formula.groupings()) {
            if (grouping.atoms().stream()
                    .anyMatch(atom -> !List.of("", Atom.FACTOR).contains(atom.operation()))) {
                throw new BadInputException("found (1|" + grouping.label() + "), but only names may follow the |.");
            }
            Columns columns = new Columns(grouping, atom -> true);
            boolean balanced = grouping.label().equals(Frame.YEAR)
                    && !frame.balancedYears().isEmpty();
            if (balanced) {
                columns.use(frame.balancedYears());
            } else {
                columns.find(frame, rows, List.of());
            }
            limit(columns.labels().size(), grouping);
            double[] information = new double[columns.labels().size()];
            for (int row : rows) {
                information[columns.index(frame, row)] += frame.information(row);
            }
            int sd = addSd(grouping.label());
            String base = name + "." + grouping.label() + "_effect";
            parts.add(
                    new Design.Part(columns, parameters.addEffects(base, columns.labels(), sd, information, balanced)));
            if (balanced) {
                parameters.stretchLastEffect(information, interceptSlots);
            }
        }
    }

    private static void limit(int columns, Term term) {
        if (columns > MOST_COLUMNS) {
            throw new BadInputException("with " + term.label() + " there are " + Words.count(columns, "parameter")
                    + ", but the limit is 10,000.");
        }
    }

    private static boolean isFactor(Atom atom, Frame frame, int[] rows) {
        IntFunction<Covariate> column = frame.column(atom.variable());
        return atom.operation().equals(Atom.FACTOR)
                || (atom.operation().isEmpty()
                        && Arrays.stream(rows).anyMatch(row -> column.apply(row) instanceof Covariate.Level));
    }
}
