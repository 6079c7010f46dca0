package org.resight.workflow.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.audit.Candidates.Candidate;
import org.resight.api.data.Dataset;
import org.resight.api.data.StudyKind;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.assessment.Tree;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.Plugins;

/**
 * The model that is an even mixture of other models' posteriors. It is no installed plugin, since what it needs of the
 * data and which code it runs depend on its members.
 */
public final class Ensemble implements Model {
    private static final String ID = "ensemble";
    /** Ends the title of an ensemble's run, where those of its members have their names. */
    public static final String TITLE_END = ": " + ID;

    private static final String NAME = "name";
    private static final String TYPE = "type";
    private static final Option<Object> MEMBERS = Option.tree(
                    "members", "The models to pool, each with its name, its type and its options.")
            .required();

    private final Map<String, Configured<Model>> members;

    private Ensemble(Map<String, Configured<Model>> members) {
        this.members = members;
    }

    static boolean isOne(String type) {
        return type.equals(ID);
    }

    /** The {@code model} section of these members' ensemble. */
    public static Map<String, Object> section(List<Candidate> members) {
        return Map.of(
                TYPE,
                ID,
                MEMBERS.key(),
                members.stream()
                        .map(member -> item(member.name(), Step.of(member.model(), "model")))
                        .toList());
    }

    private static Map<String, Object> item(String name, Step model) {
        Map<String, Object> item = new LinkedHashMap<>();
        item.put(NAME, name);
        item.put(TYPE, model.type());
        item.putAll(model.options());
        return item;
    }

    /** An ensemble's section with each member changed. A member's name stands among its options. */
    static Step changingMembers(Step ensemble, UnaryOperator<Step> change) {
        Map<String, Object> options = new LinkedHashMap<>(ensemble.options());
        List<Object> members = new ArrayList<>();
        for (Object written : Tree.list(options.get(MEMBERS.key()))) {
            Step member = change.apply(Step.of(written, pathOfMember(members.size())));
            members.add(item(Integer.toString(members.size() + 1), member));
        }
        options.put(MEMBERS.key(), members);
        return new Step(ID, options);
    }

    private static String pathOfMember(int index) {
        return "model.members." + (index + 1);
    }

    static Configured<Model> configured(Plugins plugins, Step step) {
        return Configured.of(of(plugins, step), "model", step.options(), List.of(TYPE));
    }

    private static Ensemble of(Plugins plugins, Step step) {
        Map<String, Configured<Model>> members = new LinkedHashMap<>();
        for (Object item : Tree.list(step.options().get(MEMBERS.key()))) {
            String path = pathOfMember(members.size());
            Step written = Step.of(item, path);
            Map<String, Object> options = new LinkedHashMap<>(written.options());
            String name = String.valueOf(Objects.requireNonNullElse(options.remove(NAME), members.size() + 1));
            if (isOne(written.type()) || members.containsKey(name)) {
                throw new BadInputException("a member needs a name of its own, and cannot be an ensemble.").in(path);
            }
            try {
                members.put(name, Plan.model(plugins, new Step(written.type(), options)));
            } catch (BadInputException e) {
                throw e.in(path);
            }
        }
        if (members.size() < 2) {
            throw new BadInputException(
                    "an ensemble needs two or more models, but has " + members.size() + ". Add another.");
        }
        return new Ensemble(members);
    }

    /** The assessment, or for an ensemble, that of the member for which the data are read. */
    public static Assessment forReading(Plugins plugins, Assessment assessment) {
        if (!isOne(assessment.model().type())) {
            return assessment;
        }
        Step reader = new Step(of(plugins, assessment.model()).reader().id(), Map.of());
        return assessment.varied(assessment.title(), assessment.delayedMarking(), assessment.filters(), reader);
    }

    private Model reader() {
        List<Model> models = members.values().stream().map(Configured::plugin).toList();
        return models.stream().filter(Model::assumesDelayedMarking).findFirst().orElse(models.get(0));
    }

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                ID,
                "1",
                "An even mixture of the posteriors of several models.",
                members.values().stream()
                        .flatMap(member ->
                                member.plugin().descriptor().citation().lines())
                        .distinct()
                        .collect(Collectors.joining("\n")));
    }

    @Override
    public List<Option<?>> options() {
        boolean namesAnimals = members.values().stream()
                .anyMatch(member -> member.plugin().options().stream()
                        .anyMatch(option -> option.isConfidential()
                                && member.options().asMap().containsKey(option.key())));
        return List.of(namesAnimals ? MEMBERS.confidential() : MEMBERS);
    }

    @Override
    public boolean usesDeaths() {
        return reader().usesDeaths();
    }

    @Override
    public boolean usesSessions() {
        return reader().usesSessions();
    }

    @Override
    public Set<StudyKind> suits() {
        return reader().suits();
    }

    @Override
    public Posterior posterior(Dataset data, Options options, Findings findings) {
        List<Member> bound = new ArrayList<>();
        members.forEach((name, model) -> {
            if (model.plugin().usesDeaths() != usesDeaths() || model.plugin().usesSessions() != usesSessions()) {
                throw new BadInputException(
                        "the models " + reader().id() + " and " + model.plugin().id()
                                + " do not use the same deaths and sessions, so their estimates cannot be pooled.");
            }
            bound.add(Member.of(name, model, data));
        });
        Member.merge(bound, bound.stream().map(Member::findings).toList(), findings);
        List<Map<String, Object>> items =
                bound.stream().map(member -> item(member.name(), member.step())).toList();
        return new PooledPosterior(bound, Map.of(MEMBERS.key(), items));
    }
}
