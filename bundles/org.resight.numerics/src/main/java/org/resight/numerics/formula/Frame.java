package org.resight.numerics.formula;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.data.Covariate;
import org.resight.api.data.Occasion;

/**
 * The variables that a formula may use, like a data frame in R. The model decides what a row is: usually one kind of
 * animal at one occasion. A variable is a factor if any of its values is a {@link Covariate.Level}. Values are asked
 * for only if a formula uses them, so a function may throw {@link BadInputException} for one that is missing.
 */
public final class Frame {
    /** The factor with a level for each occasion. */
    public static final String YEAR = "year";

    static final String SEX = "sex";

    private static final double SHORT = 0.5;

    private final int rows;
    private final Map<String, IntFunction<Covariate>> columns = new LinkedHashMap<>();
    private final Set<String> measured = new HashSet<>();
    private final Set<String> hidden = new HashSet<>();
    private final Map<String, List<String>> orders = new HashMap<>();
    private List<String> labels = List.of();
    private IntToDoubleFunction time = row -> Double.NaN;
    private IntToDoubleFunction information = row -> 0;
    private IntToDoubleFunction weight = row -> 1;
    private List<String> balancedYears = List.of();

    public Frame(int rows) {
        this.rows = rows;
    }

    /** Adds a variable. If the name is taken, the earlier variable stays, and a formula that uses it gets a warning. */
    public Frame with(String name, IntFunction<Covariate> values) {
        if (columns.putIfAbsent(name, values) != null) {
            hidden.add(name);
        }
        return this;
    }

    /** Adds a covariate of the user's. If it is a number, default priors do not depend on its origin and unit. */
    public Frame withCovariate(String name, IntFunction<Covariate> values) {
        if (!columns.containsKey(name)) {
            measured.add(name);
        }
        return with(name, values);
    }

    public Frame withNumber(String name, IntToDoubleFunction values) {
        return with(name, row -> new Covariate.Numeric(values.applyAsDouble(row)));
    }

    /** Adds {@code female} and {@code male}, which are 0 or 1, and the factor {@code sex}. */
    public Frame withSex(IntPredicate isFemale) {
        return withNumber("female", row -> isFemale.test(row) ? 1 : 0)
                .withNumber("male", row -> isFemale.test(row) ? 0 : 1)
                .with(SEX, row -> new Covariate.Level(isFemale.test(row) ? "female" : "male"));
    }

    /** Adds {@code year} and its synonym {@code time}, {@code trend}, {@code after()} and the occasions' covariates. */
    public Frame withOccasions(List<Occasion> occasions, IntUnaryOperator occasionOfRow) {
        IntFunction<Occasion> occasion = row -> occasions.get(occasionOfRow.applyAsInt(row));
        labels = occasions.stream().map(Occasion::label).toList();
        time = row -> occasion.apply(row).time();
        with(YEAR, row -> new Covariate.Level(occasion.apply(row).label()));
        with("time", row -> new Covariate.Level(occasion.apply(row).label()));
        withNumber("trend", row -> occasion.apply(row).time() - occasions.get(0).time());
        // Over short intervals any plausible slope lies beyond the default prior, unless the trend is standardised.
        if (!occasions.isEmpty()
                && occasions.get(occasions.size() - 1).time() - occasions.get(0).time()
                        < SHORT * (occasions.size() - 1)) {
            measured.add("trend");
        }
        Set<String> names = new TreeSet<>();
        occasions.forEach(each -> names.addAll(each.ownCovariates().keySet()));
        for (String name : names) {
            withCovariate(name, row -> {
                Covariate value = occasion.apply(row).covariates().get(name);
                if (value == null) {
                    throw new BadInputException(
                            "occasion " + occasion.apply(row).label() + " has no value of '" + name
                                    + "'. A covariate needs a value wherever it is used.");
                }
                return value;
            });
        }
        return this;
    }

    /**
     * Says roughly what each row's data tell about its logit: trials × p × (1 - p). Random effects are centred by it,
     * which makes sampling faster and leaves the posterior as it is.
     */
    public Frame withInformation(IntToDoubleFunction ofRow) {
        information = ofRow;
        return this;
    }

    /** For rows that stand for unequally many values of a measurement: what each counts for when that is standardised. */
    public Frame withWeights(IntToDoubleFunction ofRow) {
        weight = ofRow;
        return this;
    }

    /** Gives {@code (1|year)} an effect for each of these labels, the last being minus the sum of the others. */
    public Frame withBalancedYears(List<String> years) {
        balancedYears = List.copyOf(years);
        return this;
    }

    /** Puts a factor's levels in this order, so that the first is its reference. */
    public Frame withOrder(String name, List<String> levels) {
        orders.put(name, List.copyOf(levels));
        return this;
    }

    int rows() {
        return rows;
    }

    IntFunction<Covariate> column(String name) {
        IntFunction<Covariate> column = columns.get(name);
        if (column == null) {
            throw new BadInputException(Words.unknown("term", name, columns.keySet()));
        }
        return column;
    }

    boolean isMeasured(String name) {
        return measured.contains(name);
    }

    boolean hidesAnother(String name) {
        return hidden.contains(name);
    }

    /** Occasions in their own order, numbers by size, and other levels by their characters. */
    Comparator<Covariate> order(String name) {
        if (name.equals(YEAR) || name.equals("time")) {
            return Comparator.comparingInt(level -> labels.indexOf(level.text()));
        }
        List<String> ordered = orders.get(name);
        if (ordered != null) {
            return Comparator.comparingInt(level -> ordered.indexOf(level.text()));
        }
        return Comparator.<Covariate>comparingDouble(
                        level -> level instanceof Covariate.Numeric number ? number.value() : Double.POSITIVE_INFINITY)
                .thenComparing(Covariate::text, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Covariate::text);
    }

    double time(int row) {
        return time.applyAsDouble(row);
    }

    double information(int row) {
        return information.applyAsDouble(row);
    }

    double weight(int row) {
        return weight.applyAsDouble(row);
    }

    List<String> balancedYears() {
        return balancedYears;
    }
}
