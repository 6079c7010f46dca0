package org.resight.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.resight.api.BadInputException;
import org.resight.api.data.Source;

/** What was worked out about one file, refusals included, so that the importers that look at it share the work. */
public final class Memo {
    private final Map<List<?>, Object> results = new HashMap<>();

    private Memo() {}

    /** The result of {@code work}, done once for each file, type and setting. */
    public static <T> T of(Source source, Class<T> type, Object setting, Supplier<T> work) {
        return type.cast(source.view(Memo.class, file -> new Memo()).get(List.of(type, setting), work));
    }

    private synchronized Object get(List<?> key, Supplier<?> work) {
        Object result = results.get(key);
        if (result == null) {
            try {
                result = work.get();
            } catch (BadInputException e) {
                result = e;
            }
            results.put(key, result);
        }
        if (result instanceof BadInputException refusal) {
            throw refusal;
        }
        return result;
    }
}
