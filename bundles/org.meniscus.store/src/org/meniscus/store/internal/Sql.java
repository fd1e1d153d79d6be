package org.meniscus.store.internal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meniscus.store.StoreException;

/** One connection, for one thread at a time. Values only ever travel as parameters. */
final class Sql implements AutoCloseable {
    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    final SqliteFile.Mode mode;

    private final Connection connection;
    private final Function<SQLException, StoreException> failure;

    Sql(Connection connection, SqliteFile.Mode mode, Function<SQLException, StoreException> failure) {
        this.connection = connection;
        this.mode = mode;
        this.failure = failure;
    }

    void run(String statement, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            prepared.execute();
        } catch (SQLException e) {
            throw failure.apply(e);
        }
    }

    <T> void each(String query, Reader<T> reader, Consumer<T> action, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, values);
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    action.accept(reader.read(rows));
                }
            }
        } catch (SQLException e) {
            throw failure.apply(e);
        }
    }

    <T> List<T> list(String query, Reader<T> reader, Object... values) {
        List<T> found = new ArrayList<>();
        each(query, reader, found::add, values);
        return found;
    }

    <T> Optional<T> first(String query, Reader<T> reader, Object... values) {
        return list(query, reader, values).stream().findFirst();
    }

    /** @param begin the statement that opens the transaction */
    <T> T transaction(String begin, Supplier<T> work) {
        run(begin);
        try {
            T result = work.get();
            run("COMMIT");
            return result;
        } catch (RuntimeException | Error e) {
            try {
                run("ROLLBACK");
            } catch (StoreException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure.apply(e);
        }
    }

    private static void bind(PreparedStatement prepared, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
    }
}
