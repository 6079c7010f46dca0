package org.resight.model.multievent.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.RandomStreams;
import org.resight.api.data.Dataset;
import org.resight.api.document.Block;
import org.resight.api.document.Listing;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.model.DifferentiableLogDensity;
import org.resight.api.model.Fit;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Replicator;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.model.multievent.definition.Definition;
import org.resight.model.multievent.definition.RowCheck;
import org.resight.model.multievent.graph.Tape;
import org.resight.model.multievent.kernel.Likelihood;
import org.resight.numerics.parameter.Parameters;

/** The posterior of a multievent model, conditional on first sightings, with the states summed out. */
public final class MultieventPosterior implements Posterior {
    public static final Option<Boolean> STATE_PROBABILITIES = Option.flag(
                    "state_probabilities", "Also report the probability of each state for each animal and occasion.")
            .withDefault(false);

    /** The options that every model on this engine has. */
    public static final List<Option<?>> OPTIONS =
            List.of(Choices.PARAMETERS, Parameters.PRIORS, Parameters.FIXED, STATE_PROBABILITIES);

    private final Definition definition;
    private final Subject subject;
    private final Dataset seen;
    private final Matrices matrices;
    private final Rates rates;
    private final Histories histories;
    private final Outputs outputs;
    private final Replication replication;
    private final Tape tape;
    private final Likelihood likelihood;
    private final boolean reportsStates;

    /** Binds a definition to data, or throws {@link BadInputException} naming the place where they do not agree. */
    public MultieventPosterior(
            Definition definition, Subject subject, Dataset data, Options options, Findings findings) {
        this.definition = definition;
        this.subject = subject;
        reportsStates = options.get(STATE_PROBABILITIES);
        Choices choices = new Choices(definition, subject, options);
        RowCheck.run(
                definition, name -> subject.perUnitTime().contains(name) ? RowCheck.Range.WHOLE : choices.range(name));
        Map<String, Double> certain = new HashMap<>();
        for (String name : definition.parameters()) {
            choices.fixedValue(name).stream()
                    .filter(value -> value == 0 || value == 1)
                    .forEach(value -> certain.put(name, value));
        }
        matrices = new Matrices(definition, certain);
        matrices.checkInitial(definition);
        seen = data.withAnimals(data.animals().stream()
                .filter(animal -> animal.history().firstSeen().isPresent())
                .toList());
        if (seen.animals().isEmpty()) {
            throw new BadInputException("no animal was ever seen, so there is nothing to fit.");
        }
        rates = new Rates(definition, matrices, choices, seen, findings);
        histories = new Histories(seen, matrices, rates, subject);
        outputs = new Outputs(definition, rates, seen.labels());
        tape = new Tape(rates.graph, histories.nodes());
        replication = new Replication(seen, matrices, rates, histories, subject);
        Evaluation trial = new Evaluation(rates, tape);
        trial.at(start(RandomStreams.of(0, "possible histories", 0)));
        histories.checkPossible(trial.nodes, definition.states());
        likelihood = new Likelihood(histories.counted(), histories.sparsity, histories.certain);
        UnusedData.report(seen, rates.variables, findings);
    }

    @Override
    public int dimension() {
        return rates.parameters.dimension();
    }

    @Override
    public boolean hasGradient() {
        return true;
    }

    @Override
    public DifferentiableLogDensity density() {
        Evaluation evaluation = new Evaluation(rates, tape);
        Likelihood.Evaluator evaluator = likelihood.new Evaluator();
        return (position, gradient) -> {
            double logDensity = evaluation.at(position) + evaluator.at(evaluation.nodes, evaluation.nodeSlopes);
            evaluation.pullBack(position, gradient);
            return Double.isFinite(logDensity) ? logDensity : Double.NEGATIVE_INFINITY;
        };
    }

    /** The log density without the priors. */
    public double logLikelihood(double[] position) {
        Evaluation evaluation = new Evaluation(rates, tape);
        evaluation.at(position);
        return likelihood.new Evaluator().at(evaluation.nodes, evaluation.nodeSlopes);
    }

    @Override
    public double[] start(RandomGenerator random) {
        return rates.parameters.start(random);
    }

    @Override
    public List<Variable> variables() {
        return List.copyOf(outputs.variables);
    }

    @Override
    public Quantities quantities() {
        int[] nodes = outputs.nodes();
        Evaluation evaluation = new Evaluation(rates, new Tape(rates.graph, List.of(nodes)));
        return (position, random, values) -> {
            evaluation.at(position);
            for (int i = 0; i < nodes.length; i++) {
                values[i] = evaluation.nodes[nodes[i]];
            }
        };
    }

    @Override
    public Optional<Replicator> replicator() {
        return Optional.of(replication.newReplicator());
    }

    @Override
    public Optional<MarginalPrior> prior(String variable) {
        return rates.prior(variable);
    }

    @Override
    public List<Section> definition() {
        List<Block> blocks = new ArrayList<>(List.of(new Paragraph(subject.assumptions())));
        if (!rates.formulas().isEmpty()) {
            blocks.add(new Paragraph("These follow formulas: on the logit scale, or as logs of their ratio to the rest"
                    + " where several share a row. A transition belongs to the occasion at which it ends."));
            blocks.add(new Listing(rates.formulas()));
        }
        blocks.add(rates.priors());
        List<Section> sections = new ArrayList<>(List.of(new Section("Model", blocks)));
        sections.addAll(definition.sections(subject.observationShown(definition)));
        return sections;
    }

    @Override
    public void review(Fit fit, Findings findings) {
        PriorOverlap.review(fit, this::prior, findings);
        subject.review(() -> states().occupancy(fit), findings);
    }

    @Override
    public List<String> headline(Fit fit) {
        return new RateReport(outputs.estimates, subject, seen.occasions(), fit).headline();
    }

    @Override
    public List<Section> describe(Fit fit) {
        RateReport report = new RateReport(outputs.estimates, subject, seen.occasions(), fit);
        List<Block> blocks = new ArrayList<>(report.blocks(this::prior));
        report.diagram(definition, matrices).ifPresent(blocks::add);
        List<Section> sections = new ArrayList<>(List.of(new Section("Rates", blocks)));
        if (reportsStates) {
            sections.add(Section.of("States of the animals", states().table(fit, seen, definition, subject)));
        }
        return sections;
    }

    private StateProbabilities states() {
        return new StateProbabilities(histories, new Evaluation(rates, tape));
    }
}
