package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Covariate;
import org.resight.modelling.frame.Levels;
import org.resight.modelling.frame.Terms;

/** The combinations of the animals' covariates that the formulas use. Without any, all animals are one stratum. */
final class Strata {
    private static final int MOST_GROUPS_COUNTED = 20;
    private static final int MOST_ROWS = 1_000_000;
    private static final int FEW_STRATA = 60;
    private static final int LEAST_SAVING = 2;
    private static final int MOST_INTERPOLATED = 2;

    /** The animals with one level of a factor. */
    record Group(String covariate, String level, BitSet strata) {}

    /**
     * An animal's part in a stratum: all of it, unless a measurement has {@link Knots}. Its life is drawn there if a uniform
     * number lies from {@code from} up to {@code to}.
     */
    record Share(int stratum, double weight, double from, double to) {
        boolean holds(double uniform) {
            return from <= uniform && uniform < to;
        }
    }

    private record Part(List<Covariate> values, double weight, double nearness) {}

    /** The covariates in use, and those of them that are factors. */
    final List<String> names;

    final List<String> factors;
    /** Those of the measurements that are interpolated. */
    final Map<String, Knots> knots = new TreeMap<>();

    private final Catalog catalog;
    private final List<String> columns;
    private final SortedMap<List<Covariate>, Integer> indices = new TreeMap<>(Strata::compare);
    private final List<List<Covariate>> values;
    private final List<List<Share>> wholes;
    private final Animal[] examples;
    private final boolean[][] sampled;

    Strata(Catalog catalog, Terms terms, Formulas formulas, double refinement) {
        this.catalog = catalog;
        names = formulas.variables().stream()
                .filter(name -> !terms.columnsOf(name).isEmpty())
                .sorted()
                .toList();
        columns = names.stream().flatMap(name -> terms.columnsOf(name).stream()).toList();
        findValues();
        factors = names.stream()
                .filter(columns::contains)
                .filter(name -> formulas.useAsFactor(name)
                        || indices.keySet().stream()
                                .anyMatch(each -> each.get(columns.indexOf(name)) instanceof Covariate.Level))
                .toList();
        tryKnots(
                names.stream()
                        .filter(name -> !factors.contains(name) && !terms.changes(name) && formulas.areSmoothIn(name))
                        .toList(),
                refinement);
        values = List.copyOf(indices.keySet());
        if ((long) size() * catalog.occasions.size() > MOST_ROWS) {
            throw new BadInputException("the covariates " + String.join(", ", names) + " take "
                    + Words.count(size(), "distinct value") + " over " + catalog.occasions.size()
                    + " occasions, but the product may be at most 1,000,000. Round them to fewer digits.");
        }
        IntStream.range(0, size()).forEach(stratum -> indices.put(values.get(stratum), stratum));
        wholes = IntStream.range(0, size())
                .mapToObj(stratum -> List.of(new Share(stratum, 1, 0, 1)))
                .toList();
        examples = new Animal[size()];
        sampled = new boolean[size()][catalog.last + 1];
        for (int member = 0; member < catalog.members.size(); member++) {
            Animal animal = catalog.members.get(member).animal();
            for (Share share : sharesOf(member, Knots.CHECKED)) {
                examples[share.stratum()] = animal;
                boolean[] looked = sampled[share.stratum()];
                for (int t = 0; t < looked.length; t++) {
                    looked[t] = looked[t]
                            || (catalog.occasions.get(t).sampled()
                                    && animal.history().isSampled(t));
                }
            }
        }
    }

    private void findValues() {
        indices.clear();
        catalog.members.forEach(
                member -> parts(member.animal(), Knots.CHECKED).forEach(part -> indices.put(part.values(), 0)));
    }

    /** Keeps knots only where they leave far fewer strata. */
    private void tryKnots(List<String> measurements, double refinement) {
        int exact = indices.size();
        for (String name : exact > FEW_STRATA ? measurements : List.<String>of()) {
            double[] numbers = catalog.members.stream()
                    .mapToDouble(member -> number(member.animal().covariates().get(name)))
                    .toArray();
            long distinct = Arrays.stream(numbers).distinct().count();
            if (distinct > Knots.CHECKED) {
                Knots candidate = new Knots(numbers, refinement);
                if (distinct > (long) LEAST_SAVING * candidate.occupied()) {
                    knots.put(name, candidate);
                }
            }
        }
        if (knots.size() > MOST_INTERPOLATED) {
            knots.clear();
        } else if (!knots.isEmpty()) {
            findValues();
            if (LEAST_SAVING * indices.size() > exact) {
                knots.clear();
                findValues();
            }
        }
    }

