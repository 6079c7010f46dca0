package org.resight.benchmarks;

import java.util.Map;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.resight.model.jollyseber.BirthIntegratedModel;
import org.resight.model.jollyseber.simulation.JollySeberSimulator;

/** The right whale model on simulated whales. */
public class JollySeberBenchmark extends GradientBenchmark {
    private static final String INDIVIDUAL_SD = "1.4";

    /** About so many animals, over so many years. */
    @Param({"760x35", "7600x35", "760x350"})
    public String size;

    @Setup
    public void simulate() {
        int animals = Integer.parseInt(size.split("x")[0]);
        int years = Integer.parseInt(size.split("x")[1]);
        Map<String, Object> settings = Map.ofEntries(
                Map.entry("occasions", years),
                Map.entry("initial", animals * 2 / 5),
                Map.entry("births", 0.65 * animals / years),
                Map.entry("kappa", 0.03),
                Map.entry("survival", 0.955),
                Map.entry("survival_age", 0.12),
                Map.entry("survival_adult_female", -0.35),
                Map.entry("survival_sd_year", 0.45),
                Map.entry("sighting", 0.9),
                Map.entry("sighting_female", -0.3),
                Map.entry("sighting_sd_year", 1),
                Map.entry("sighting_sd_individual", INDIVIDUAL_SD),
                Map.entry("known_sex", 0.93),
                Map.entry("known_age", 0.65));
        // The grid follows this parameter, so hold it where the posterior is, not where a chain starts.
        Map<String, Object> held = Map.of("fixed", Map.of("sighting.sd(individual)", INDIVIDUAL_SD));
        prepare(new JollySeberSimulator(), settings, new BirthIntegratedModel(), held);
    }
}
