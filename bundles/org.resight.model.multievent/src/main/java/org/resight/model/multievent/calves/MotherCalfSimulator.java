package org.resight.model.multievent.calves;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.model.Simulation;
import org.resight.api.model.Simulator;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.model.multievent.definition.Definition;
import org.resight.model.multievent.engine.Choices;
import org.resight.model.multievent.engine.Population;

/** Simulates adults and their calves. The defaults are those of the simulation study of Himes Boor et al. */
@Component(service = Simulator.class)
public final class MotherCalfSimulator implements Simulator {
    private static final Option<Double> DETECTION = Option.number(
                    "detection",
                    0,
                    1,
                    "The probability of seeing an adult, and of seeing a calf with her, unless values gives it.")
            .withDefault(0.5);
    private static final Option<Double> FALSE_ASSOCIATIONS = Option.number(
                    "false_associations",
                    0,
                    1,
                    "The probability that an adult who is seen alone is recorded with another's calf.")
            .withDefault(0.0);
    private static final Option<Integer> SURVEYS = Option.integer(
                    "surveys",
                    0,
                    20,
                    "The survey days of each season, for dated records. With 0 there are only histories.")
            .withDefault(0);

    private static final String RATES =
            "S_N .93 S_B .96 S_Y .96 phi_C .51 psi_N .07 psi_B .28 gamma .93 alpha_Y .5 alpha_C .05"
                    + " kappa_Y .98 kappa_C .71 omega_A .96 omega_B .67 eta .03 alpha .5 beta .3 kappa .5 omega .3";
    private static final double[] BELUGA_BREEDERS = {
        .003, .061, .041, .008, .005, .006, .005, .009, .004, .004, .006, .006
    };
    private static final double SHARE_OF_BREEDERS = 0.158;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                MotherCalfModel.ID,
                "1.0.0",
                "Known adults with calves whose ages are only labelled.",
                MotherCalfModel.CITATION);
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(Population.OPTIONS, List.<Option<?>>of(DETECTION, FALSE_ASSOCIATIONS, SURVEYS), Rules.OPTIONS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Simulation simulate(Options options, RandomGenerator random) {
        Rules rules = Rules.of(options);
        CalfEvents events = new CalfEvents(rules);
        Population population =
                new Population(CalfSteps.define(rules, events), defaults(rules, options), options, random);
        List<int[]> genuine = population.drawHistories();
        List<int[]> recorded = withFalseCalves(genuine, population, events, options.get(FALSE_ASSOCIATIONS), random);
        Dataset data = population.dataset(recorded);
        if (options.get(SURVEYS) > 0) {
            List<Animal> animals = new ArrayList<>();
            for (int i = 0; i < genuine.size(); i++) {
                Animal animal = data.animals().get(i);
                animals.add(animal.withEncounters(surveys(animal, genuine.get(i), data, options.get(SURVEYS), random)));
            }
            data = data.withAnimals(animals);
        }
        Map<String, Object> model = new LinkedHashMap<>(Map.of("type", MotherCalfModel.ID));
        model.putAll(Rules.given(options));
        if (!population.formulas().isEmpty()) {
            model.put(Choices.PARAMETERS.key(), population.formulas());
        }
        return new Simulation(data, population.truth(), model);
    }

    private static Map<String, Double> defaults(Rules rules, Options options) {
        Map<String, Double> values = new HashMap<>();
        String[] words = RATES.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            values.put(words[i], Double.parseDouble(words[i + 1]));
        }
        CalfNames.detections().forEach(name -> values.put(name, options.get(DETECTION)));
        List<List<Integer>> families = rules.families();
        boolean published = rules.oldestAge() == 4 && rules.calvesAtOnce() == 2 && rules.yearsBetweenBirths() == 2;
        for (int i = 0; i < families.size(); i++) {
            values.put(
                    Variable.indexed(Definition.INITIAL, rules.stateOf(families.get(i))),
                    published ? BELUGA_BREEDERS[i] : SHARE_OF_BREEDERS / families.size());
        }
        return values;
    }

    /**
     * A false calf has the label of a single calf drawn from the genuine sightings. One that would make the history
     * impossible is left out, as whoever prepared the data would have had to do.
     */
    private static List<int[]> withFalseCalves(
            List<int[]> genuine, Population population, CalfEvents events, double rate, RandomGenerator random) {
        int[] calves = genuine.stream()
                .flatMapToInt(Arrays::stream)
                .filter(event ->
                        event > CalfEvents.ALONE && events.calvesOf(event).size() == 1)
                .toArray();
        if (rate == 0 || calves.length == 0) {
            return genuine;
        }
        List<int[]> recorded = genuine.stream().map(int[]::clone).toList();
        for (int[] history : recorded) {
            for (int year = 0; year < history.length; year++) {
                if (history[year] == CalfEvents.ALONE && random.nextDouble() < rate) {
                    history[year] = calves[random.nextInt(calves.length)];
                    history[year] = population.allows(history) ? history[year] : CalfEvents.ALONE;
                }
            }
        }
        return recorded;
    }

    /**
     * An adult who was seen in a season is on one survey with the calves of her event, and on each other one with
     * probability a half. There her own calves are with her again with probability a half, and a false one never.
     */
    private static List<Encounter> surveys(
            Animal animal, int[] genuine, Dataset data, int days, RandomGenerator random) {
        List<Encounter> encounters = new ArrayList<>();
        animal.history().seenOccasions().forEach(occasion -> {
            int year = data.occasions().get(occasion).year();
            String event = animal.history().event(occasion);
            String label = event.equals(CaptureHistory.SEEN) ? "" : event;
            int sure = random.nextInt(days);
            for (int day = 0; day < days; day++) {
                if (day == sure || random.nextBoolean()) {
                    boolean labelled = day == sure || (genuine[occasion] != CalfEvents.ALONE && random.nextBoolean());
                    encounters.add(new Encounter(LocalDate.of(year, 6, 1).plusWeeks(day), year, labelled ? label : ""));
                }
            }
        });
        return encounters;
    }
}
