package org.resight.api.document;

import java.util.ArrayList;
import java.util.List;

/**
 * Intervals on one scale, in a row for each category: a parameter, a scenario, a year. Within a row, groups such as
 * models stand beside each other. Both keep the order in which they first appear.
 *
 * @param valueLabel the scale, with its unit
 * @param guides lines across the rows, which the scale always reaches
 */
public record IntervalPlot(String id, String caption, String valueLabel, List<Interval> intervals, List<Guide> guides)
        implements Block, Graphic {

    /**
     * A mark at the centre, a box over the inner interval, and a line over the outer one.
     *
     * @param group its entry in the legend; empty where there is only one
     */
    public record Interval(
            String category, String group, double low, double innerLow, double centre, double innerHigh, double high) {

        /** With no box. */
        public static Interval of(String category, String group, double centre, double low, double high) {
            return new Interval(category, group, low, centre, centre, centre, high);
        }
    }

    public IntervalPlot {
        Ids.check(id);
        intervals = List.copyOf(intervals);
        guides = List.copyOf(guides);
    }

    public IntervalPlot(String id, String caption, String valueLabel, List<Interval> intervals) {
        this(id, caption, valueLabel, intervals, List.of());
    }

    /** With one more line across the rows. */
    public IntervalPlot withGuide(String name, double value) {
        List<Guide> more = new ArrayList<>(guides);
        more.add(new Guide(name, value));
        return new IntervalPlot(id, caption, valueLabel, intervals, more);
    }
}
