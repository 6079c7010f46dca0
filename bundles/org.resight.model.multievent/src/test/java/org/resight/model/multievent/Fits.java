package org.resight.model.multievent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.resight.api.Execution;
import org.resight.api.Findings;
import org.resight.api.Progress;
import org.resight.api.RandomStreams;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Dataset;
import org.resight.api.data.Occasion;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Model;
import org.resight.api.model.Posterior;
import org.resight.api.model.Sample;
import org.resight.api.model.Summary;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;
import org.resight.diagnostics.ConvergenceCheck;
import org.resight.diagnostics.DerivedDraws;
import org.resight.diagnostics.Summaries;
import org.resight.model.multievent.engine.MultieventPosterior;
import org.resight.sampler.nuts.NutsSampler;
import org.yaml.snakeyaml.Yaml;

/** Builds and fits posteriors as the workflow would. */
public final class Fits {
    private Fits() {}

    public static Map<String, Object> yaml(String text) {
        return new Yaml().load(text);
    }

    public static Options options(Plugin plugin, Map<String, Object> given) {
        Map<String, Object> own = new LinkedHashMap<>(given);
        own.remove("type");
        return Options.of("model", plugin.options(), own);
    }

    public static MultieventPosterior posterior(
            Model model, Dataset data, Map<String, Object> options, Findings findings) {
        return (MultieventPosterior) model.posterior(data, options(model, options), findings);
    }

    /** Histories from 2001 on, with their events parted by commas or else of one character each. */
    public static Dataset data(String... histories) {
        List<Animal> animals = new ArrayList<>();
        for (String history : histories) {
            animals.add(Animal.of(
                    "a" + (animals.size() + 1),
                    history.contains(",")
                            ? new CaptureHistory(List.of(history.split(",")))
                            : CaptureHistory.parse(history)));
        }
        return Dataset.of(Occasion.years(2001, animals.get(0).history().length()), animals);
    }

    public static List<String[]> csv(String resource) throws IOException {
        try (InputStream in = Fits.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        }
    }

    /** The reported variables at a position. */
    public static Map<String, Double> values(Posterior posterior, double[] position) {
        double[] values = new double[posterior.variables().size()];
        posterior.quantities().draw(position, random(0), values);
        Map<String, Double> named = new LinkedHashMap<>();
        posterior.variables().forEach(variable -> named.put(variable.name(), values[named.size()]));
        return named;
    }

    public static RandomGenerator random(long seed) {
        return RandomStreams.of(seed, "test", 0);
    }

    public static Fit fit(Posterior posterior) {
        return fit(posterior, Map.of());
    }

    public static Fit fit(Posterior posterior, Map<String, ?> options) {
        NutsSampler sampler = new NutsSampler();
        Execution execution = new Execution(2, Progress.NONE);
        Sample sample = sampler.sample(posterior, Options.of(sampler, options), 1, execution, Findings.IGNORED);
        Draws draws = DerivedDraws.of(posterior, sample.positions(), 1, execution);
        List<Summary> summaries = Summaries.of(draws, execution);
        return new Fit(1, sample, draws, summaries, ConvergenceCheck.of(summaries, sample, false));
    }

    public static Table table(List<Section> sections, String id) {
        return sections.stream()
                .flatMap(section -> section.blocks().stream())
                .filter(block -> block instanceof Table table && table.id().equals(id))
                .map(Table.class::cast)
                .findFirst()
                .orElseThrow();
    }
}
