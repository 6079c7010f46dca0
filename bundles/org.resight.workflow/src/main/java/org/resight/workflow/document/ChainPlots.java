package org.resight.workflow.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.resight.api.document.Block;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.document.Figure.Series;
import org.resight.api.document.Figure.Style;
import org.resight.api.document.Panels;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Sampler;
import org.resight.api.model.Summary;
import org.resight.api.model.Variable;

/** Trace and rank plots of a few variables, among them those that mixed worst. */
final class ChainPlots {
    private static final int PANELS = 6;
    private static final int MOST_POINTS = 200;
    private static final int BINS = 20;

    private ChainPlots() {}

    static List<Block> of(Fit fit, List<Variable> variables) {
        Map<String, double[]> shown = new LinkedHashMap<>();
        Draws statistics = fit.sample().statistics();
        boolean density = statistics.has(Sampler.LOG_DENSITY);
        for (String name : chosen(fit.summaries(), variables, density ? PANELS - 1 : PANELS)) {
            shown.put(name, fit.draws().column(name));
        }
        if (density) {
            shown.put("Log density", statistics.column(Sampler.LOG_DENSITY));
        }
        if (shown.isEmpty()) {
            return List.of();
        }
        int chains = fit.draws().chains();
        int step = 1 + (fit.draws().iterations() - 1) / MOST_POINTS;
        List<Figure> traces = new ArrayList<>();
        List<Figure> ranks = new ArrayList<>();
        for (Map.Entry<String, double[]> variable : shown.entrySet()) {
            traces.add(trace(variable.getKey(), variable.getValue(), chains, step));
            ranks.add(ranks(variable.getKey(), variable.getValue(), chains));
        }
        Block tracePlots = new Panels(
                "traces",
                "The chains after warm-up" + (step > 1 ? ", one draw in " + step : "")
                        + ". The variables shown include those with the largest R-hat and the smallest effective sample sizes."
                        + " Chains that have converged overlap, and none drifts.",
                3,
                false,
                traces);
        Block rankPlots = new Panels(
                "ranks",
                "How each chain’s draws rank among the draws of all chains, in " + BINS
                        + " bins. Chains that have converged stay near the even share; a slope or a hump shows a chain that"
                        + " lingered in one part of the posterior.",
                3,
                true,
                ranks);
        return chains > 1 ? List.of(tracePlots, rankPlots) : List.of(tracePlots);
    }

    /** The last of the first series of counts, such as N[2024]; the worst by each diagnostic; then parameters. */
    static List<String> chosen(List<Summary> summaries, List<Variable> variables, int most) {
        Set<String> chosen = new LinkedHashSet<>();
        List<String> counts = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        List<Summary> varying = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            if (summaries.get(i).sd() > 0) {
                varying.add(summaries.get(i));
                if (variable.role() == Variable.Role.PARAMETER) {
                    parameters.add(variable.name());
                } else if (variable.role() == Variable.Role.COUNT
                        && (counts.isEmpty() || base(counts.get(0)).equals(base(variable.name())))) {
                    counts.add(variable.name());
                }
            }
        }
        if (!counts.isEmpty()) {
            chosen.add(counts.get(counts.size() - 1));
        }
        addLeast(varying, summary -> -summary.rhat(), chosen);
        addLeast(varying, Summary::essBulk, chosen);
        addLeast(varying, Summary::essTail, chosen);
        chosen.addAll(parameters);
        return chosen.stream().limit(most).toList();
    }

    private static String base(String name) {
        return name.indexOf('[') < 0 ? name : name.substring(0, name.indexOf('['));
    }

    /** NaN sorts last, so an undefined figure is never the least. */
    private static void addLeast(List<Summary> summaries, ToDoubleFunction<Summary> figure, Set<String> chosen) {
        if (!summaries.isEmpty()) {
            chosen.add(Collections.min(summaries, Comparator.comparingDouble(figure))
                    .variable());
        }
    }

    private static Figure trace(String name, double[] values, int chains, int step) {
        int length = values.length / chains;
        List<Series> series = new ArrayList<>();
        for (int chain = 0; chain < chains; chain++) {
            List<Point> points = new ArrayList<>();
            for (int i = 0; i < length; i += step) {
                points.add(Point.of(i + 1, values[chain * length + i]));
            }
            series.add(new Series("Chain " + (chain + 1), points, Style.THIN));
        }
        return new Figure("trace", name, "Iteration", "Value", series);
    }

    private static Figure ranks(String name, double[] values, int chains) {
        double[][] shares = rankShares(values, chains, BINS);
        List<Series> series = new ArrayList<>();
        for (int chain = 0; chain < chains; chain++) {
            List<Point> points = new ArrayList<>();
            for (int bin = 0; bin < BINS; bin++) {
                points.add(Point.of(100 * (bin + 0.5) / BINS, 100 * shares[chain][bin]));
            }
            series.add(new Series("Chain " + (chain + 1), points, Style.STEPS));
        }
        return new Figure("rank", name, "Rank (percentile)", "Draws (%)", series).withGuide("Even share", 100.0 / BINS);
    }

    /** The share of each chain's draws in each bin of ranks. Ties, as counts have, are spread over their ranks. */
    static double[][] rankShares(double[] values, int chains, int bins) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int length = values.length / chains;
        double[][] shares = new double[chains][bins];
        for (int draw = 0; draw < values.length; draw++) {
            double from = (double) bins * countBelow(sorted, values[draw], 0) / values.length;
            double to = (double) bins * countBelow(sorted, values[draw], 1) / values.length;
            for (int bin = (int) from; bin < to; bin++) {
                shares[draw / length][bin] += (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from) / length;
            }
        }
        return shares;
    }

    /** How many are below the value; with {@code equal} 1, how many are not above it. */
    private static int countBelow(double[] sorted, double value, int equal) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Double.compare(sorted[middle], value) < equal) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
