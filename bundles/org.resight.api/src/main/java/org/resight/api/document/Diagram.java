package org.resight.api.document;

import java.util.List;

/**
 * States and the transitions between them. Whoever draws it lays it out. It reads best with the states in the order of
 * life, and without the dead state, to which every other one leads.
 */
public record Diagram(String id, String caption, List<String> states, List<Transition> transitions)
        implements Block, Graphic {

    /**
     * An arrow; a loop if it ends where it starts.
     *
     * @param label a few characters, such as the estimate; may be empty
     */
    public record Transition(String from, String to, String label) {}

    public Diagram {
        Ids.check(id);
        states = List.copyOf(states);
        transitions = List.copyOf(transitions);
        for (Transition transition : transitions) {
            if (!states.contains(transition.from()) || !states.contains(transition.to())) {
                throw new IllegalArgumentException("diagram " + id + " lacks a state of " + transition);
            }
        }
    }
}
