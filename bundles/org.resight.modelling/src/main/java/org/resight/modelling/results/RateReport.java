package org.resight.modelling.results;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.resight.api.data.Occasion;
import org.resight.api.document.Block;
import org.resight.api.document.Figure;
import org.resight.api.document.IntervalPlot;
import org.resight.api.document.Panels;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Estimate;
import org.resight.api.model.MarginalPrior;
import org.resight.api.model.Summary;
import org.resight.modelling.frame.Timeline;
import org.resight.modelling.frame.Timing;

/** Rates or counts on their own scale, for readers: a headline, figures and a table. */
public final class RateReport {
    private static final int MOST_LINES = 16;
    private static final int MOST_LISTED = 4;
    private static final int MOST_SERIES = 9;
    private static final int MOST_TICKS = 10;

    private final Map<String, List<Output>> byName = new LinkedHashMap<>();
    private final Glossary glossary;
    private final Timeline timeline;
    private final Answers answers;

    public RateReport(List<Output> outputs, Glossary glossary, Timeline timeline, Answers answers) {
        outputs.forEach(each ->
                byName.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each));
        this.glossary = glossary;
        this.timeline = timeline;
        this.answers = answers;
    }

    public List<String> headline() {
        String centres = answers.centres();
        List<String> lines = new ArrayList<>(
                List.of(Character.toUpperCase(centres.charAt(0)) + centres.substring(1) + ", with 95% intervals:"));
        byName.forEach((name, outputs) -> {
            if (glossary.leads(name)) {
                lines.addAll(lines(name, outputs));
            }
        });
        if (lines.size() <= MOST_LINES) {
            return lines;
        }
        List<String> first = new ArrayList<>(lines.subList(0, MOST_LINES - 1));
        first.add("and " + (lines.size() - first.size()) + " more in the summary");
        return first;
    }

    /** A line for each distinct value if there are few, and else one for their range. */
    private List<String> lines(String name, List<Output> outputs) {
        Map<Object, List<Output>> alike = new LinkedHashMap<>();
        for (Output each : outputs) {
            Summary summary = answers.summary(each.variable());
            boolean shared =
                    outputs.size() > MOST_LISTED && answers.status(each.variable()) == Estimate.Status.ESTIMATED;
            alike.computeIfAbsent(
                            shared ? List.of(summary.mean(), summary.sd()) : each.variable(), key -> new ArrayList<>())
                    .add(each);
        }
        if (alike.size() <= MOST_LISTED
                || (alike.size() <= MOST_SERIES && outputs.get(0).occasion() < 0)) {
            return alike.values().stream()
                    .map(same -> titled(
                                    name,
                                    same.get(0).variable()
                                            + (same.size() > 1 ? " and " + (same.size() - 1) + " more" : ""))
                            + ": " + answers.text(same.get(0).variable(), glossary.decimals(name)))
                    .toList();
        }
        DoubleSummaryStatistics centres = outputs.stream()
                .mapToDouble(each -> answers.centre(each.variable()))
                .filter(Double::isFinite)
                .summaryStatistics();
        Table.Column number = new Table.Column("", "", glossary.decimals(name));
        long lacking = outputs.size() - centres.getCount();
        return List.of(titled(name, name) + ": " + outputs.size() + " values"
                + (centres.getCount() == 0
                        ? ""
                        : ", with " + answers.centreWord() + "s from " + number.format(centres.getMin()) + " to "
                                + number.format(centres.getMax()))
                + (lacking == 0 ? "" : "; " + lacking + " not estimable"));
    }

    private String titled(String name, String variable) {
        return glossary.meaning(name).isEmpty() ? variable : glossary.meaning(name) + " (" + variable + ")";
    }

    /** The figures of rates: the constant probabilities together, and a panel for each rate that changes with time. */
    public List<Block> figures() {
        List<Block> blocks = new ArrayList<>();
        Map<String, List<IntervalPlot.Interval>> topics = new LinkedHashMap<>();
        List<Figure> panels = new ArrayList<>();
        byName.forEach((name, outputs) -> {
            if (outputs.get(0).occasion() >= 0) {
                figure("rate_" + (panels.size() + 1), titled(name, name), name, name)
                        .ifPresent(panels::add);
            } else if (outputs.size() <= MOST_SERIES && outputs.stream().allMatch(this::isProbability)) {
                for (Output each : outputs) {
                    Figure.Point point = answers.point(each.variable(), 0);
                    topics.computeIfAbsent(glossary.topic(name), topic -> new ArrayList<>())
                            .add(IntervalPlot.Interval.of(
                                    titled(name, each.variable()), "", point.y(), point.low(), point.high()));
                }
            }
        });
        String shown = ": " + answers.centres() + " and 95% intervals.";
        topics.forEach((topic, intervals) -> blocks.add(
                new IntervalPlot("constant_rates_" + (blocks.size() + 1), topic + shown, "Probability", intervals)));
        if (!panels.isEmpty()) {
            String caption = "The rates that change with time" + shown
                    + " A transition stands at the occasion at which it ends.";
            blocks.add(new Panels("rates_by_occasion", caption, Math.min(2, panels.size()), false, panels));
        }
        return blocks;
    }

    private boolean isProbability(Output output) {
        Figure.Point point = answers.point(output.variable(), 0);
        return point.low() >= 0 && point.high() <= 1;
    }

    /** One quantity through time, with a series for each class. Empty if it has no occasions, or too many classes. */
    private Optional<Figure> figure(String id, String caption, String axis, String name) {
        List<Output> outputs = byName.getOrDefault(name, List.of());
        if (outputs.isEmpty() || outputs.get(0).occasion() < 0) {
            return Optional.empty();
        }
        List<Occasion> occasions = timeline.occasions(outputs.get(0).timing());
        // The occasions of one session have all but the same time.
        boolean spread = timeline.hasSessions() && outputs.get(0).timing() == Timing.OCCASION;
        IntToDoubleFunction x = t -> spread ? t : occasions.get(t).time();
        Map<String, List<Figure.Point>> groups = new LinkedHashMap<>();
        for (Output each : outputs) {
            groups.computeIfAbsent(each.group().isEmpty() ? "All animals" : each.group(), group -> new ArrayList<>())
                    .add(answers.point(each.variable(), x.applyAsDouble(each.occasion())));
        }
        if (groups.size() > MOST_SERIES || outputs.stream().noneMatch(each -> answers.isEstimable(each.variable()))) {
            return Optional.empty();
        }
        List<Figure.Series> series = new ArrayList<>();
        groups.forEach((group, points) -> series.add(new Figure.Series(group, points, Figure.Style.POINTS)));
        Figure figure =
                new Figure(id, caption, timeline.hasSessions() && !spread ? "Session" : "Occasion", axis, series);
        if (!spread && occasions.stream().allMatch(each -> each.label().equals(Integer.toString(each.year())))) {
            return Optional.of(figure);
        }
        int every = (occasions.size() - 1) / MOST_TICKS + 1;
        return Optional.of(figure.withTicks(IntStream.range(0, occasions.size())
                .filter(t -> t % every == 0)
                .mapToObj(t ->
                        new Figure.Tick(x.applyAsDouble(t), occasions.get(t).label()))
                .toList()));
    }

    /** The table {@code rates}. */
    public Table rates(Function<String, Optional<MarginalPrior>> priors) {
        String overlap = " Where the overlap of posterior and prior is near 1, the data do not identify it.";
        return table("rates", "Each rate on its own scale." + (hasPriors(priors) ? overlap : ""), 3, priors);
    }

    private boolean hasPriors(Function<String, Optional<MarginalPrior>> priors) {
        return !answers.isMaximum()
                && byName.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(each -> priors.apply(each.variable()).isPresent());
    }

    /** For numbers of animals: the figure of N, and the table {@code abundance}. */
    public Section population() {
        List<Block> blocks = new ArrayList<>();
        figure(
                        "population",
                        "The number of animals: " + answers.centres() + " and 95% intervals.",
                        "Population size (animals)",
                        "N")
                .ifPresent(blocks::add);
        blocks.add(table("abundance", "Numbers of animals.", 1, null));
        return new Section("Population", blocks);
    }

    private record Field(Table.Column column, Function<Output, Object> value) {}

    private Table table(
            String id, String caption, int decimals, @Nullable Function<String, Optional<MarginalPrior>> priors) {
        List<Field> cells = new ArrayList<>();
        cells.add(new Field(Table.Column.text("variable", "Variable"), Output::variable));
        if (byName.keySet().stream().anyMatch(name -> !glossary.meaning(name).isEmpty())) {
            cells.add(new Field(Table.Column.text("meaning", "Meaning"), each -> glossary.meaning(each.name())));
        }
        boolean maximum = answers.isMaximum();
        cells.add(new Field(
                new Table.Column(maximum ? "estimate" : "q50", maximum ? "Estimate" : "Median", decimals),
                each -> answers.centre(each.variable())));
        if (maximum) {
            cells.add(new Field(
                    new Table.Column("se", "SE", decimals),
                    each -> answers.summary(each.variable()).sd()));
        }
        cells.add(new Field(
                new Table.Column(maximum ? "lower" : "q2.5", "2.5%", decimals),
                each -> answers.summary(each.variable()).lower()));
        cells.add(new Field(
                new Table.Column(maximum ? "upper" : "q97.5", "97.5%", decimals),
                each -> answers.summary(each.variable()).upper()));
        if (maximum) {
            cells.add(new Field(
                    Table.Column.text("status", "Status"),
                    each -> answers.status(each.variable()).name().toLowerCase(Locale.ROOT)));
        } else if (priors != null) {
            cells.add(new Field(
                    new Table.Column("prior_overlap", "Overlap with prior", 2).shownIf(hasPriors(priors)),
                    each -> PriorOverlap.of(answers.fit(), each.variable(), priors)));
        }
        List<Output> outputs = byName.values().stream().flatMap(List::stream).toList();
        if (outputs.stream().anyMatch(each -> each.occasion() >= 0)) {
            cells.add(new Field(Table.Column.text("period", "When"), this::period));
        }
        return Table.of(
                id,
                caption,
                cells.stream().map(Field::column).toList(),
                outputs.stream()
                        .map(each -> cells.stream()
                                .map(cell -> cell.value().apply(each))
                                .toList())
                        .toList());
    }

    private String period(Output output) {
        return output.occasion() < 0 ? "" : timeline.period(output.timing(), output.occasion());
    }
}
