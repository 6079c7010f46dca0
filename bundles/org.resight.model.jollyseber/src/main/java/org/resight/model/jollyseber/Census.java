package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.resight.api.model.Quantities;
import org.resight.api.model.Range;
import org.resight.api.model.Variable;
import org.resight.model.jollyseber.Strata.Group;
import org.resight.model.jollyseber.Structure.Kind;
import org.resight.numerics.formula.Link;

/** The variables that a fit reports. A posterior counts drawn lives, and a likelihood their means. For one thread. */
final class Census implements Quantities {
    static final String N = "N";
    static final String FEMALES = "N_female";
    static final String MALES = "N_male";
    static final String PROVEN = "N_proven_female";
    static final String ENTRIES = "entries";
    static final String DEATHS = "deaths";
    static final String GROWTH = "growth";
    static final String EVER = "N_super";

    /** Of the variables that are not just any positive number. */
    final Map<String, Range> ranges = new HashMap<>();

    private final Specification model;
    private final LifeDraws draws;
    private final LifeCounts counted;
    private final LifeMeans means;
    private final Unseen unseen;
    private final List<Kind> uncertain = new ArrayList<>();
    private final Tally certain;
    private final Tally tally;
    private final List<Variable> variables;
    private final List<ToDoubleFunction<double[]>> derived = new ArrayList<>();
    private final Map<String, ToDoubleFunction<Tally>> counts = new HashMap<>();

    Census(Specification model, Structure structure, Density density, RateVariables rates) {
        this.model = model;
        draws = new LifeDraws(model, structure, density);
        means = new LifeMeans(model, structure, density);
        unseen = density.unseen;
        tally = new Tally(model);
        variables = new ArrayList<>(model.parameters.variables());
        for (Kind kind : structure.catalogued) {
            if (LifeDraws.isCertain(kind)) {
                Life life = kind.lives().get(0);
                double animals = (double)
                        kind.shares().stream().filter(share -> share.holds(0)).count();
                tally.lived(kind, life, life.entered(0), life.last(), animals);
            } else {
                uncertain.add(kind);
            }
        }
        counted = new LifeCounts(model, structure, density, draws, uncertain, tally);
        certain = new Tally(model);
        certain.set(tally);
        rates.values.stream()
                .filter(each -> each.role() == Variable.Role.PARAMETER)
                .forEach(this::addRate);
        addCounts(model.catalog, model.strata.groups());
        rates.values.stream()
                .filter(each -> each.role() != Variable.Role.PARAMETER)
                .forEach(this::addRate);
    }

    static String ofGroup(Group group, String occasion) {
        return Variable.indexed("N_" + group.covariate(), group.level() + "," + occasion);
    }

    private void addRate(RateVariables.Value value) {
        add(value.output().variable(), value.role(), value::at);
        ranges.put(value.output().variable(), value.kind().link() == Link.LOG ? Range.POSITIVE : Range.PROBABILITY);
    }

    private void addCounts(Catalog catalog, List<Group> groups) {
        addSeries(0, Tally.ALL, label -> Variable.indexed(N, label));
        if (catalog.sexed) {
            addSeries(0, Tally.SEXES + Profiles.FEMALE, label -> Variable.indexed(FEMALES, label));
            addSeries(0, Tally.SEXES + Profiles.MALE, label -> Variable.indexed(MALES, label));
        }
        if (catalog.members.stream().anyMatch(member -> catalog.provenFrom(member) <= catalog.last)) {
            addSeries(0, Tally.PROVEN, label -> Variable.indexed(PROVEN, label));
        }
        for (int row = 0; row < groups.size(); row++) {
            Group group = groups.get(row);
            addSeries(0, Tally.GROUPS + row, label -> ofGroup(group, label));
        }
        addSeries(1, Tally.ENTRIES, label -> Variable.indexed(ENTRIES, label));
        addSeries(1, Tally.DEATHS, label -> Variable.indexed(DEATHS, label));
        int[] known = catalog.knownAlive(member -> true);
        double[] alive = tally.rows[Tally.ALL];
        for (int t = 0; t <= catalog.last; t++) {
            int now = t;
            ranges.put(Variable.indexed(N, catalog.label(t)), new Range(known[t], Double.POSITIVE_INFINITY));
            // Where nobody is known alive, N can be 0 and growth from it has no meaning.
            if (t > 0 && known[t - 1] > 0) {
                add(
                        Variable.indexed(GROWTH, catalog.label(t)),
                        Variable.Role.DERIVED,
                        values -> alive[now] / alive[now - 1]);
            }
        }
        add(
                EVER,
                Variable.Role.COUNT,
                values -> Arrays.stream(tally.rows[Tally.ENTRIES]).sum());
        ranges.put(EVER, new Range(catalog.members.size(), Double.POSITIVE_INFINITY));
    }

    private void addSeries(int from, int row, UnaryOperator<String> name) {
        for (int t = from; t <= model.catalog.last; t++) {
            int occasion = t;
            String variable = name.apply(model.catalog.label(t));
            add(variable, Variable.Role.COUNT, values -> tally.rows[row][occasion]);
            counts.put(variable, any -> any.rows[row][occasion]);
        }
    }

    private void add(String name, Variable.Role role, ToDoubleFunction<double[]> ofParameters) {
        variables.add(new Variable(name, role));
        derived.add(ofParameters);
    }

    /** The parameters, in the order of their slots, and then all that follows from them. */
    List<Variable> variables() {
        return List.copyOf(variables);
    }

    @Override
    public void draw(double[] position, RandomGenerator random, double[] values) {
        double[] parameters = draws.set(position);
        tally.set(certain);
        if (model.hasPriors) {
            counted.count(random);
        } else {
            uncertain.forEach(kind -> means.countCatalogued(kind, kind.animals(), tally));
            means.countUnseen(tally);
        }
        tally.sum();
        System.arraycopy(parameters, 0, values, 0, parameters.length);
        for (int i = 0; i < derived.size(); i++) {
            values[parameters.length + i] = derived.get(i).applyAsDouble(parameters);
        }
    }

    /** For a likelihood: the variance that each count would have if the parameters were known. */
    Map<String, Double> variances(double[] position) {
        draws.set(position);
        Tally variances = means.variances(model);
        Map<String, Double> byName = new HashMap<>(Map.of(EVER, unseen.expectedEntered()));
        counts.forEach((variable, count) -> byName.put(variable, count.applyAsDouble(variances)));
        return byName;
    }
}
