package org.resight.model.multievent.calves;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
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

/** Takes the calves from adults who were seen with one too seldom to be sure that it was theirs. */
@Component(service = Filter.class)
public final class FalseAssociationsFilter implements Filter {
    private static final Option<Integer> SURVEYS = Option.integer(
                    "surveys",
                    1,
                    1000,
                    "An adult keeps her calves if she was seen with one on at least so many survey days.")
            .withDefault(2);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "false-associations",
                "1.0.0",
                "Removes the calves of adults who were seen with one on a single survey only.",
                MotherCalfModel.CITATION);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SURVEYS);
    }

    @Override
    public Dataset apply(Dataset data, Options options, Findings findings) {
        List<Animal> animals = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        long all = 0;
        long removed = 0;
        for (Animal animal : data.animals()) {
            long surveys = surveysWithCalf(animal, data);
            all += surveys;
            if (surveys > 0 && surveys < options.get(SURVEYS)) {
                removed += surveys;
                changed.add(animal.id());
                animals.add(withoutCalves(animal, data));
            } else {
                animals.add(animal);
            }
        }
        if (data.animals().stream().allMatch(animal -> animal.encounters().isEmpty())) {
            findings.add(Finding.warning(
                    "surveys-unknown",
                    "The data have no dates, so false-associations counts each occasion as one survey. That also removes"
                            + " calves that were seen on several days of a single season."));
        }
        findings.add(Finding.note(
                        "false-associations",
                        "Removed the calves of " + Words.count(changed.size(), "adult") + ": " + removed + " of "
                                + Words.count(all, "sighting")
                                + " with a calf. Some may have been true, so compare this"
                                + " fit with one of all the data.")
                .about(changed));
        return data.withAnimals(animals);
    }

    private static long surveysWithCalf(Animal animal, Dataset data) {
        if (animal.encounters().isEmpty()) {
            return animal.history()
                    .seenOccasions()
                    .filter(t -> !animal.history().event(t).equals(CalfEvents.alone(data)))
                    .count();
        }
        return animal.encounters().stream()
                .filter(encounter -> SurveyRecords.hasCalf(encounter)
                        && SurveyRecords.occasionOf(encounter, animal, data).isPresent())
                .map(Encounter::date)
                .distinct()
                .count();
    }

    private static Animal withoutCalves(Animal animal, Dataset data) {
        List<String> events = new ArrayList<>(animal.history().events());
        animal.history().seenOccasions().forEach(t -> events.set(t, CalfEvents.alone(data)));
        return animal.withHistory(new CaptureHistory(events))
                .withEncounters(animal.encounters().stream()
                        .map(each -> new Encounter(each.date(), each.year(), ""))
                        .toList());
    }
}
