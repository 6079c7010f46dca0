package org.resight.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.resight.api.document.Diagram;
import org.resight.api.document.Diagram.Transition;

/** Lays out a diagram: the states clockwise on an ellipse, arrows bent around them, and labels where there is room. */
final class StateRing {
    private static final int PIECES = 60;
    private static final double LOOP_RADIUS = 15;
    private static final double NAME_ROOM = 104;
    private static final List<Double> BENDS = List.of(0.0, 0.12, 0.22, -0.12, 0.34, -0.22, 0.5);
    private static final List<Double> LABEL_PLACES = List.of(0.5, 0.4, 0.6, 0.32, 0.68, 0.25, 0.75, 0.18, 0.82);

    private final Diagram diagram;
    private final List<String> order;
    /** Where arrows cross, each one and its label take the colour of the state that it leaves. */
    private final boolean tangled;

    private final Sketch sketch;
    private final Map<String, Box> boxes = new LinkedHashMap<>();
    private final List<List<Spot>> arrows = new ArrayList<>();

    StateRing(Diagram diagram, Sketch sketch) {
        this.diagram = diagram;
        this.sketch = sketch;
        order = RingOrder.of(diagram);
        tangled = RingOrder.crossings(order, diagram.transitions()) > 0;
    }

    /** Gives the bottom of what it drew. */
    double draw(double top) {
        int count = diagram.states().size();
        double halfHeight = count <= 2 ? 0 : Math.min(400, 70 + 17.0 * count);
        double halfWidth = count <= 1 ? 0 : Math.min(sketch.width() / 2.0 - 75, 110 + 32.0 * count);
        List<Spot> places = ring(count, Math.max(0, halfWidth), halfHeight);
        double highest = places.stream().mapToDouble(Spot::y).min().orElse(0);
        double tallest = 0;
        for (String state : diagram.states()) {
            tallest = Math.max(tallest, name(state).size() * Lettering.LEADING + 14);
        }
        double margin = tallest / 2 + 2 * LOOP_RADIUS + 14;
        double middle = top + margin - highest;
        double bottom = top;
        for (int i = 0; i < count; i++) {
            List<String> name = name(order.get(i));
            Spot centre = places.get(i).moved(sketch.width() / 2.0, middle);
            double width = Math.max(44, Lettering.widest(name, Lettering.SIZE) + 16);
            boxes.put(order.get(i), Box.around(centre, width, name.size() * Lettering.LEADING + 14));
            bottom = Math.max(bottom, centre.y() + margin);
        }
        Box page = new Box(0, top, sketch.width(), bottom);
        for (Transition transition : diagram.transitions()) {
            boolean loop = transition.from().equals(transition.to());
            List<Spot> arrow = loop ? loop(box(transition.from()), middle) : arrow(transition, page);
            arrows.add(arrow);
            drawArrow(arrow, tangled ? colour(transition.from()) : Palette.AXIS);
        }
        boxes.forEach(this::drawState);
        drawLabels(page);
        return bottom;
    }

    private static List<String> name(String state) {
        return Lettering.wrap(state, Lettering.SIZE, NAME_ROOM);
    }

    private Box box(String state) {
        return Objects.requireNonNull(boxes.get(state));
    }

