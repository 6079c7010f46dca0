package org.resight.benchmarks;

import java.util.Map;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.resight.model.multievent.calves.MotherCalfModel;
import org.resight.model.multievent.calves.MotherCalfSimulator;

/** The multievent kernel on simulated belugas. */
public class MotherCalfBenchmark extends GradientBenchmark {
    /** So many animals, over so many years. */
    @Param({"475x13", "4750x13", "475x130"})
    public String size;

    @Setup
    public void simulate() {
        String[] numbers = size.split("x");
        Map<String, Object> settings = Map.of(
                "structure",
                "beluga",
                "animals",
                Integer.parseInt(numbers[0]),
                "occasions",
                Integer.parseInt(numbers[1]));
        prepare(new MotherCalfSimulator(), settings, new MotherCalfModel(), Map.of());
    }
}
