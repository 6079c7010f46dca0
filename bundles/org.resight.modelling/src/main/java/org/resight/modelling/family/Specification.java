package org.resight.modelling.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.plugin.Options;
import org.resight.modelling.frame.Ages;
import org.resight.modelling.frame.Levels;
import org.resight.modelling.frame.Period;
import org.resight.modelling.frame.RateRows;
import org.resight.modelling.frame.Terms;
import org.resight.modelling.frame.Timeline;
import org.resight.modelling.results.Estimability;
import org.resight.modelling.results.Releases;
import org.resight.modelling.results.UnusedData;
import org.resight.numerics.formula.Formula;
import org.resight.numerics.formula.Rate;
import org.resight.numerics.parameter.ParameterBuilder;

/** A family's data and options, read and checked: its animals, its terms, and a formula for each rate. */
final class Specification {
    /** One rate with its formula. */
    record Stated(DeclaredRate declared, Formula formula, RateRows rows, Period period) {}

    /** Animals that no formula tells apart and that have one history. */
    record Alike(Animal animal, int count) {}

    final Family family;
    final Dataset whole;
    final Options options;
    final ParameterBuilder builder;

    /** The animals that were seen. */
    final Dataset data;

    final List<String> states;
    final Terms terms;
    final Deaths deaths;
    final double[] lossRates;
    final Map<DeclaredRate, Stated> rates = new LinkedHashMap<>();
    final Set<String> variables = new LinkedHashSet<>();
    final Heterogeneity heterogeneity;
    final List<Alike> distinct = new ArrayList<>();

    /** The place in {@link #distinct} of each animal of the whole dataset; -1 if it was never seen. */
    final int[] distinctOf;

    /** The parameters that the family has added, by name. */
    final Map<String, Integer> slots = new ConcurrentHashMap<>();

    /** {@code refinement} makes the grid of individual effects finer than the options ask. */
    Specification(
            Family family, Dataset whole, Options options, boolean hasPriors, double refinement, Findings findings) {
        this.family = family;
        this.whole = whole;
        this.options = options;
        builder = new ParameterBuilder(options, hasPriors);
        data = seen(whole, findings);
        states = codes(data);
        if (!family.usesStates()) {
            UnusedData.ofStates(states, findings);
        }
        deaths = Deaths.of(data);
        lossRates = Releases.lossRates(data);
        Timeline timeline = timeline(family, data);
        terms = new Terms(timeline, data, Ages.of(options), family.followsUnmarked(), Set.of());
        List<DeclaredRate> used = family.ratesInUse(options);
        for (DeclaredRate rate : family.rates()) {
            if (used.contains(rate)) {
                state(rate, findings);
            } else if (options.find(rate.option()).isPresent()) {
                findings.add(Finding.note(
                        "formula-unused",
                        "With these options the model has no " + rate.name() + ", so its formula is ignored."));
            }
        }
        heterogeneity = new Heterogeneity(this, refinement * options.get(Family.GRID_REFINEMENT));
        distinctOf = findDistinct();
    }

    private static Dataset seen(Dataset whole, Findings findings) {
        if (!whole.animals().isEmpty() && whole.animalsSeen() == whole.animals().size()) {
            return whole;
        }
        Map<Boolean, List<Animal>> seen = whole.animals().stream()
                .collect(Collectors.partitioningBy(
                        animal -> animal.history().firstSeen().isPresent()));
        List<String> unseen =
                seen.getOrDefault(false, List.of()).stream().map(Animal::id).toList();
        if (unseen.size() == whole.animals().size()) {
            throw new BadInputException("no animal was ever seen, so there is nothing to fit.");
        }

        findings.add(Finding.note(
                        "animals-left-out",
                        "The model leaves out " + Words.count(unseen.size(), "animal") + " with no sighting.")
                .about(unseen));
        return whole.withAnimals(seen.getOrDefault(true, List.of()));
    }

