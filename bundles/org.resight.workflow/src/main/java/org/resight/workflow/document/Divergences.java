package org.resight.workflow.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.document.Figure.Series;
import org.resight.api.document.Figure.Style;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Sampler;
import org.resight.api.model.Summary;
import org.resight.api.model.Variable;

/** Shows where in the posterior the divergent draws lie. */
final class Divergences {
    private static final int MOST_POINTS = 400;

    private Divergences() {}

    /** Empty if no draw diverged. */
    static Optional<Figure> of(Fit fit, List<Variable> variables) {
        Draws statistics = fit.sample().statistics();
        if (fit.convergence().divergences() == 0 || !statistics.has(Sampler.DIVERGENT)) {
            return Optional.empty();
        }
        double[] flags = statistics.column(Sampler.DIVERGENT);
        int[] divergent = IntStream.range(0, flags.length)
                .filter(draw -> flags[draw] != 0)
                .toArray();
        int[] others = IntStream.range(0, flags.length)
                .filter(draw -> flags[draw] == 0)
                .toArray();
        Map<String, Double> shifts = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Summary summary = fit.summaries().get(i);
            if (variables.get(i).role() == Variable.Role.PARAMETER && summary.sd() > 0) {
                double[] values = fit.draws().column(summary.variable());
                double mean = Arrays.stream(divergent)
                        .mapToDouble(draw -> values[draw])
                        .average()
                        .orElse(summary.mean());
                shifts.put(summary.variable(), Math.abs(mean - summary.mean()) / summary.sd());
            }
        }
        List<String> names = shifts.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        boolean pair = names.size() > 1;
        double[] x = pair
                ? fit.draws().column(names.get(1))
                : IntStream.rangeClosed(1, flags.length).asDoubleStream().toArray();
        double[] y = fit.draws().column(names.get(0));
        return Optional.of(new Figure(
                "divergences",
                "Divergent draws among the others, up to " + MOST_POINTS + " of each, for the parameters in which they"
                        + " differ most. If they gather in one place, the sampler could not explore it: narrow the"
                        + " priors there, or simplify that term.",
                pair ? names.get(1) : "Draw",
                names.get(0),
                List.of(points("Other draws", others, x, y), points("Divergent draws", divergent, x, y))));
    }

    private static Series points(String name, int[] draws, double[] x, double[] y) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < draws.length; i += 1 + (draws.length - 1) / MOST_POINTS) {
            points.add(Point.of(x[draws[i]], y[draws[i]]));
        }
        points.sort(Comparator.comparingDouble(Point::x));
        return new Series(name, points, Style.POINTS);
    }
}