    /** Places on an ellipse, from its left end. Boxes are wider than tall, so they are spread further along x. */
    private static List<Spot> ring(int count, double halfWidth, double halfHeight) {
        int steps = 720;
        List<Spot> outline = new ArrayList<>();
        double[] along = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            double angle = Math.PI + 2 * Math.PI * i / steps;
            Spot spot = new Spot(halfWidth * Math.cos(angle), halfHeight * Math.sin(angle));
            if (i > 0) {
                Spot before = outline.get(i - 1);
                along[i] = along[i - 1] + Math.hypot(0.65 * (spot.x() - before.x()), spot.y() - before.y());
            }
            outline.add(spot);
        }
        List<Spot> places = new ArrayList<>();
        int at = 0;
        for (int state = 0; state < count; state++) {
            while (along[at] < along[steps] * state / count) {
                at++;
            }
            places.add(outline.get(at));
        }
        return places;
    }

    /** A small circle on the side of the box that faces away from the ring. */
    private static List<Spot> loop(Box box, double middle) {
        double outward = box.centre().y() > middle + 1 ? 1 : -1;
        Spot centre = box.centre().moved(0, outward * (box.height() / 2 + 0.7 * LOOP_RADIUS));
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i <= PIECES; i++) {
            double angle = 2 * Math.PI * i / PIECES;
            Spot spot = centre.moved(-LOOP_RADIUS * Math.sin(angle), -outward * LOOP_RADIUS * Math.cos(angle));
            if (!box.contains(spot)) {
                spots.add(spot);
            }
        }
        return spots;
    }

    /** The least bent curve that passes no other state. Arrows there and back bend apart. */
    private List<Spot> arrow(Transition transition, Box page) {
        boolean returns = diagram.transitions().stream()
                .anyMatch(other ->
                        other.from().equals(transition.to()) && other.to().equals(transition.from()));
        List<Spot> best = List.of();
        int fewest = Integer.MAX_VALUE;
        for (double bend : BENDS) {
            if (returns && bend <= 0) {
                continue;
            }
            List<Spot> curve = curve(box(transition.from()), box(transition.to()), bend);
            int clashes = 0;
            for (Spot spot : curve) {
                clashes += page.contains(spot) ? 0 : 1;
                for (Map.Entry<String, Box> state : boxes.entrySet()) {
                    boolean own = state.getKey().equals(transition.from())
                            || state.getKey().equals(transition.to());
                    clashes += !own && state.getValue().grown(8).contains(spot) ? 1 : 0;
                }
            }
            if (clashes < fewest) {
                fewest = clashes;
                best = curve;
            }
        }
        return best;
    }

    private static List<Spot> curve(Box from, Box to, double bend) {
        Spot start = from.centre();
        Spot end = to.centre();
        double across = end.x() - start.x();
        double down = end.y() - start.y();
        List<Spot> spots = new ArrayList<>();
        int pieces = Math.max(PIECES, (int) (start.distance(end) / 3));
        for (int i = 0; i <= pieces; i++) {
            double t = (double) i / pieces;
            double swing = 2 * t * (1 - t) * bend;
            Spot spot = start.moved(t * across + swing * down, t * down - swing * across);
            if (!from.contains(spot) && !to.grown(1).contains(spot)) {
                spots.add(spot);
            }
        }
        return spots;
    }

    private void drawArrow(List<Spot> spots, int colour) {
        if (spots.size() < 2) {
            return;
        }
        Spot tip = spots.get(spots.size() - 1);
        int neck = spots.size() - 2;
        while (neck > 0 && spots.get(neck).distance(tip) < 7) {
            neck--;
        }
        double angle = Math.atan2(spots.get(neck).y() - tip.y(), spots.get(neck).x() - tip.x());
        sketch.add(new Mark.Line(List.copyOf(spots.subList(0, neck + 1)), colour, 1.2, Palette.SOLID));
        Spot one = tip.moved(11 * Math.cos(angle - 0.33), 11 * Math.sin(angle - 0.33));
        Spot other = tip.moved(11 * Math.cos(angle + 0.33), 11 * Math.sin(angle + 0.33));
        sketch.add(new Mark.Area(List.of(tip, one, other), colour, 1));
    }

    private int colour(String state) {
        return Palette.colour(tangled ? order.indexOf(state) : 0);
    }

    private void drawState(String state, Box box) {
        drawFrame(box, colour(state), 1.4);
        sketch.lines(name(state), box.centre().x(), box.centre().y(), 0.5, Lettering.SIZE);
    }

    private void drawFrame(Box box, int colour, double weight) {
        List<Spot> outline = new ArrayList<>(box.corners());
        outline.addAll(box.corners().subList(0, 2));
        sketch.fill(box, Palette.PAPER, 1);
        sketch.fill(box, colour, 0.1);
        sketch.add(new Mark.Line(outline, colour, weight, Palette.SOLID));
    }

    private void drawLabels(Box page) {
        List<Box> taken = new ArrayList<>(boxes.values());
        for (int i = 0; i < arrows.size(); i++) {
            Transition transition = diagram.transitions().get(i);
            List<Spot> arrow = arrows.get(i);
            if (transition.label().isEmpty() || arrow.isEmpty()) {
                continue;
            }
            List<String> lines = Lettering.wrap(transition.label(), Lettering.SMALL, 130);
            double width = Lettering.widest(lines, Lettering.SMALL) + 4;
            double height = lines.size() * Lettering.LEADING - 2;
            List<Box> choices = new ArrayList<>();
            if (transition.from().equals(transition.to())) {
                Spot apex = arrow.get(arrow.size() / 2);
                double outward =
                        Math.signum(apex.y() - box(transition.from()).centre().y());
                choices.add(Box.around(apex.moved(0, outward * (height / 2 + 2)), width, height));
                choices.add(Box.around(apex.moved(-width / 2 - LOOP_RADIUS - 2, -outward * 9), width, height));
                choices.add(Box.around(apex.moved(width / 2 + LOOP_RADIUS + 2, -outward * 9), width, height));
            } else {
                for (double place : LABEL_PLACES) {
                    choices.add(Box.around(arrow.get((int) (place * arrow.size())), width, height));
                }
            }
            int own = i;
            Box label = Collections.min(choices, Comparator.comparingInt(box -> crowding(box, own, taken, page)));
            taken.add(label);
            if (tangled) {
                drawFrame(label, colour(transition.from()), 0.8);
            } else {
                sketch.fill(label, Palette.PAPER, 1);
            }
            sketch.lines(lines, label.centre().x(), label.centre().y(), 0.5, Lettering.SMALL);
        }
    }

    /** How badly a label would sit. One that covers another arrow could be read as that arrow's. */
    private int crowding(Box label, int own, List<Box> taken, Box page) {
        int crowding = label.corners().stream().allMatch(page::contains) ? 0 : 100;
        for (Box other : taken) {
            crowding += other.overlaps(label) ? 100 : 0;
        }
        Box near = label.grown(3);
        for (int i = 0; i < arrows.size(); i++) {
            crowding += i != own && arrows.get(i).stream().anyMatch(near::contains) ? 1 : 0;
        }
        return crowding;
    }
}
