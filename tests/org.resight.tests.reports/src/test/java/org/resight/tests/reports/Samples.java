package org.resight.tests.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.document.Block;
import org.resight.api.document.Bullets;
import org.resight.api.document.Diagram;
import org.resight.api.document.Diagram.Transition;
import org.resight.api.document.Figure;
import org.resight.api.document.Figure.Point;
import org.resight.api.document.Figure.Series;
import org.resight.api.document.Figure.Style;
import org.resight.api.document.IntervalPlot;
import org.resight.api.document.IntervalPlot.Interval;
import org.resight.api.document.Listing;
import org.resight.api.document.Notice;
import org.resight.api.document.Panels;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.document.Table.Column;
import org.resight.api.model.Convergence;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.api.model.Sample;
import org.resight.api.model.Summary;
import org.resight.api.report.Results;

/** Made-up results with every kind of block, and with texts that a careless format would take for code. */
final class Samples {
    static final String SCRIPT = "<script>alert(\"x\")</script> & {{title}}";
    static final String FORMULA = "=1+1";
    static final String NAMES = "Ægir Łódź φάλαινα Кит";
    static final String JAPANESE = "セミクジラ鯨";
    static final String SECRET = "whale-4711";
    static final List<String> VARIABLES = List.of("N[2024]", "survival.female:adult", "psi[a,b]", "constant");
    static final Convergence CONVERGED = new Convergence(1.002, 1500, 1400, 0, List.of(), false);
    static final Convergence FAILED = new Convergence(1.4, 9, 12, 0, List.of("R-hat is 1.4."), false);

    private Samples() {}

    static Fit fit(Convergence convergence) {
        Random random = new Random(1);
        double[][] columns = {
            random.ints(100, 370, 400).asDoubleStream().toArray(),
            random.doubles(100, -1, 1).toArray(),
            random.doubles(100, -700, 700).map(power -> -Math.exp(power)).toArray(),
            new double[100]
        };
        double none = Double.NaN;
        List<Summary> summaries = List.of(
                new Summary(VARIABLES.get(0), 384.31725, 4.91234567, 375, 384, 394, 1.00123, 1812.4, 2200.6, 0.11537),
                new Summary(
                        VARIABLES.get(1), -0.41239, 0.1 + 0.2, -0.9876, -0.4, 0.0123, 0.99981, 1500.2, 1400, 0.0077),
                new Summary(VARIABLES.get(2), 1e-9, 2.5e-10, -1e-7, 0.25, 0.75, 1.002, 3000, 2900, 1e-12),
                new Summary(VARIABLES.get(3), 0, 0, 0, 0, 0, none, none, none, none));
        Draws draws = new Draws(VARIABLES, 2, 50, columns);
        return new Fit(1, new Sample(draws, draws), draws, summaries, convergence);
    }

    static Results results(Convergence convergence) {
        Fit fit = fit(convergence);
        Table texts = Table.of(
                "texts",
                "Texts " + SCRIPT,
                List.of(Column.text("text", "Text"), new Column("count", FORMULA, 0)),
                Stream.of(
                                SCRIPT,
                                FORMULA,
                                "@SUM(A1)",
                                "-2+3",
                                NAMES,
                                JAPANESE,
                                "לוויתן حوت",
                                "a, \"b\"\nc",
                                "bell\u0007")
                        .map(text -> List.<Object>of(text, -3))
                        .toList());
        Table animals = Table.of("animals", "Animals.", List.of(Column.text("id", "Id")), List.of(List.of(SECRET)));
        List<Section> sections = List.of(
                Section.of("Estimates", Summary.table("parameters", "Parameters.", fit.summaries()), wide()),
                new Section("Figures", graphics()),
                Section.of(
                        SCRIPT,
                        new Paragraph(SCRIPT),
                        new Notice(SCRIPT),
                        new Bullets(List.of(SCRIPT, NAMES)),
                        Listing.of(SCRIPT, "resight verify"),
                        texts),
                Section.of("Animals", animals.asConfidential()));
        return new Results(
                "report",
                NAMES + " " + SCRIPT,
                List.of("384 [375, 394] in 2024", SCRIPT),
                List.of(),
                sections,
                Optional.of(fit));
    }

    /** Too wide and too long for a page. Each cell is 1000 times its row, plus its column, plus a quarter. */
    static Table wide() {
        return Table.of(
                "wide",
                "Wide.",
                IntStream.range(0, 20)
                        .mapToObj(i -> new Column("c" + i, "Column " + i, 2))
                        .toList(),
                IntStream.rangeClosed(1, 70)
                        .mapToObj(row -> IntStream.range(0, 20)
                                .<Object>mapToObj(i -> 1000 * row + i + 0.25)
                                .toList())
                        .toList());
    }

    static Series series(String name, int last, double level, double spread) {
        return new Series(
                name,
                IntStream.rangeClosed(1990, last)
                        .mapToObj(year -> {
                            double y = level * (1 + 0.3 * Math.sin((year - 1998) / 8.0));
                            return new Point(year, y, y - spread, y + spread);
                        })
                        .toList());
    }

    static List<Block> graphics() {
        Figure population = new Figure(
                "population",
                "Population " + SCRIPT,
                "Year",
                "Population size (animals)",
                List.of(
                        series(NAMES + " " + JAPANESE, 2024, 380, 12),
                        series(SCRIPT, 2024, 340, 0).as(Style.DASHED),
                        series("Peel", 2019, 360, 15).as(Style.LAST_MARKED),
                        series("Peel", 2021, 365, 15).as(Style.LAST_MARKED)));
        Figure deaths = new Figure(
                        "deaths",
                        "Deaths",
                        "Year",
                        "Deaths (animals)",
                        List.of(
                                series("Found", 2024, 4, 0).as(Style.BARS),
                                series("Females", 2024, 12, 4).as(Style.POINTS),
                                series("Males", 2024, 15, 4).as(Style.POINTS)))
                .withGuide("Potential biological removal", 0.7);
        Figure density = new Figure(
                "density",
                "Density",
                "Year",
                "Density",
                List.of(
                        series("Area", 2024, 0.001, 0).as(Style.AREA),
                        series("Steps", 2024, 0.002, 0).as(Style.STEPS),
                        series("Thin", 2024, 0.003, 0).as(Style.THIN)));
        List<Interval> biases = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            biases.add(new Interval("Scenario " + i, "jolly-seber", -9 + i, -6, -5, -3.5, i));
            biases.add(new Interval("Scenario " + i, "birth-integrated", -5, -2, -1, 0.5, 3 + i));
        }
        List<String> states =
                List.of("Non-breeder", "With young of the year", "With yearling", "With older calf", NAMES);
        List<Transition> moves = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            moves.add(new Transition(states.get(i), states.get((i + 1) % states.size()), "0.6" + i));
            moves.add(new Transition(states.get(i), states.get(i < 3 ? 0 : i), "0.1" + i));
        }
        return List.of(
                population,
                deaths,
                new Panels("panels", "Panels.", 2, false, List.of(deaths, density, density)),
                new IntervalPlot("bias", "Bias.", "Relative bias (%)", biases).withGuide("No bias", 0),
                new Diagram("states", "States.", states, moves));
    }
}
