package org.resight.model.multievent.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.resight.api.data.Occasion;
import org.resight.api.document.Block;
import org.resight.api.document.Diagram;
import org.resight.api.document.Figure;
import org.resight.api.document.IntervalPlot;
import org.resight.api.document.Panels;
import org.resight.api.document.Table;
import org.resight.api.model.Fit;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Summary;
import org.resight.model.multievent.definition.Definition;

/** The estimates of a fit on their own scale, for readers. */
final class RateReport {
    private static final int MOST_LINES = 16;
    private static final int MOST_LISTED = 4;
    private static final int MOST_SERIES = 8;
    private static final int MOST_STATES_DRAWN = 20;
    private static final int MANY_ARROWS = 20;
    private static final double FAINT_ARROW = 0.01;
    private static final double CLEAR_ARROW = 0.05;

    private final Map<String, List<Outputs.Estimate>> byName = new LinkedHashMap<>();
    private final Map<String, Summary> summaries = new HashMap<>();
    private final Subject subject;
    private final List<Occasion> occasions;
    private final Fit fit;

    RateReport(List<Outputs.Estimate> estimates, Subject subject, List<Occasion> occasions, Fit fit) {
        estimates.forEach(each ->
                byName.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each));
        fit.summaries().forEach(summary -> summaries.put(summary.variable(), summary));
        this.subject = subject;
        this.occasions = occasions;
        this.fit = fit;
    }

    private Summary summary(Outputs.Estimate estimate) {
        return Objects.requireNonNull(summaries.get(estimate.variable()));
    }

    List<String> headline() {
        List<String> lines = new ArrayList<>(List.of("Posterior medians, with 95% intervals:"));
        byName.forEach((name, estimates) -> {
            if (!subject.leads(name)) {
                return;
            }
            if (estimates.size() <= MOST_LISTED) {
                estimates.forEach(each ->
                        lines.add(titled(name, each.variable()) + ": " + shown(summary(each), subject.decimals(name))));
            } else {
                DoubleSummaryStatistics medians = estimates.stream()
                        .mapToDouble(each -> summary(each).median())
                        .summaryStatistics();
                lines.add(String.format(
                        Locale.ROOT,
                        "%s: %d values, with medians from %.3f to %.3f",
                        titled(name, name),
                        estimates.size(),
                        medians.getMin(),
                        medians.getMax()));
            }
        });
        if (lines.size() <= MOST_LINES) {
            return lines;
        }
        List<String> first = new ArrayList<>(lines.subList(0, MOST_LINES - 1));
        first.add("and " + (lines.size() - first.size()) + " more in the summary");
        return first;
    }

    private String titled(String name, String variable) {
        return subject.meaning(name).isEmpty() ? variable : subject.meaning(name) + " (" + variable + ")";
    }

    private static String shown(Summary summary, int decimals) {
        Table.Column number = new Table.Column("", "", decimals);
        return number.format(summary.median())
                + (summary.sd() == 0
                        ? " (fixed)"
                        : " [" + number.format(summary.lower()) + ", " + number.format(summary.upper()) + "]");
    }

    List<Block> blocks(Function<String, Optional<MarginalPrior>> priors) {
        List<Block> blocks = new ArrayList<>();
        Map<String, List<IntervalPlot.Interval>> topics = new LinkedHashMap<>();
        List<Figure> panels = new ArrayList<>();
        byName.forEach((name, estimates) -> {
            if (estimates.get(0).occasion() >= 0) {
                panel(name, estimates, panels.size() + 1).ifPresent(panels::add);
            } else if (estimates.size() <= MOST_SERIES
                    && estimates.stream().allMatch(each -> isProbability(summary(each)))) {
                estimates.stream()
                        .map(this::summary)
                        .forEach(each -> topics.computeIfAbsent(subject.topic(name), topic -> new ArrayList<>())
                                .add(IntervalPlot.Interval.of(
                                        titled(name, each.variable()), "", each.median(), each.lower(), each.upper())));
            }
        });
        topics.forEach((topic, intervals) -> blocks.add(new IntervalPlot(
                "constant_rates_" + (blocks.size() + 1),
                topic + ": posterior medians and 95% intervals.",
                "Probability",
                intervals)));
        if (!panels.isEmpty()) {
            String caption = "The rates that change with time: posterior medians and 95% intervals. A transition stands"
                    + " at the occasion at which it ends.";
            blocks.add(new Panels("rates_by_occasion", caption, Math.min(2, panels.size()), false, panels));
        }
        blocks.add(table(priors));
        return blocks;
    }

    private static boolean isProbability(Summary summary) {
        return summary.lower() >= 0 && summary.upper() <= 1;
    }

    private Optional<Figure> panel(String name, List<Outputs.Estimate> estimates, int number) {
        Map<String, List<Figure.Point>> groups = new LinkedHashMap<>();
        for (Outputs.Estimate each : estimates) {
            Summary summary = summary(each);
            groups.computeIfAbsent(each.group().isEmpty() ? "All animals" : each.group(), group -> new ArrayList<>())
                    .add(new Figure.Point(
                            occasions.get(each.occasion()).time(), summary.median(), summary.lower(), summary.upper()));
        }
        if (groups.size() > MOST_SERIES) {
            return Optional.empty();
        }
        List<Figure.Series> series = new ArrayList<>();
        groups.forEach((group, points) -> series.add(new Figure.Series(group, points).as(Figure.Style.POINTS)));
        Figure figure = new Figure("rate_" + number, titled(name, name), "Occasion", name, series);
        boolean numbered = occasions.stream().allMatch(each -> each.label().equals(Integer.toString(each.year())));
        return Optional.of(
                numbered
                        ? figure
                        : figure.withTicks(occasions.stream()
                                .map(each -> new Figure.Tick(each.time(), each.label()))
                                .toList()));
    }

    private Table table(Function<String, Optional<MarginalPrior>> priors) {
        boolean explained =
                byName.keySet().stream().anyMatch(name -> !subject.meaning(name).isEmpty());
        List<Table.Column> columns = new ArrayList<>(List.of(
                Table.Column.text("variable", "Variable"),
                new Table.Column("q50", "Median", 3),
                new Table.Column("q2.5", "2.5%", 3),
                new Table.Column("q97.5", "97.5%", 3),
                new Table.Column("prior_overlap", "Overlap with prior", 2)));
        if (explained) {
            columns.add(1, Table.Column.text("meaning", "Meaning"));
        }
        List<List<Object>> rows = new ArrayList<>();
        byName.forEach((name, estimates) -> estimates.stream()
                .map(this::summary)
                .forEach(each -> {
                    double overlap = PriorOverlap.of(fit, each.variable(), priors);
                    List<Object> row = new ArrayList<>(
                            List.of(each.variable(), each.median(), each.lower(), each.upper(), overlap));
                    if (explained) {
                        row.add(1, subject.meaning(name));
                    }
                    rows.add(row);
                }));
        String caption =
                "Each rate on its own scale. Where the overlap of posterior and prior is near 1, the data do not"
                        + " identify it.";
        return Table.of("rates", caption, columns, rows);
    }

    /** The transitions between the living states, if they are few enough to draw. */
    Optional<Block> diagram(Definition definition, Matrices matrices) {
        List<String> states = definition.states();
        if (!byName.keySet().containsAll(matrices.parametersOf(Use.TRANSITION))) {
            return Optional.empty();
        }
        Probabilities at = matrices.at(name -> byName.getOrDefault(name, List.of()).stream()
                .mapToDouble(each -> summary(each).mean())
                .average()
                .orElse(Double.NaN));
        BitSet visible = matrices.visible();
        List<Integer> living = IntStream.range(0, states.size())
                .filter(state -> visible.get(state) || at.transition(state, state) < 1)
                .boxed()
                .toList();
        if (living.size() < 2 || living.size() > MOST_STATES_DRAWN) {
            return Optional.empty();
        }
        double faintest = arrows(at, living, states, FAINT_ARROW).size() > MANY_ARROWS ? CLEAR_ARROW : FAINT_ARROW;
        String caption =
                "The probability of each transition, survival included, with each parameter at its posterior mean"
                        + " over all occasions and groups. Death, and transitions below " + faintest
                        + ", are not drawn. " + subject.stateKey();
        return Optional.of(new Diagram(
                "transitions",
                caption.strip(),
                living.stream().map(states::get).toList(),
                arrows(at, living, states, faintest)));
    }

    private static List<Diagram.Transition> arrows(
            Probabilities at, List<Integer> living, List<String> states, double faintest) {
        List<Diagram.Transition> arrows = new ArrayList<>();
        for (int from : living) {
            for (int to : living) {
                if (at.transition(from, to) >= faintest) {
                    String label = String.format(Locale.ROOT, "%.2f", at.transition(from, to));
                    arrows.add(new Diagram.Transition(states.get(from), states.get(to), label));
                }
            }
        }
        return arrows;
    }
}
