package benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.resight.api.record.Event;
import org.resight.api.record.Query;
import org.resight.api.record.Store;
import org.resight.provenance.H2Stores;
import org.resight.workflow.record.Batch;

/** Fills a store that has one run with copies of it under new ids. Arguments: the store, and the runs wanted. */
public final class CopyRuns {
    private static final int AT_ONCE = 20;

    private CopyRuns() {}

    public static void main(String[] arguments) {
        Store store = new H2Stores().at(Path.of(arguments[0]));
        List<Event> run = store.read(log -> log.find(Query.ALL));
        for (int left = Integer.parseInt(arguments[1]) - 1; left > 0; left -= AT_ONCE) {
            List<Event.Entry> entries = Stream.generate(Batch::newId)
                    .limit(Math.min(left, AT_ONCE))
                    .flatMap(id -> run.stream().map(event -> new Event.Entry(event.type(), id, event.payload())))
                    .toList();
            store.append(log -> entries);
        }
    }
}
