package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.resight.api.Findings;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Fit;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Replicator;
import org.resight.api.model.Variable;
import org.resight.model.jollyseber.kernel.Quadrature;

/** Either Jolly-Seber model, bound to its data. */
final class JollySeberPosterior implements Posterior {
    private final List<Variable> variables;

    final Specification model;
    final Structure structure;
    final Quadrature quadrature;

    JollySeberPosterior(Specification model) {
        this.model = model;
        structure = new Structure(model);
        quadrature = model.individualSd == Specification.NO_SLOT
                ? Quadrature.POINT
                : Quadrature.of(
                        model.catalog.informations(),
                        structure.graph.rows(),
                        model.options.get(ModelOptions.GRID_REFINEMENT));
        variables = new Census(model, structure, new Density(model, structure, quadrature)).variables();
    }

    @Override
    public int dimension() {
        return model.parameters.dimension();
    }

    @Override
    public Density density() {
        return density(quadrature);
    }

    Density density(Quadrature rule) {
        return new Density(model, structure, rule);
    }

    @Override
    public boolean hasGradient() {
        return true;
    }

    @Override
    public double[] start(RandomGenerator random) {
        return model.parameters.start(random);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public Quantities quantities() {
        return new Census(model, structure, density());
    }

    @Override
    public Optional<MarginalPrior> prior(String variable) {
        return model.parameters.prior(variable);
    }

    @Override
    public List<Section> definition() {
        return List.of(Definition.of(model));
    }

    @Override
    public Optional<Replicator> replicator() {
        return Optional.of(new Resurvey(this));
    }

    @Override
    public void review(Fit fit, Findings findings) {
        Review.ofRoom(model, fit).ifPresent(findings::add);
        Review.ofGrid(this, quadrature, fit).ifPresent(findings::add);
        Review.ofBounds(model, fit).ifPresent(findings::add);
    }

    @Override
    public List<String> headline(Fit fit) {
        return Headline.of(new Estimates(model, fit));
    }

    @Override
    public List<Section> describe(Fit fit) {
        Estimates estimates = new Estimates(model, fit);
        RateEstimates rates = new RateEstimates(estimates);
        List<Section> sections = new ArrayList<>();
        sections.add(AbundanceSection.of(estimates));
        sections.add(TrendSection.of(estimates, rates));
        sections.add(TurnoverSection.of(estimates));
        sections.add(RateSection.of(estimates, rates));
        sections.add(CatalogSection.of(this, fit));
        sections.removeIf(section -> section.blocks().isEmpty());
        return sections;
    }

    @Override
    public Optional<Table> describeSpan(Fit fit, String from, String to) {
        Estimates estimates = new Estimates(model, fit);
        return Optional.of(Span.of(estimates, from, to).whole(new RateEstimates(estimates)));
    }

    @Override
    public Map<String, Object> chosenOptions() {
        return model.options.find(ModelOptions.AUGMENT).isPresent()
                ? Map.of()
                : Map.of(ModelOptions.AUGMENT.key(), model.augment);
    }
}
