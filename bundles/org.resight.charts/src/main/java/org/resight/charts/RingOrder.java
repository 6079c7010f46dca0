package org.resight.charts;

import java.util.ArrayList;
import java.util.List;
import org.resight.api.document.Diagram;

/** Orders states around a ring so that few arrows cross. The order given is kept unless another is better. */
final class RingOrder {
    /** The search costs about the square of the states times that of the arrows, so larger diagrams go without. */
    private static final int MOST_WORK = 1500;

    private RingOrder() {}

    static List<String> of(Diagram diagram) {
        List<String> best = diagram.states();
        if (best.size() * diagram.transitions().size() > MOST_WORK) {
            return best;
        }
        int fewest = crossings(best, diagram.transitions());
        for (int before = Integer.MAX_VALUE; fewest > 0 && fewest < before; ) {
            before = fewest;
            for (int from = 1; from < best.size(); from++) {
                for (int to = 1; to < best.size(); to++) {
                    List<String> moved = new ArrayList<>(best);
                    moved.add(to, moved.remove(from));
                    int crossings = crossings(moved, diagram.transitions());
                    if (crossings < fewest) {
                        fewest = crossings;
                        best = moved;
                    }
                }
            }
        }
        return best;
    }

    /** Two chords cross when their ends alternate around the ring. */
    static int crossings(List<String> order, List<Diagram.Transition> transitions) {
        int[] low = new int[transitions.size()];
        int[] high = new int[low.length];
        for (int i = 0; i < low.length; i++) {
            int from = order.indexOf(transitions.get(i).from());
            int to = order.indexOf(transitions.get(i).to());
            low[i] = Math.min(from, to);
            high[i] = Math.max(from, to);
        }
        int crossings = 0;
        for (int i = 0; i < low.length; i++) {
            for (int j = 0; j < low.length; j++) {
                crossings += low[i] < low[j] && low[j] < high[i] && high[i] < high[j] ? 1 : 0;
            }
        }
        return crossings;
    }
}
