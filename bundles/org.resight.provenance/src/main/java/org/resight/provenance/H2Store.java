package org.resight.provenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.resight.api.BadInputException;
import org.resight.api.record.Event;
import org.resight.api.record.Log;
import org.resight.api.record.Store;

/** A store in a folder. Each call takes the folder's lock, opens H2, and lets both go again. */
final class H2Store implements Store {
    private final Path folder;
    private final StoreFormat format;
    private final ObjectFolder objects;
    private final Leases leases;

    H2Store(Path folder, StoreFormat format) {
        this.folder = folder;
        this.format = format;
        this.objects = new ObjectFolder(folder.resolve(StoreFormat.OBJECTS));
        this.leases = new Leases(folder.resolve("running"));
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public boolean exists() {
        return reading(() -> format.versionOf(folder).isPresent());
    }

    @Override
    public <T> T read(Function<Log, T> reader) {
        if (!exists()) {
            throw new BadInputException(
                    "there is no record in " + folder + ". A run or an import makes one; --store names one elsewhere.");
        }
        if (!reading(() -> format.isCurrent(folder))) {
            writing(() -> true);
        }
        return reading(() -> StoreLock.shared(folder, () -> {
            try (Connection connection = format.database(folder).openToRead()) {
                return reader.apply(new SqlLog(connection));
            }
        }));
    }

    @Override
    public List<Event> append(Function<Log, List<Event.Entry>> entries) {
        return writing(() -> format.database(folder).change(connection -> {
            SqlLog log = new SqlLog(connection);
            Optional<Event> head = log.head();
            List<Event> added = new ArrayList<>();
            for (Event.Entry entry : entries.apply(log)) {
                Event event = Event.after(head, Instant.now(), System.getProperty("user.name", ""), entry);
                log.insert(event);
                added.add(event);
                head = Optional.of(event);
            }
            return added;
        }));
    }

    @Override
    public void rebuildDerived() {
        writing(() -> format.database(folder).change(connection -> new SqlLog(connection).rebuildRuns()));
    }

    @Override
    public String put(byte[] content) {
        // The lock is held only to make the store: contents are named by their hash, so writers cannot clash.
        writing(() -> true);
        try {
            return objects.put(content);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    @Override
    public Optional<byte[]> get(String hash) {
        return reading(() -> objects.get(hash));
    }

    @Override
    public List<String> objects() {
        return reading(objects::hashes);
    }

    @Override
    public Lease lease(String run) {
        return writing(() -> {
            objects.sweep();
            return leases.take(run);
        });
    }

    @Override
    public boolean isLeased(String run) {
        return reading(() -> StoreLock.shared(folder, () -> leases.isTaken(run)));
    }

    private <T> T reading(Work<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw BadInputException.cannot("read the record in", folder, e);
        } catch (SQLException e) {
            throw Database.damage(folder, e);
        }
    }

    private <T> T writing(Work<T> work) {
        try {
            // A newer store is refused before so much as a lock file is made in it.
            format.versionOf(folder);
            Files.createDirectories(folder);
            return StoreLock.exclusive(folder, () -> {
                format.makeCurrent(folder);
                return work.run();
            });
        } catch (IOException e) {
            throw cannotWrite(e);
        } catch (SQLException e) {
            throw Database.writeFailure(e)
                    .<RuntimeException>map(this::cannotWrite)
                    .orElseGet(() -> Database.damage(folder, e));
        }
    }

    private BadInputException cannotWrite(IOException cause) {
        String why = BadInputException.cannot("write to the record in", folder, cause)
                .getMessage();
        return new BadInputException(why + ". What it held before is unchanged.", cause);
    }
}