    private static List<String> codes(Dataset data) {
        return data.sightingCodes().stream()
                .map(Covariate.Level::new)
                .sorted(Levels.ORDER)
                .map(Covariate::text)
                .toList();
    }

    private static Timeline timeline(Family family, Dataset data) {
        if (family.usesDeaths()) {
            if (Deaths.of(data).intervals() == 0) {
                throw new BadInputException("the model " + family.id() + " needs deaths, but these data record none.");
            }
            return Timeline.ofDeaths(data.occasions());
        }
        if (data.occasions().size() < 2) {
            throw new BadInputException(
                    "the data have 1 occasion, but the model " + family.id() + " needs at least 2.");
        }
        return family.usesSessions() ? Timeline.ofSessions(data.occasions()) : Timeline.of(data.occasions());
    }

    private void state(DeclaredRate declared, Findings findings) {
        String path = options.pathOf(declared.option());
        Formula formula;
        try {
            formula = Formula.parse(options.find(declared.option()).orElse(declared.usualFormula()));
        } catch (BadInputException e) {
            throw e.in(path);
        }
        Map<String, List<String>> levels = new LinkedHashMap<>();
        if (declared.kind == DeclaredRate.Kind.MOVES) {
            levels.put(Terms.FROM, states);
            levels.put(Terms.TO, states);
        } else if (declared.byState) {
            levels.put(Terms.STATE, states);
        }
        Rate rate = new Rate(
                declared.name(), formula.withoutRandomEffect(Terms.INDIVIDUAL), path, builder, declared.link(), levels);
        Period period = declared.perUnitTime
                ? Period.of(terms.timeline(), declared.name(), options, builder.hasPriors())
                : Period.UNIT;
        period.report(declared.name(), terms.timeline(), findings);
        rates.put(
                declared,
                new Stated(declared, formula, new RateRows(rate, path, terms, declared.timing, levels), period));
        variables.addAll(rate.variables());
        Estimability.ofLevels(data, terms, declared.name(), formula, findings);
    }

    /** The variables that tell animals apart. Their numbers are reported by group, whether or not a formula uses it. */
    private Set<String> told() {
        Set<String> told = new LinkedHashSet<>(variables);
        told.addAll(Group.asked(this));
        return told;
    }

    private List<Object> key(Animal animal, Set<String> told) {
        List<Object> key = terms.traits(animal, told);
        key.addAll(List.of(animal.history(), animal.lostOnCapture(), deaths.interval(animal)));
        return key;
    }

    /** The places in {@link #distinct}, in groups that differ in nothing but these variables. */
    List<List<Integer>> alikeBut(Set<String> ignored) {
        Set<String> told = told();
        told.removeAll(ignored);
        told.addAll(Group.asked(this));
        Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < distinct.size(); i++) {
            groups.computeIfAbsent(key(distinct.get(i).animal(), told), key -> new ArrayList<>())
                    .add(i);
        }
        return List.copyOf(groups.values());
    }

    private int[] findDistinct() {
        Set<String> told = told();
        Map<List<Object>, Integer> numbers = new HashMap<>();
        int[] places = new int[whole.animals().size()];
        int[] done = {0};
        whole.forEachRun((animal, count) -> {
            int place = numbers.computeIfAbsent(
                    key(animal, told), key -> animal.history().firstSeen().isPresent() ? distinct.size() : -1);
            if (place == distinct.size()) {
                distinct.add(new Alike(animal, count));
            } else if (place >= 0) {
                distinct.set(
                        place,
                        new Alike(
                                distinct.get(place).animal(),
                                distinct.get(place).count() + count));
            }
            Arrays.fill(places, done[0], done[0] + count, place);
            done[0] += count;
        });
        return places;
    }

    Stated stated(DeclaredRate rate) {
        Stated stated = rates.get(rate);
        if (stated == null) {
            throw new IllegalArgumentException("the rate " + rate.name() + " is not among those in use");
        }
        return stated;
    }

    BadInputException invalid(DeclaredRate rate, String why) {
        return options.invalid(rate.option(), why);
    }
}
