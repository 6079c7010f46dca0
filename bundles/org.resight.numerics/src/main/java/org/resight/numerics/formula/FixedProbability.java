package org.resight.numerics.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.api.data.Covariate;

/**
 * A probability that the user fixed for some rows, as in {@code sighting[2005]} or {@code survival[female,age=0]}.
 *
 * @param conditions the value that each of some variables must have
 */
record FixedProbability(String key, Map<String, String> conditions, double probability) {
    static FixedProbability of(String rate, String key, double probability) {
        Map<String, String> conditions = new LinkedHashMap<>();
        if (!key.equals(rate)) {
            for (String part :
                    key.substring(rate.length() + 1, key.length() - 1).split(",", -1)) {
                int equals = part.indexOf('=');
                String value = part.substring(equals + 1).strip();
                String implied = value.equals("female") || value.equals("male") ? Frame.SEX : Frame.YEAR;
                String variable =
                        equals < 0 ? implied : part.substring(0, equals).strip();
                if (conditions.put(variable, value) != null) {
                    throw new BadInputException("it names two values of " + variable + ". Give each a line of its own,"
                            + " and write a level of another variable as name=level.");
                }
            }
        }
        return new FixedProbability(key, conditions, probability);
    }

    boolean covers(Frame frame, int row) {
        for (Map.Entry<String, String> condition : conditions.entrySet()) {
            if (!frame.column(condition.getKey()).apply(row).text().equals(condition.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** Throws unless it covers a row. */
    void check(Frame frame) {
        if (conditions.isEmpty() || IntStream.range(0, frame.rows()).anyMatch(row -> covers(frame, row))) {
            return;
        }
        conditions.forEach((variable, value) -> {
            List<String> levels = IntStream.range(0, frame.rows())
                    .mapToObj(frame.column(variable))
                    .distinct()
                    .sorted(frame.order(variable))
                    .map(Covariate::text)
                    .toList();
            if (!levels.contains(value)) {
                throw new BadInputException("found " + variable + " '" + value + "', but this rate has only "
                        + Words.some(levels, 40) + ".");
            }
        });
        throw new BadInputException("no animal has these values together.");
    }
}