    private static double number(@Nullable Covariate value) {
        return value instanceof Covariate.Numeric numeric ? numeric.value() : Double.NaN;
    }

    /** The values that stand for an animal's own, with so many knots of each measurement. */
    private List<Part> parts(Animal animal, int count) {
        List<Covariate> own = valuesOf(animal);
        if (!knots.isEmpty()) {
            // Alone in a stratum, each animal would pass on to its never-seen likes when it was not looked for.
            own.add(new Covariate.Level(IntStream.rangeClosed(0, catalog.last)
                    .filter(t -> !animal.history().isSampled(t))
                    .boxed()
                    .toList()
                    .toString()));
        }
        List<Part> parts = List.of(new Part(own, 1, 1));
        for (Map.Entry<String, Knots> each : knots.entrySet()) {
            int column = columns.indexOf(each.getKey());
            List<Knots.Part> around = each.getValue().around(number(own.get(column)), count);
            parts = parts.stream()
                    .flatMap(part -> around.stream().map(knot -> {
                        List<Covariate> moved = new ArrayList<>(part.values());
                        moved.set(column, new Covariate.Numeric(knot.knot()));
                        return new Part(moved, part.weight() * knot.weight(), part.nearness() * knot.nearness());
                    }))
                    .toList();
        }
        return parts;
    }

    /** A catalogued animal's, with so many knots of each measurement. */
    List<Share> sharesOf(int member, int count) {
        Animal animal = catalog.members.get(member).animal();
        if (knots.isEmpty()) {
            return wholes.get(size() == 1 ? 0 : indices.getOrDefault(valuesOf(animal), 0));
        }
        List<Share> shares = new ArrayList<>();
        double from = 0;
        for (Part part : parts(animal, count)) {
            shares.add(new Share(indices.getOrDefault(part.values(), 0), part.weight(), from, from + part.nearness()));
            from += part.nearness();
        }
        return shares;
    }

    /** An animal with the stratum's values of the measurements. */
    Animal placed(Animal animal, int stratum) {
        if (knots.isEmpty()) {
            return animal;
        }
        Map<String, Covariate> covariates = new HashMap<>(animal.covariates());
        knots.keySet().forEach(name -> covariates.put(name, value(stratum, name)));
        return animal.withCovariates(covariates);
    }

    /** How common a {@link #placed} animal's values of these variables are. */
    double frequency(Animal placed, Set<String> variables) {
        double frequency = 1;
        for (Map.Entry<String, Knots> each : knots.entrySet()) {
            frequency *= variables.contains(each.getKey())
                    ? each.getValue().animalsAt(number(placed.covariates().get(each.getKey())))
                    : 1;
        }
        return frequency;
    }

    private static int compare(List<Covariate> first, List<Covariate> second) {
        int order = 0;
        for (int i = 0; i < first.size() && order == 0; i++) {
            order = first.get(i).equals(second.get(i)) ? 0 : Levels.ORDER.compare(first.get(i), second.get(i));
        }
        return order;
    }

    private List<Covariate> valuesOf(Animal animal) {
        List<Covariate> found = new ArrayList<>(columns.size());
        for (String name : columns) {
            Covariate value = animal.covariates().get(name);
            if (value == null) {
                throw new BadInputException(animal.name() + " has no value of '" + name + "', which the model uses."
                        + " Give it one, or drop such animals with a filter.");
            }
            found.add(value);
        }
        return found;
    }

    int size() {
        return values.size();
    }

    /** One of its animals. */
    Animal example(int stratum) {
        return placed(examples[stratum], stratum);
    }

    private Covariate value(int stratum, String name) {
        return values.get(stratum).get(columns.indexOf(name));
    }

    String label(int stratum) {
        return values.get(stratum).stream().map(Covariate::text).collect(Collectors.joining(","));
    }

    /** True if a covariate in use is a measurement or changes with time, so that strata are no fixed set of groups. */
    boolean isContinuous() {
        return factors.size() < names.size() && size() > 1;
    }

    /** True if any animal of the stratum could have been seen. Its never-seen animals then could, too. */
    boolean isSampled(int stratum, int occasion) {
        return sampled[stratum][occasion];
    }

    /** The groups whose numbers are reported: the levels of each factor that has a few. */
    List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (String factor : factors) {
            Map<String, BitSet> levels = new LinkedHashMap<>();
            for (int stratum = 0; stratum < size(); stratum++) {
                levels.computeIfAbsent(value(stratum, factor).text(), level -> new BitSet())
                        .set(stratum);
            }
            if (levels.size() > 1 && levels.size() <= MOST_GROUPS_COUNTED) {
                levels.forEach((level, strata) -> groups.add(new Group(factor, level, strata)));
            }
        }
        return groups;
    }
}
