package org.example.cjs;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.model.LogDensity;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Quantities;
import org.resight.api.model.Variable;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/** Apparent survival and sighting probability, given each animal's first sighting. Priors are uniform. */
@Component(service = Model.class)
public final class CormackJollySeber implements Model {
    private static final Option<String> SURVIVAL = Option.choice(
                    "survival", List.of("constant", "yearly"), "Whether survival differs between intervals.")
            .withDefault("constant");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "cjs",
                "1.0.0",
                "Cormack-Jolly-Seber: apparent survival and a constant sighting probability.",
                "Cormack, R. M. (1964). Estimates of survival from the sighting of marked animals. Biometrika 51, 429-438.");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SURVIVAL);
    }

    @Override
    public Posterior posterior(Dataset data, Options options, Findings findings) {
        if (data.animals().stream().anyMatch(animal -> !animal.states().equals(KnownStates.NONE))) {
            findings.add(
                    Finding.warning("states-unused", "The model cjs uses only sightings, not known births or deaths."));
        }
        List<Animal> seen = data.animals().stream()
                .filter(animal -> animal.history().sightings() > 0)
                .toList();
        return new Histories(data.occasions(), seen, options.get(SURVIVAL).equals("yearly"));
    }

    /** A position holds the logits of survival, one or one an interval, and then the logit of sighting. */
    private record Histories(List<Occasion> occasions, List<Animal> animals, boolean yearly) implements Posterior {
        @Override
        public int dimension() {
            return yearly ? occasions.size() : 2;
        }

        @Override
        public List<Variable> variables() {
            List<String> names = new ArrayList<>();
            for (int t = 1; t < dimension(); t++) {
                names.add(yearly ? Variable.indexed("survival", occasions.get(t).label()) : "survival");
            }
            names.add("sighting");
            return names.stream()
                    .map(name -> new Variable(name, Variable.Role.PARAMETER))
                    .toList();
        }

        @Override
        public Quantities quantities() {
            return (position, random, values) -> {
                for (int i = 0; i < position.length; i++) {
                    values[i] = probability(position[i]);
                }
            };
        }

        /** It has no gradient, so Resight chooses a sampler that needs none. */
        @Override
        public LogDensity density() {
            return position -> {
                double sum = 0;
                for (double logit : position) {
                    // A uniform prior on a probability, as it looks on the logit scale.
                    sum += Math.log(probability(logit) * probability(-logit));
                }
                double[] survival = new double[occasions.size()];
                for (int t = 1; t < survival.length; t++) {
                    double interval =
                            occasions.get(t).time() - occasions.get(t - 1).time();
                    survival[t] = Math.pow(probability(position[yearly ? t - 1 : 0]), interval);
                }
                double sighting = probability(position[position.length - 1]);
                for (Animal animal : animals) {
                    sum += Math.log(likelihood(animal, survival, sighting));
                }
                return sum;
            };
        }

        /** Works backwards: from each occasion, the chance of the rest of the history if the animal is alive then. */
        private static double likelihood(Animal animal, double[] survival, double sighting) {
            CaptureHistory history = animal.history();
            int first = history.firstSeen().orElseThrow();
            int last = history.lastSeen().orElseThrow();
            double rest = 1;
            for (int t = animal.lostOnCapture() ? last : history.length() - 1; t > first; t--) {
                double chance = history.isSampled(t) ? sighting : 0;
                double observed = history.isSeen(t) ? chance : 1 - chance;
                double died = t > last ? 1 - survival[t] : 0;
                rest = died + survival[t] * observed * rest;
            }
            return rest;
        }

        private static double probability(double logit) {
            return 1 / (1 + Math.exp(-logit));
        }
    }
}
