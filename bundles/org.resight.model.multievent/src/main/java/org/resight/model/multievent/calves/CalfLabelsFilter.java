package org.resight.model.multievent.calves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.data.Filter;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** Makes the events of the mother-calf model from dated survey records with calf labels. */
@Component(service = Filter.class)
public final class CalfLabelsFilter implements Filter {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "calf-labels",
                "1.0.0",
                "Pools the calf labels of each season's surveys into one event for the mother-calf model.",
                MotherCalfModel.CITATION);
    }

    @Override
    public List<Option<?>> options() {
        return Rules.OPTIONS;
    }

    @Override
    public Dataset apply(Dataset data, Options options, Findings findings) {
        if (data.animals().stream().allMatch(animal -> animal.encounters().isEmpty())) {
            throw new BadInputException(
                    "calf-labels needs dated sightings with a column of labels, under data.sightings.");
        }
        Rules rules = Rules.of(options);
        CalfEvents events = new CalfEvents(rules);
        SeasonLabels season = new SeasonLabels(rules, events);
        Map<Set<List<Integer>>, SeasonLabels.Pooled> known = new HashMap<>();
        List<String> doubtful = new ArrayList<>();
        Set<String> doubtfulYears = new TreeSet<>();
        List<Animal> animals = new ArrayList<>();
        for (Animal animal : data.animals()) {
            List<String> history = new ArrayList<>(animal.history().events());
            records(animal, data, rules, events).forEach((occasion, records) -> {
                SeasonLabels.Pooled pooled = known.computeIfAbsent(records, season::pool);
                history.set(
                        occasion, pooled.labels().isEmpty() ? CalfEvents.alone(data) : events.nameOf(pooled.labels()));
                if (!pooled.consistent()) {
                    doubtful.add(animal.id());
                    doubtfulYears.add(data.occasions().get(occasion).label());
                }
            });
            animals.add(animal.withHistory(new CaptureHistory(history)));
        }
        if (!doubtful.isEmpty()) {
            findings.add(Finding.warning(
                            "calf-labels-conflict",
                            "In " + Words.count(doubtful.size(), "case") + " (" + Words.some(doubtfulYears, 10)
                                    + "), no calf"
                                    + " or pair of calves could have all the labels that an adult has in one season. They"
                                    + " were widened until they fit: check those records.")
                    .about(doubtful.stream().distinct().toList()));
        }
        return data.withAnimals(animals);
    }

    /** The labels of each record, by occasion. */
    private static Map<Integer, Set<List<Integer>>> records(
            Animal animal, Dataset data, Rules rules, CalfEvents events) {
        Map<Integer, Set<List<Integer>>> records = new TreeMap<>();
        for (Encounter encounter : animal.encounters()) {
            SurveyRecords.occasionOf(encounter, animal, data).ifPresent(occasion -> {
                try {
                    records.computeIfAbsent(occasion, key -> new LinkedHashSet<>())
                            .add(events.labelsIn(encounter.label()));
                } catch (BadInputException e) {
                    throw new BadInputException(
                                    "found the label '" + encounter.label()
                                            + "', but it must be empty for an adult alone, or"
                                            + " hold one of these for each calf: "
                                            + String.join(", ", rules.labels().columns()) + ".",
                                    e)
                            .in(animal.name() + ", " + encounter.date());
                }
            });
        }
        return records;
    }
}
