package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.resight.api.Findings;
import org.resight.api.data.Occasion;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Fit;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Range;
import org.resight.api.model.Replicator;
import org.resight.api.model.Variable;
import org.resight.model.jollyseber.kernel.Quadrature;
import org.resight.modelling.frame.Terms;
import org.resight.modelling.results.Answers;
import org.resight.modelling.results.Estimability;
import org.resight.modelling.results.GridCheck;
import org.resight.modelling.results.ModelPosterior;
import org.resight.modelling.results.Output;
import org.resight.modelling.results.RateReport;
import org.resight.numerics.parameter.Parameters;

/** Either Jolly-Seber model, bound to its data. */
final class JollySeberPosterior extends ModelPosterior {
    final Specification model;
    final Structure structure;
    final Quadrature quadrature;
    final RateVariables rates;

    private final Map<String, Range> ranges;
    private final List<Variable> variables;
    private @Nullable Structure apart;
    /** The counts' variances at the position last asked for, since all are found together. */
    private Map<String, Double> variances = Map.of();

    private double[] variancesAt = {};

    JollySeberPosterior(Specification model) {
        this.model = model;
        structure = new Structure(model, Structure.Common.SHARED, Knots.USED);
        Quadrature lifelong = model.rates.hasIndividualEffect()
                ? Quadrature.of(
                        model.catalog.informations(),
                        structure.graph.rows(),
                        model.options.get(ModelOptions.GRID_REFINEMENT))
                : Quadrature.POINT;
        quadrature = model.rates.has(ModelOptions.PERSISTENCE) ? lifelong.forSpells() : lifelong;
        rates = new RateVariables(model);
        Census census = new Census(model, structure, new Density(model, structure, quadrature), rates);
        variables = census.variables();
        ranges = census.ranges;
    }

    @Override
    protected Parameters parameters() {
        return model.parameters;
    }

    @Override
    protected ModelPosterior withoutPriors() {
        return model.hasPriors
                ? new JollySeberPosterior(
                        new Specification(model.data, model.options, model.entries, false, Findings.IGNORED))
                : this;
    }

    @Override
    public Density density() {
        return density(quadrature);
    }

    Density density(Quadrature rule) {
        return new Density(model, structure, rule);
    }

    @Override
    protected synchronized AnimalLikelihoods pointwise() {
        if (apart == null) {
            apart = new Structure(model, Structure.Common.APART, Knots.USED);
        }
        return new AnimalLikelihoods(model, apart, quadrature);
    }

    @Override
    protected UnaryOperator<double[]> exhaustiveSummary() {
        return pointwise()::withCatalogue;
    }

    /** All sightings, as for MARK's POPAN. */
    @Override
    protected double sampleSize() {
        return Arrays.stream(model.data.seenByOccasion()).sum();
    }

