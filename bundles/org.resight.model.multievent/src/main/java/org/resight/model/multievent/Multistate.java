package org.resight.model.multievent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.resight.api.data.Dataset;
import org.resight.model.multievent.definition.Step;

/** Writes out the Arnason-Schwarz model for data whose event codes are states, as a first model to fit and edit. */
final class Multistate {
    private static final int MOST_STATES = 10;
    private static final String DEAD = "dead";

    private Multistate() {}

    /** The options of a multievent model; empty unless the data have a few codes for a sighting. */
    static Optional<Map<String, Object>> of(Dataset data) {
        Set<String> codes = new TreeSet<>();
        data.animals()
                .forEach(animal -> animal.history()
                        .seenOccasions()
                        .forEach(t -> codes.add(animal.history().event(t))));
        if (codes.size() < 2
                || codes.size() > MOST_STATES
                || codes.stream().anyMatch(code -> !code.matches("[\\p{L}\\p{N}]+") || code.equals(DEAD))) {
            return Optional.empty();
        }
        Map<String, Object> survival = new LinkedHashMap<>();
        Map<String, Object> movement = new LinkedHashMap<>();
        Map<String, Object> detection = new LinkedHashMap<>();
        List<String> moves = new ArrayList<>();
        for (String code : codes) {
            survival.put(code, pairs(code, "phi_" + code, DEAD, Step.REST));
            Map<String, Object> row = new LinkedHashMap<>();
            codes.forEach(to -> row.put(to, to.equals(code) ? Step.REST : "psi_" + code + "_" + to));
            codes.stream().filter(to -> !to.equals(code)).forEach(to -> moves.add("psi_" + code + "_" + to));
            movement.put(code, row);
            detection.put(code, pairs(code, "p_" + code, data.unseenCode(), Step.REST));
        }
        survival.put(DEAD, DEAD);
        movement.put(DEAD, DEAD);
        detection.put(DEAD, data.unseenCode());
        List<String> survivals = codes.stream().map(code -> "phi_" + code).toList();
        Map<String, Object> parameters = new LinkedHashMap<>();
        Stream.of(survivals.stream(), moves.stream(), codes.stream().map(code -> "p_" + code))
                .flatMap(Function.identity())
                .forEach(name -> parameters.put(name, "~ 1"));
        Map<String, Object> options = pairs(
                "states", Stream.concat(codes.stream(), Stream.of(DEAD)).toList(),
                "events",
                        Stream.concat(Stream.of(data.unseenCode()), codes.stream())
                                .toList());
        options.put(
                "transition",
                List.of(pairs("name", "survival", "rows", survival), pairs("name", "movement", "rows", movement)));
        options.put("observation", List.of(pairs("name", "detection", "rows", detection)));
        options.put("parameters", parameters);
        options.put("per_unit_time", survivals);
        return Optional.of(options);
    }

    private static Map<String, Object> pairs(String key, Object value, String otherKey, Object otherValue) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put(key, value);
        map.put(otherKey, otherValue);
        return map;
    }
}
