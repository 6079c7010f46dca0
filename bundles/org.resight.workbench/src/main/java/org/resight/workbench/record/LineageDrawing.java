package org.resight.workbench.record;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.resight.api.Words;
import org.resight.charts.Box;
import org.resight.charts.Drawing;
import org.resight.charts.Mark;
import org.resight.charts.Spot;
import org.resight.workbench.widget.Look;
import org.resight.workflow.assessment.Lines;
import org.resight.workflow.record.Lineage;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.RecordedRun;

/** A run's way from its files to its estimate, as boxes joined by arrows. */
record LineageDrawing(List<Node> nodes) {
    private static final double NARROWEST = 150;
    private static final double WIDEST = 230;
    private static final double GAP = 26;
    private static final double HEIGHT = 88;
    private static final double PIXELS_A_LETTER = 6.4;
    private static final int LINES = 4;
    private static final int GREY = 0x666666;

    /** A box; {@code particulars} show under the pointer. */
    record Node(String role, String text, int fill, List<String> particulars) {}

    static LineageDrawing of(Lineage lineage) {
        RecordedRun run = lineage.run();
        Iterator<Lineage.Stage> stages = lineage.stages().iterator();
        List<Node> nodes = new ArrayList<>();
        run.imports()
                .forEach(step -> nodes.add(new Node(
                        "File: " + step.key(),
                        step.file().name()
                                + (nodes.isEmpty()
                                        ? ": " + step.shape().text()
                                        : ", " + Words.count(step.file().bytes(), "byte")),
                        0xEAF2F8,
                        stages.next().lines())));
        run.filters()
                .forEach(step -> nodes.add(new Node(
                        "Filter: " + step.filter().id(),
                        "Left " + step.shape().text(),
                        0xFFF3D1,
                        stages.next().lines())));
        Payloads.RunStarted started = run.started();
        nodes.add(new Node(
                "Model",
                started.model().id() + ", version " + started.model().version(),
                0xEFE9F7,
                stages.next().lines()));
        nodes.add(new Node(
                "Sampler",
                started.sampler().id() + ", seed " + started.seed(),
                0xEFE9F7,
                stages.next().lines()));
        if (run.isFinished()) {
            Optional<String> caveat = run.finished().convergence().caveat();
            List<String> headline = run.finished().headline();
            nodes.add(new Node(
                    caveat.orElse("Estimate"),
                    headline.isEmpty() ? "" : headline.get(0),
                    caveat.isPresent() ? 0xFCE1E3 : 0xE2F3E8,
                    headline));
        } else {
            nodes.add(new Node("No estimate", "Status: " + lineage.status(), 0xEFEFEF, List.of()));
        }
        return new LineageDrawing(nodes);
    }

    /** Rows run to the right and back to the left in turn, so that each box touches the next. */
    Drawing at(int width) {
        int columns = Math.max(1, Math.min(nodes.size(), (int) ((width + GAP) / (NARROWEST + GAP))));
        double side = Math.min(WIDEST, (width - 2 + GAP) / columns - GAP);
        List<Mark> marks = new ArrayList<>();
        Box before = null;
        for (int i = 0; i < nodes.size(); i++) {
            int row = i / columns;
            double left = 1 + (row % 2 == 0 ? i % columns : columns - 1 - i % columns) * (side + GAP);
            double top = 1 + row * (HEIGHT + GAP);
            Box box = new Box(left, top, left + side, top + HEIGHT);
            box(nodes.get(i), box, marks);
            if (before != null) {
                arrow(before, box, marks);
            }
            before = box;
        }
        return new Drawing(width, (int) Objects.requireNonNull(before).bottom() + 3, marks);
    }

    private static void box(Node node, Box box, List<Mark> marks) {
        Spot corner = new Spot(box.left(), box.top());
        List<Spot> outline = List.of(
                corner,
                new Spot(box.right(), box.top()),
                new Spot(box.right(), box.bottom()),
                new Spot(box.left(), box.bottom()),
                corner);
        marks.add(new Mark.Area(outline, node.fill(), 1));
        marks.add(new Mark.Line(outline, 0xAAAAAA, 1, List.of()));
        int letters = (int) ((box.width() - 12) / PIXELS_A_LETTER);
        marks.add(new Mark.Text(
                cut(node.role(), letters - 2), new Spot(box.left() + 8, box.top() + 19), 0, 13, Look.INK, true, false));
        List<String> lines = Lines.wrap(node.text(), letters);
        for (int i = 0; i < Math.min(LINES, lines.size()); i++) {
            String line = lines.get(i) + (i == LINES - 1 && lines.size() > LINES ? "…" : "");
            marks.add(new Mark.Text(
                    cut(line, letters + 1),
                    new Spot(box.left() + 8, box.top() + 36 + 15 * i),
                    0,
                    12,
                    Look.INK,
                    false,
                    false));
        }
        marks.add(new Mark.Reading(
                box,
                node.particulars().stream()
                        .limit(LINES)
                        .map(line -> cut(line, 100))
                        .collect(Collectors.joining("\n"))));
    }

    private static String cut(String text, int letters) {
        return text.length() <= letters ? text : text.substring(0, letters - 1) + "…";
    }

    private static void arrow(Box from, Box to, List<Mark> marks) {
        double right = Math.signum(to.left() - from.left());
        double down = Math.signum(to.top() - from.top());
        double x = (to.left() + to.right() - right * to.width()) / 2;
        double y = (to.top() + to.bottom() - down * to.height()) / 2;
        marks.add(new Mark.Line(
                List.of(new Spot(x - right * GAP, y - down * GAP), new Spot(x - right * 6, y - down * 6)),
                GREY,
                1.5,
                List.of()));
        marks.add(new Mark.Area(
                List.of(
                        new Spot(x, y),
                        new Spot(x - 9 * right + 5 * down, y - 9 * down + 5 * right),
                        new Spot(x - 9 * right - 5 * down, y - 9 * down - 5 * right)),
                GREY,
                1));
    }
}
