package org.resight.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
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

/** A probability that follows a formula on the logit scale, except where the user has fixed it. */
public final class Rate {
    private static final int MOST_COLUMNS = 10_000;
    private static final Prior INTERCEPTS = Prior.parse("logit_beta(1, 1)");
    private static final Prior COEFFICIENTS = Prior.parse("uniform(-5, 5)");
    private static final Prior SD = Prior.parse("uniform(0, 10)");

    private final String name;
    private final Formula formula;
    private final String path;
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
        this.name = name;
        this.formula = formula;
        this.path = path;
        this.parameters = parameters;
        parameters.fixedProbabilities(name).forEach((key, probability) -> {
            try {
                fixed.add(FixedProbability.of(name, key, probability));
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
     * @param guess a probability to start chains near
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
            List<String> names = addCoefficients(frame, rows, guess, parts, findings);
            addEffects(frame, rows, parts);
            Design design = new Design(parts, fixed, frame);
            List<String> aliased = names.isEmpty()
                    ? List.of()
                    : Collinearity.aliased(design, parts.get(0).slot(), names);
            if (!aliased.isEmpty()) {
                findings.add(Finding.warning(
                        "collinear-terms",
                        "In " + path + ", the data cannot tell " + Words.some(aliased, 5) + " from zero or from the"
                                + " terms before, so the prior decides those coefficients. Drop a term."));
            }
            return design;
        } catch (BadInputException e) {
            throw e.in(path);
        }
    }

    private List<String> addCoefficients(
            Frame frame, int[] rows, double guess, List<Design.Part> parts, Findings findings) {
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
                parameters.startNear(
                        slot, intercepts ? Logit.of(guess) : 0, intercepts ? 0.5 : 0.3 / Math.max(size, 1));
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