    @Override
    protected String basis() {
        return "each animal's whole record in a Jolly-Seber model, given that it is in the catalogue"
                + (model.rates.has(ModelOptions.RECOVERY) ? ", and whether its death was found" : "")
                + (model.rates.has(ModelOptions.KNOWN_AGE) ? ", and whether its age is known" : "");
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    protected Range range(String variable) {
        return ranges.getOrDefault(variable, Range.POSITIVE);
    }

    @Override
    protected synchronized double residualVariance(String variable, double[] position) {
        if (!Arrays.equals(position, variancesAt)) {
            variances = quantities().variances(position);
            variancesAt = position.clone();
        }
        return variances.getOrDefault(variable, 0.0);
    }

    @Override
    public Census quantities() {
        return new Census(model, structure, density(), rates);
    }

    @Override
    public Optional<MarginalPrior> prior(String variable) {
        return model.entry.hasJointPrior() && variable.startsWith(FreeEntry.GAMMA + "[")
                ? Optional.empty()
                : model.rates.period.prior(ModelOptions.SURVIVAL.key(), variable, model.parameters);
    }

    @Override
    public double jointLogPrior(double[] draw) {
        return model.entry instanceof FreeEntry entry && entry.hasJointPrior() ? entry.logPriorOfLogits(draw) : 0;
    }

    @Override
    protected boolean isMinor(String variable) {
        return variable.startsWith(FreeEntry.GAMMA + "[") || variable.startsWith("pi_");
    }

    @Override
    protected Optional<String> whyNotEstimable() {
        return Estimability.ofSightings(model.data, model.options, true);
    }

    @Override
    public List<Section> definition() {
        return List.of(Definition.of(model));
    }

    @Override
    public Optional<Replicator> replicator() {
        // Lives are drawn given the sightings, so other sightings cannot follow where those change survival.
        return model.terms.uses(model.rates.survival.variables(), Terms.OF_HISTORY)
                ? Optional.empty()
                : Optional.of(new Resurvey(this));
    }

    @Override
    public void review(Fit fit, Findings findings) {
        super.review(fit, findings);
        if (whyNotEstimable().isEmpty()) {
            Review.ofRoom(model, fit).ifPresent(findings::add);
            Review.ofEntryPrior(model, fit).ifPresent(findings::add);
        }
        if (model.rates.hasIndividualEffect()) {
            GridCheck.review(density(), density(quadrature.refined()), fit, findings);
        }
        if (!model.strata.knots.isEmpty()) {
            GridCheck.review(
                    "interpolates " + String.join(" and ", model.strata.knots.keySet()),
                    density(),
                    new Density(model, new Structure(model, Structure.Common.SHARED, Knots.CHECKED), quadrature),
                    fit,
                    findings);
        }
    }

    @Override
    protected List<String> answer(Fit fit) {
        return fit.maximum().isPresent()
                ? new MaximumReport(model, rates, fit).headline()
                : Headline.of(new Estimates(model, rates, fit));
    }

    @Override
    public List<Section> describe(Fit fit) {
        List<Section> sections = new ArrayList<>();
        if (fit.maximum().isPresent()) {
            sections.addAll(new MaximumReport(model, rates, fit).sections());
        } else {
            Estimates estimates = new Estimates(model, rates, fit);
            Table everyRate =
                    new RateReport(rates.outputs(), rates, model.terms.timeline(), new Answers(fit)).rates(this::prior);
            sections.addAll(counts(estimates));
            sections.add(RateSection.of(estimates, everyRate));
        }
        sections.add(CatalogSection.of(this, fit));
        sections.removeIf(section -> section.blocks().isEmpty());
        return sections;
    }

    @Override
    public Optional<double[]> chancesOfResighting(Fit fit, List<Occasion> later) {
        return new Forecast(this, later).chances(fit);
    }

    @Override
    public List<String> pooledHeadline(Fit pooled) {
        return Headline.of(new Estimates(model, rates, pooled));
    }

    @Override
    public List<Section> describePooled(Fit pooled) {
        Estimates estimates = new Estimates(model, rates, pooled);
        List<Section> sections = counts(estimates);
        List<Output> shared = rates.outputs().stream()
                .filter(output -> pooled.draws().has(output.variable()))
                .toList();
        if (Stream.of(ModelOptions.SURVIVAL, ModelOptions.SIGHTING)
                .noneMatch(rate -> estimates.classes(rate.key()).isEmpty())) {
            sections.add(RateSection.of(
                    estimates,
                    new RateReport(shared, rates, model.terms.timeline(), new Answers(pooled))
                            .rates(variable -> Optional.empty())));
        }
        return sections;
    }

    private static List<Section> counts(Estimates estimates) {
        List<Section> sections = new ArrayList<>(List.of(AbundanceSection.of(estimates)));
        sections.addAll(TrendSection.of(estimates));
        sections.add(TurnoverSection.of(estimates));
        return sections;
    }

    @Override
    public Optional<Table> describeSpan(Fit fit, String from, String to) {
        return fit.maximum().isPresent()
                ? Optional.empty()
                : Optional.of(
                        Span.of(new Estimates(model, rates, fit), from, to).whole());
    }

    @Override
    public Map<String, Object> chosenOptions() {
        return model.options.find(ModelOptions.AUGMENT).isPresent()
                ? Map.of()
                : Map.of(ModelOptions.AUGMENT.key(), model.augment);
    }
}
