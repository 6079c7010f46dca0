package org.resight.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.resight.api.document.Figure;

/** A linear scale over a length in pixels, with round ticks whose labels do not touch. */
record Axis(double least, double most, double length, List<Figure.Tick> ticks) {
    /** The room that the last label may take to the right of a plot. */
    static final double RIGHT_MARGIN = 16;

    private static final double PADDING = 0.035;
    private static final double LABEL_GAP = 14;
    private static final List<Integer> STEPS = List.of(1, 2, 5);
    private static final MathContext READING = new MathContext(4);

    static Axis vertical(Extent extent, double length) {
        return of(extent, length, false);
    }

    static Axis horizontal(Extent extent, double length) {
        return of(extent, length, true);
    }

    private static Axis of(Extent extent, double length, boolean horizontal) {
        double size = Math.max(Math.abs(extent.least()), Math.abs(extent.most()));
        double span = extent.most() - extent.least();
        double margin = span * PADDING;
        if (span <= size * 1e-12 || span < 1e-290) {
            margin = Math.max(extent.whole() ? 1 : 1e-290, extent.whole() ? size * 1e-9 : size / 10);
        }
        // Counts and densities stand on the axis.
        double least = extent.least() == 0 && !horizontal ? 0 : extent.least() - margin;
        double most = extent.most() + margin;
        int exponent = (int) Math.floor(Math.log10((most - least) / 20));
        double closest = Math.min(horizontal ? 48 : 34, length / 5.5);
        for (int power = extent.whole() ? Math.max(0, exponent) : exponent; ; power++) {
            for (int digit : STEPS) {
                BigDecimal step = BigDecimal.valueOf(digit, -power);
                double apart = step.doubleValue() / (most - least) * length;
                if (apart < closest) {
                    continue;
                }
                Axis axis = new Axis(least, most, length, ticks(least, most, step));
                double needed = horizontal ? axis.widestLabel() + LABEL_GAP : Lettering.LEADING;
                if (apart >= needed) {
                    return axis;
                }
            }
        }
    }

    private static List<Figure.Tick> ticks(double least, double most, BigDecimal step) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        List<Figure.Tick> ticks = new ArrayList<>();
        long last = (long) Math.floor(most / step.doubleValue());
        for (long i = (long) Math.ceil(least / step.doubleValue()); i <= last; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Figure.Tick(value.doubleValue(), label(value, size)));
        }
        return ticks;
    }

    /** Thousands are set apart only from 10,000 on, so that a year stays a year. */
    private static String label(BigDecimal value, double size) {
        if (value.signum() == 0) {
            return "0";
        }
        String text = value.toPlainString();
        if (size >= 1e9 || size < 1e-4) {
            BigDecimal bare = value.stripTrailingZeros();
            int exponent = bare.precision() - bare.scale() - 1;
            text = bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
        } else if (size >= 1e4) {
            text = String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
        }
        return text.replace('-', '−');
    }

    /** A value as it is read off a figure: to four digits, but never rounded before the point. */
    static String reading(double value) {
        if (!Extent.drawable(value)) {
            return Double.toString(value);
        }
        return Math.abs(value) >= 1000 || value == Math.rint(value)
                ? new BigDecimal(Math.rint(value)).toPlainString()
                : new BigDecimal(value, READING).stripTrailingZeros().toPlainString();
    }

    static String reading(double value, double low, double high) {
        return reading(value) + (low < high ? " [" + reading(low) + ", " + reading(high) + "]" : "");
    }

    /** With names in place of its numbers: every one that has room. */
    Axis named(List<Figure.Tick> names) {
        List<Figure.Tick> kept = new ArrayList<>();
        double room = new Axis(least, most, length, names).widestLabel() + LABEL_GAP;
        double free = Double.NEGATIVE_INFINITY;
        for (Figure.Tick name : names) {
            if (name.x() >= least && name.x() <= most && place(name.x()) >= free) {
                kept.add(name);
                free = place(name.x()) + room;
            }
        }
        return new Axis(least, most, length, kept);
    }

    double widestLabel() {
        double widest = 0;
        for (Figure.Tick tick : ticks) {
            widest = Math.max(widest, Lettering.width(tick.label(), Lettering.SMALL));
        }
        return widest;
    }

    /** Pixels from the low end. An endless value stops at the end. */
    double place(double value) {
        return Math.max(0, Math.min(1, (value - least) / (most - least))) * length;
    }

    /** Draws it along the bottom of a plot, less any label that would reach left of {@code leftmost}. */
    void drawBelow(Box plot, double leftmost, Sketch sketch) {
        sketch.rule(plot.left(), plot.bottom(), plot.right(), plot.bottom(), Palette.AXIS, 1);
        for (Figure.Tick tick : ticks) {
            double x = plot.left() + place(tick.x());
            double half = Lettering.width(tick.label(), Lettering.SMALL) / 2;
            sketch.rule(x, plot.bottom(), x, plot.bottom() + 4, Palette.AXIS, 1);
            if (x - half >= leftmost && x + half <= plot.right() + RIGHT_MARGIN) {
                sketch.text(tick.label(), x, plot.bottom() + 14, 0.5, Lettering.SMALL);
            }
        }
    }
}
