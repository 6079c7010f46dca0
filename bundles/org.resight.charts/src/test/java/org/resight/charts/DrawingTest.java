package org.resight.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.document.Diagram;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.document.Figure.Series;
import org.resight.api.document.Figure.Style;
import org.resight.api.document.Graphic;
import org.resight.api.document.IntervalPlot;
import org.resight.api.document.Panels;

class DrawingTest {
    private static Drawing draw(Graphic graphic) {
        return Drawing.of(graphic, Drawing.PAGE_WIDTH, Optional.empty());
    }

    private static Figure figure(Style style, Point... points) {
        return new Figure("f", "Title", "Year", "Animals", List.of(new Series("N", List.of(points), style)));
    }

    private static <T extends Mark> List<T> marks(Drawing drawing, Class<T> kind) {
        return drawing.marks().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<Mark.Text> ticks(Drawing drawing, double anchor) {
        return marks(drawing, Mark.Text.class).stream()
                .filter(text -> text.anchor() == anchor && text.text().matches("[−\\d.,e]+"))
                .toList();
    }

    /** Reads a place off the first and last labels of an axis, as a person with a ruler would. */
    private static double readOff(List<Mark.Text> ticks, ToDoubleFunction<Spot> along, double place) {
        Mark.Text first = ticks.get(0);
        Mark.Text last = ticks.get(ticks.size() - 1);
        double share = (place - along.applyAsDouble(first.at()))
                / (along.applyAsDouble(last.at()) - along.applyAsDouble(first.at()));
        return value(first) + share * (value(last) - value(first));
    }

    private static double value(Mark.Text tick) {
        return Double.parseDouble(tick.text().replace('−', '-').replace(",", ""));
    }

    private static void assertLegible(Drawing drawing) {
        Box page = new Box(0, 0, drawing.width(), drawing.height());
        List<Box> seen = new ArrayList<>();
        for (Mark.Text text : marks(drawing, Mark.Text.class)) {
            double length = Lettering.width(text.text(), text.size());
            double shift = (0.5 - text.anchor()) * length;
            Box box = text.upward()
                    ? Box.around(text.at().moved(-Lettering.DROP, -shift), text.size(), length)
                    : Box.around(text.at().moved(shift, -Lettering.DROP), length, text.size());
            assertThat(box.corners()).as("%s is on the page", text).allMatch(page::contains);
            assertThat(seen).as("%s stands clear", text).noneMatch(box::overlaps);
            seen.add(box);
        }
        assertThat(marks(drawing, Mark.Line.class).stream().flatMap(line -> line.spots().stream()))
                .allMatch(page::contains);
        assertThat(marks(drawing, Mark.Area.class).stream().flatMap(area -> area.spots().stream()))
                .allMatch(page::contains);
    }

    @Property(seed = "1", tries = 300)
    void aPointAndItsIntervalReadOffTheAxesAsTheirValues(
            @ForAll @IntRange(min = -9, max = 12) int power,
            @ForAll @IntRange(min = -50, max = 900) int level,
            @ForAll @IntRange(min = 1, max = 120) int years) {
        double unit = Math.pow(10, power);
        Point point = new Point(1990 + years, level * unit, (level - 7) * unit, (level + 11) * unit);
        Drawing drawing = draw(figure(Style.POINTS, Point.of(1990, (level - 2) * unit), point));
        ToDoubleFunction<Spot> height = spot -> spot.y() - Lettering.DROP;
        Spot dot = marks(drawing, Mark.Dot.class).get(1).centre();
        List<Spot> bar = marks(drawing, Mark.Line.class).stream()
                .filter(line -> line.colour() == Palette.colour(0))
                .findFirst()
                .orElseThrow()
                .spots();
        assertThat(readOff(ticks(drawing, 0.5), Spot::x, dot.x())).isCloseTo(point.x(), within(1e-6));
        assertThat(readOff(ticks(drawing, 1), height, dot.y())).isCloseTo(point.y(), within(1e-6 * unit));
        assertThat(readOff(ticks(drawing, 1), height, bar.get(0).y())).isCloseTo(point.low(), within(1e-6 * unit));
        assertThat(readOff(ticks(drawing, 1), height, bar.get(1).y())).isCloseTo(point.high(), within(1e-6 * unit));
        assertThat(ticks(drawing, 0.5)).allMatch(tick -> tick.text().matches("\\d{4}"));
        assertLegible(drawing);
    }

    @Test
    void anIntervalReadsOffItsAxis() {
        Drawing drawing = draw(
                new IntervalPlot("p", "", "Bias (%)", List.of(new IntervalPlot.Interval("A", "", -9, -6, -5, -3, 2))));
        List<Mark.Text> ticks = ticks(drawing, 0.5);
        List<Spot> box = marks(drawing, Mark.Area.class).get(1).spots();
        assertThat(readOff(
                        ticks,
                        Spot::x,
                        marks(drawing, Mark.Dot.class).get(0).centre().x()))
                .isCloseTo(-5, within(1e-9));
        assertThat(readOff(ticks, Spot::x, box.get(0).x())).isCloseTo(-6, within(1e-9));
        assertThat(readOff(ticks, Spot::x, box.get(1).x())).isCloseTo(-3, within(1e-9));
    }

    @Property(seed = "2", tries = 400)
    void oddValuesNeverLeaveThePage(
            @ForAll Style style,
            @ForAll long seed,
            @ForAll @IntRange(max = 4) int count,
            @ForAll @IntRange(min = 1, max = 4) int columns) {
        double[] odd = {
            0,
            -0.0,
            1,
            -1,
            0.1,
            2024,
            1e-320,
            1e15,
            1e15 + 1,
            -1e299,
            Double.MAX_VALUE,
            Double.NaN,
            Double.NEGATIVE_INFINITY
        };
        Random random = new Random(seed);
        DoubleSupplier any = () -> odd[random.nextInt(odd.length)];
        Figure figure = figure(
                style,
                Stream.generate(() ->
                                new Point(any.getAsDouble(), any.getAsDouble(), any.getAsDouble(), any.getAsDouble()))
                        .limit(count)
                        .toArray(Point[]::new));
        assertLegible(draw(new Panels("p", "", columns, true, Collections.nCopies(count + 1, figure))));
    }

    @Test
    void aMissingValueLeavesAGap() {
        Drawing drawing = draw(figure(
                Style.LINE, Point.of(1, 1), Point.of(2, 2), Point.of(3, Double.NaN), Point.of(4, 1), Point.of(5, 3)));
        assertThat(marks(drawing, Mark.Line.class))
                .filteredOn(line -> line.colour() == Palette.colour(0))
                .hasSize(2);
    }

    @Test
    void barsStandOnZero() {
        assertThat(ticks(draw(figure(Style.BARS, Point.of(1, 100), Point.of(2, 104))), 1)
                        .get(0)
                        .text())
                .isEqualTo("0");
    }

    @Test
    void longNamesWrapOrThinOutRatherThanOverlap() {
        String wordy = "A rather long name that goes on and on ".repeat(4);
        List<Series> series = IntStream.range(0, 9)
                .mapToObj(i -> new Series(i + wordy.substring(0, 15 * i), List.of(Point.of(0, i), Point.of(39, 1))))
                .toList();
        List<Figure.Tick> seasons = IntStream.range(0, 40)
                .mapToObj(i -> new Figure.Tick(i, "Spring " + (1980 + i)))
                .toList();
        Figure figure =
                new Figure("f", wordy, wordy, wordy, series).withTicks(seasons).withGuide(wordy, 3);
        assertLegible(draw(figure));
        assertLegible(draw(new IntervalPlot(
                "p",
                "",
                wordy,
                List.of(
                        IntervalPlot.Interval.of(wordy, wordy, 1, 0, 2),
                        IntervalPlot.Interval.of("B", "C", 1, 0, 2)))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8, 14, 20})
    void statesAndTheirLabelsStandClearOfEachOther(int count) {
        List<String> states =
                IntStream.range(0, count).mapToObj(i -> "State " + i).toList();
        Set<Diagram.Transition> moves = new LinkedHashSet<>();
        for (int i = 0; i < count; i++) {
            for (int to : List.of(0, i, (i + 1) % count)) {
                moves.add(new Diagram.Transition(states.get(i), states.get(to), "0.25"));
            }
        }
        Drawing drawing = draw(new Diagram("d", "", states, List.copyOf(moves)));
        assertThat(marks(drawing, Mark.Text.class)).hasSize(count + moves.size());
        assertLegible(drawing);
    }

    @Test
    void statesAreReorderedOnlyToUntangleTheirArrows() {
        List<Diagram.Transition> cycle = Stream.of("ab", "bc", "cd", "de", "ea")
                .map(pair -> new Diagram.Transition(pair.substring(0, 1), pair.substring(1), ""))
                .toList();
        List<String> plain = List.of("a", "b", "c", "d", "e");
        List<String> star = List.of("a", "c", "e", "b", "d");
        assertThat(RingOrder.crossings(star, cycle)).isEqualTo(5);
        assertThat(RingOrder.crossings(RingOrder.of(new Diagram("d", "", star, cycle)), cycle))
                .isZero();
        assertThat(RingOrder.of(new Diagram("d", "", plain, cycle))).isEqualTo(plain);
    }

    @Test
    void hoveringOverAYearGivesItsValues() {
        Drawing drawing = draw(figure(Style.POINTS, Point.of(2023, 0.123456), new Point(2024, 384, 375, 12394.4)));
        Spot last = marks(drawing, Mark.Dot.class).get(1).centre();
        assertThat(marks(drawing, Mark.Reading.class))
                .filteredOn(reading -> reading.region().contains(last))
                .extracting(Mark.Reading::text)
                .containsExactly("2024\nN: 384 [375, 12394]");
    }
}
