package org.resight.workflow.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.resight.api.Words;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.document.Figure.Series;
import org.resight.api.document.Figure.Style;
import org.resight.api.document.Panels;
import org.resight.api.model.Fit;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Posterior;
import org.resight.api.model.Variable;

/** Each parameter's posterior against its prior. Only the model knows its priors, so these are made with the fit. */
final class PriorPlots {
    private static final int PANELS_IN_A_FIGURE = 12;
    private static final int MOST_PANELS = 48;
    private static final int BINS = 36;
    private static final double STEP = 0.02;
    private static final int STEPS_EACH_WAY = 750;

    private PriorPlots() {}

    static List<Panels> of(Posterior posterior, Fit fit) {
        List<Figure> panels = new ArrayList<>();
        int leftOut = 0;
        for (Variable variable : posterior.variables()) {
            Optional<MarginalPrior> prior =
                    variable.role() == Variable.Role.PARAMETER ? posterior.prior(variable.name()) : Optional.empty();
            if (prior.isPresent() && panels.size() == MOST_PANELS) {
                leftOut++;
            } else if (prior.isPresent()) {
                panel(variable.name(), prior.get(), fit.draws().column(variable.name()))
                        .ifPresent(panels::add);
            }
        }
        List<Panels> figures = new ArrayList<>();
        for (int first = 0; first < panels.size(); first += PANELS_IN_A_FIGURE) {
            int end = Math.min(panels.size(), first + PANELS_IN_A_FIGURE);
            String caption = first > 0
                    ? "Prior against posterior, continued."
                    : "Prior against posterior, around where the posterior lies. Where the two are alike, the data say"
                            + " little about that parameter, and its estimate comes from the prior.";
            if (end == panels.size() && leftOut > 0) {
                caption += " Not shown: " + Words.count(leftOut, "further parameter") + ".";
            }
            String id = first == 0 ? "prior_posterior" : "prior_posterior_" + (figures.size() + 1);
            figures.add(new Panels(id, caption, 3, false, panels.subList(first, end)));
        }
        return figures;
    }

    /** Both as densities of area 1, so that their heights compare. Empty if the draws do not vary. */
    static Optional<Figure> panel(String name, MarginalPrior prior, double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        double least = sorted[sorted.length / 1000];
        double most = sorted[sorted.length - 1 - sorted.length / 1000];
        if (!(most > least) || !Double.isFinite(most - least)) {
            return Optional.empty();
        }
        double from = Math.max(prior.lower(), least - (most - least) / 3);
        double width = (Math.min(prior.upper(), most + (most - least) / 3) - from) / BINS;
        int[] counts = new int[BINS];
        for (double draw : sorted) {
            double bin = (draw - from) / width;
            if (bin >= 0 && bin <= BINS) {
                counts[Math.min(BINS - 1, (int) bin)]++;
            }
        }
        double median = sorted[sorted.length / 2];
        double logArea = logArea(
                prior,
                median > prior.lower() && median < prior.upper() ? median : (least + most) / 2,
                (most - least) / 6);
        List<Point> posterior = new ArrayList<>();
        List<Point> before = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            double x = from + (bin + 0.5) * width;
            posterior.add(Point.of(x, counts[bin] / (width * sorted.length)));
            before.add(Point.of(x, Math.exp(prior.logDensity().applyAsDouble(x) - logArea)));
        }
        return Optional.of(new Figure(
                "prior",
                name,
                "Value",
                "Density",
                List.of(new Series("Posterior", posterior, Style.AREA), new Series("Prior", before, Style.DASHED))));
    }

    /**
     * The log of the area under a prior, by the trapezoid rule. Bounds are sent to infinity by a log or a logit, and
     * the nodes spread out from the posterior as sinh does, which reaches poles at the bounds and heavy tails alike.
     */
    private static double logArea(MarginalPrior prior, double centre, double spread) {
        double below = centre - prior.lower();
        double above = prior.upper() - centre;
        double scale = Math.min(spread / Math.min(below, above), 1);
        double reference = prior.logDensity().applyAsDouble(centre);
        double area = 0;
        for (int node = -STEPS_EACH_WAY; node <= STEPS_EACH_WAY; node++) {
            double offset = Math.sinh(node * STEP);
            double stretch = Math.exp(scale * offset);
            double x;
            double slope;
            if (Double.isFinite(below) && Double.isFinite(above)) {
                double share = 1 / (1 + above / (below * stretch));
                x = prior.lower() + (below + above) * share;
                slope = scale * (below + above) * share * (1 - share);
            } else if (Double.isFinite(below) || Double.isFinite(above)) {
                double distance = Math.min(below, above) * stretch;
                x = Double.isFinite(below) ? prior.lower() + distance : prior.upper() - distance;
                slope = scale * distance;
            } else {
                x = centre + spread * offset;
                slope = spread;
            }
            if (x > prior.lower() && x < prior.upper()) {
                double height = Math.exp(prior.logDensity().applyAsDouble(x) - reference + Math.log(slope));
                area += Double.isNaN(height) ? 0 : height * Math.cosh(node * STEP) * STEP;
            }
        }
        return reference + Math.log(area);
    }
}
