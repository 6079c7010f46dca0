package org.resight.model.multievent;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.data.Dataset;
import org.resight.api.model.Simulation;
import org.resight.api.model.Simulator;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.model.multievent.definition.Definition;
import org.resight.model.multievent.definition.LayoutOptions;
import org.resight.model.multievent.engine.Choices;
import org.resight.model.multievent.engine.Population;

/** Simulates histories from a multievent model that the user writes out. */
@Component(service = Simulator.class)
public final class MultieventSimulator implements Simulator {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                MultieventModel.ID,
                "1.0.0",
                "Histories from a multievent model whose states, events and matrices you define.",
                MultieventModel.CITATION);
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(Population.OPTIONS, LayoutOptions.ALL, List.<Option<?>>of(MultieventModel.DERIVED))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Simulation simulate(Options options, RandomGenerator random) {
        Definition.Layout layout = LayoutOptions.read(options);
        Set<String> declared = new LinkedHashSet<>(
                options.find(Population.VALUES).orElse(Map.of()).keySet());
        declared.removeIf(name -> name.startsWith(Definition.INITIAL + "["));
        LayoutOptions.checkDeclared(layout, declared, options.pathOf(Population.VALUES));
        MultieventModel.checkUnseen(layout.events(), Dataset.EMPTY, options);
        Population population =
                new Population(MultieventModel.define(layout, declared, options), Map.of(), options, random);
        Map<String, Object> model = new LinkedHashMap<>(Map.of("type", MultieventModel.ID));
        LayoutOptions.ALL.forEach(option -> options.find(option).ifPresent(value -> model.put(option.key(), value)));
        Map<String, String> formulas = new LinkedHashMap<>();
        declared.forEach(name -> formulas.put(name, population.formulas().getOrDefault(name, "~ 1")));
        model.put(Choices.PARAMETERS.key(), formulas);
        options.find(MultieventModel.DERIVED).ifPresent(derived -> model.put(MultieventModel.DERIVED.key(), derived));
        return new Simulation(population.dataset(population.drawHistories()), population.truth(), model);
    }
}
