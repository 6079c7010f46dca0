package org.example.cjs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.testkit.ModelChecks;
import org.resight.testkit.PluginChecks;

class CormackJollySeberTest {
    private static final int YEARS = 6;

    @Test
    void passesTheTestKit() {
        CormackJollySeber model = new CormackJollySeber();
        PluginChecks.isDescribed(model);
        ModelChecks checks = new ModelChecks(model, Map.of(), simulated(0.8, 0.4));
        checks.gradientMatchesFiniteDifferences();
        checks.sameSeedGivesSameDraws();
        checks.recovers(Map.of("survival", 0.8, "sighting", 0.4));
    }

    private static Dataset simulated(double survival, double sighting) {
        RandomGenerator random = new SplittableRandom(1);
        List<Animal> animals = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            StringBuilder history = new StringBuilder("0".repeat(i % 3) + "1");
            boolean alive = true;
            while (history.length() < YEARS) {
                alive &= random.nextDouble() < survival;
                history.append(alive && random.nextDouble() < sighting ? '1' : '0');
            }
            animals.add(Animal.of("animal " + i, CaptureHistory.parse(history.toString())));
        }
        return Dataset.of(Occasion.years(2001, YEARS), animals);
    }
}
