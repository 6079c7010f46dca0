package org.resight.provenance;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.resight.api.record.Event;
import org.resight.api.record.Log;
import org.resight.api.record.Query;

/** The tables of an open database: {@code events}, and {@code runs}, which is derived from it. */
final class SqlLog implements Log {
    private static final String COLUMNS = "seq, logged_at, user_name, type, run, payload_hash, previous, hash, payload";

    private static final String DUE_RUNS = "SELECT MIN(seq), run FROM events WHERE run <> '' GROUP BY run";

    @FunctionalInterface
    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    SqlLog(Connection connection) {
        this.connection = connection;
    }

    @Override
    public List<Event> find(Query query) {
        StringBuilder where = new StringBuilder("TRUE");
        List<Object> values = new ArrayList<>();
        BiConsumer<String, Object> require = (condition, value) -> {
            where.append(" AND ").append(condition);
            values.add(value);
        };
        query.run().ifPresent(run -> require.accept("run = ?", run));
        query.from().ifPresent(from -> require.accept("logged_at >= ?", Event.timeOf(from)));
        query.before().ifPresent(before -> require.accept("logged_at < ?", Event.timeOf(before)));
        if (!query.types().isEmpty()) {
            require.accept("type = ANY(?)", query.types().toArray(String[]::new));
        }
        values.add(query.most());
        List<Event> events = select(
                "SELECT " + COLUMNS + " FROM events WHERE " + where + " ORDER BY seq DESC FETCH FIRST ? ROWS ONLY",
                values,
                SqlLog::event);
        Collections.reverse(events);
        return events;
    }

    @Override
    public List<Event> between(long first, long last) {
        return select(
                "SELECT " + COLUMNS + " FROM events WHERE seq BETWEEN ? AND ? ORDER BY seq",
                List.of(first, last),
                SqlLog::event);
    }

    @Override
    public List<String> runs(String prefix, int most) {
        String where = prefix.isEmpty() ? "" : "WHERE id >= ? AND id < ?";
        return select(
                "SELECT id FROM runs " + where + " ORDER BY seq DESC FETCH FIRST ? ROWS ONLY",
                prefix.isEmpty() ? List.of(most) : List.of(prefix, prefix + Character.MAX_VALUE, most),
                row -> row.getString(1));
    }

    @Override
    public Optional<String> derivedFault() {
        String held = "SELECT seq, id FROM runs";
        return Stream.of(DUE_RUNS + " EXCEPT " + held, held + " EXCEPT " + DUE_RUNS)
                .flatMap(sql -> select(sql, List.of(), row -> row.getString(2)).stream())
                .findFirst()
                .map(run -> "the table of runs disagrees with the events about run " + run + ".");
    }

    void insert(Event event) throws SQLException {
        update(
                "INSERT INTO events (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                List.of(
                        event.seq(),
                        event.time(),
                        event.user(),
                        event.type(),
                        event.run(),
                        event.payloadHash(),
                        event.previous(),
                        event.hash(),
                        Objects.requireNonNull(event.payload())));
        if (!event.run().isEmpty() && !runs(event.run(), 1).contains(event.run())) {
            update("INSERT INTO runs (seq, id) VALUES (?, ?)", List.of(event.seq(), event.run()));
        }
    }

    /** Gives the number of runs. */
    int rebuildRuns() throws SQLException {
        update("DELETE FROM runs", List.of());
        return update("INSERT INTO runs (seq, id) " + DUE_RUNS, List.of());
    }

    private static Event event(ResultSet row) throws SQLException {
        return new Event(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getString(7),
                row.getString(8),
                row.getString(9));
    }

    private int update(String sql, List<?> values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values)) {
            return statement.executeUpdate();
        }
    }

    private <T> List<T> select(String sql, List<?> values, RowReader<T> reader) {
        try (PreparedStatement statement = prepare(sql, values);
                ResultSet rows = statement.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw Database.damage("the store", e);
        }
    }

    private PreparedStatement prepare(String sql, List<?> values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
        return statement;
    }
}
