package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.resight.api.data.Covariate;
import org.resight.model.jollyseber.kernel.Product;
import org.resight.numerics.formula.Design;
import org.resight.numerics.parameter.Logit;

/** Draws of survival and sighting for classes of animals, computed from a fit's draws of the parameters. */
final class RateEstimates {
    private static final int MOST_GROUPS = 6;
    private static final int MOST_YOUNG_AGES = 10;

    /** A class of animals, with its name for readers. */
    record Category(String name, int sex, int age, Map<String, Covariate> covariates) {
        String lowerCaseName() {
            return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
        }
    }

    private final Estimates estimates;
    private final Specification model;
    private final Map<Integer, double[]> parameters = new HashMap<>();

    /** By the slots and multipliers of a logit, since classes often share one. */
    private final Map<Product, double[]> chances = new HashMap<>();

    RateEstimates(Estimates estimates) {
        this.estimates = estimates;
        model = estimates.model;
    }

    /** The classes that survival tells apart: the youngest and the adults, or every age that occurs. */
    List<Category> survivalClasses(boolean everyAge) {
        SortedSet<Integer> ages = new TreeSet<>();
        for (int profile = 0; profile < model.profiles.size(); profile++) {
            for (int t = 0; t < model.catalog.last; t++) {
                int age = model.profiles.age(profile, t);
                if (age < model.profiles.ageCap && model.profiles.knownAlive(profile, t) > 0) {
                    ages.add(age);
                }
            }
        }
        long shown = !Specification.usesAge(model.survival.rate) ? 0 : everyAge ? MOST_YOUNG_AGES : 1;
        return categories(model.survival, ages.stream().limit(shown).toList(), survivalOccasions());
    }

    /** The classes of adults that sighting tells apart. */
    List<Category> sightingClasses() {
        return categories(model.sighting, List.of(), sightingOccasions());
    }

    int[] survivalOccasions() {
        return IntStream.rangeClosed(1, model.catalog.last).toArray();
    }

    int[] sightingOccasions() {
        return IntStream.rangeClosed(0, model.catalog.last)
                .filter(t ->
                        IntStream.range(0, model.strata.size()).anyMatch(stratum -> model.strata.isSampled(stratum, t)))
                .toArray();
    }

    private List<Category> categories(RateTable table, List<Integer> youngAges, int[] occasions) {
        List<Integer> ages = new ArrayList<>(youngAges);
        ages.add(model.profiles.ageCap);
        List<Category> categories = new ArrayList<>();
        groups(table).forEach((group, covariates) -> {
            for (int age : ages) {
                boolean adult = age == model.profiles.ageCap;
                boolean byAge = Specification.usesAge(table.rate);
                String noun = age == 0 ? "calves" : "aged " + age;
                Category females = new Category(
                        (adult ? (byAge ? "Adult females" : "Females") : age == 0 ? "Female calves" : "Females " + noun)
                                + group,
                        Profiles.FEMALE,
                        age,
                        covariates);
                Category males = new Category(
                        (adult ? (byAge ? "Adult males" : "Males") : age == 0 ? "Male calves" : "Males " + noun)
                                + group,
                        Profiles.MALE,
                        age,
                        covariates);
                if (Specification.usesSex(table.rate)
                        && !Arrays.deepEquals(draws(table, females, occasions), draws(table, males, occasions))) {
                    categories.addAll(List.of(females, males));
                } else {
                    String both = adult ? (byAge ? "Adults" : "All animals") : age == 0 ? "Calves" : "Age " + age;
                    categories.add(new Category(both + group, Profiles.MALE, age, covariates));
                }
            }
        });
        return categories;
    }

    /** The first few combinations of the rate's factors, by the words that name them. Measurements are at their mean. */
    private Map<String, Map<String, Covariate>> groups(RateTable table) {
        Strata strata = model.strata;
        List<String> used =
                strata.names.stream().filter(table.rate.variables()::contains).toList();
        Map<String, Map<String, Covariate>> groups = new LinkedHashMap<>();
        Map<String, Covariate> means = new HashMap<>();
        used.stream().filter(name -> !strata.factors.contains(name)).forEach(name -> means.put(name, mean(name)));
        for (int stratum = 0; stratum < strata.size() && groups.size() < MOST_GROUPS; stratum++) {
            Map<String, Covariate> covariates = new HashMap<>(means);
            StringBuilder words = new StringBuilder();
            for (String name : used) {
                Covariate level = strata.value(stratum, name);
                words.append(
                        covariates.putIfAbsent(name, level) == null
                                ? ", " + name + " " + level.text()
                                : ", mean " + name);
            }
            groups.putIfAbsent(words.toString(), covariates);
        }
        return groups;
    }

    private Covariate mean(String name) {
        double total = 0;
        for (int stratum = 0; stratum < model.strata.size(); stratum++) {
            total += model.strata.sizes[stratum] * ((Covariate.Numeric) model.strata.value(stratum, name)).value();
        }
        return new Covariate.Numeric(total / model.catalog.members.size());
    }

    /** The draws at each of the occasions. The caller must not change them. */
    double[][] draws(RateTable table, Category category, int[] occasions) {
        Design design = table.predict(category.sex(), category.age(), category.covariates(), occasions);
        double[][] draws = new double[occasions.length][];
        Arrays.setAll(draws, row -> chances(design, design.cellOf(row)));
        return draws;
    }

    private double[] chances(Design design, int cell) {
        int size = estimates.fit.draws().size();
        if (design.isFixed(cell)) {
            double[] fixed = new double[size];
            Arrays.fill(fixed, design.probability(cell, fixed));
            return fixed;
        }
        SortedMap<Integer, Double> multipliers = new TreeMap<>();
        design.forEachParameter(cell, (multiplier, slot) -> multipliers.put(slot, multiplier));
        return chances.computeIfAbsent(new Product(multipliers), unused -> {
            double[] logits = new double[size];
            multipliers.forEach((slot, multiplier) -> add(multiplier, parameter(slot), logits));
            for (int i = 0; i < size; i++) {
                logits[i] = Logit.inverse(logits[i]);
            }
            return logits;
        });
    }

    private double[] parameter(int slot) {
        return parameters.computeIfAbsent(
                slot,
                unused -> estimates
                        .fit
                        .draws()
                        .column(model.parameters.variables().get(slot).name()));
    }

    /** Draws of the mean over the intervals from one occasion to a later one. */
    double[] meanSurvival(Category category, int from, int to) {
        double[] mean = new double[estimates.fit.draws().size()];
        for (double[] draws : draws(
                model.survival, category, IntStream.rangeClosed(from + 1, to).toArray())) {
            add(1.0 / (to - from), draws, mean);
        }
        return mean;
    }

    static void add(double multiplier, double[] draws, double[] totals) {
        for (int i = 0; i < totals.length; i++) {
            totals[i] += multiplier * draws[i];
        }
    }
}
