package org.meniscus.store.internal;

import static org.meniscus.store.internal.StoreMessages.MESSAGES;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.store.StoreException;

/**
 * A connection for reading alone, which no writer holds up. Where the disk cannot be written it may have no locks, so a
 * read is then repeated if the files have changed under it.
 */
final class ReadConnection implements AutoCloseable {
    private static final int ATTEMPTS = 5;

    private final SqliteFile file;
    private final Supplier<Sql> opener;
    private @Nullable Sql connection;
    private String stamp = "";

    ReadConnection(SqliteFile file, Supplier<Sql> opener) {
        this.file = file;
        this.opener = opener;
    }

    /** Reads on a connection of its own, which changes nothing. */
    static <T> T once(SqliteFile file, Function<Sql, T> work) {
        try (ReadConnection reader = new ReadConnection(file, file::inspect)) {
            return reader.read(work);
        }
    }

    synchronized boolean isOpen() {
        return connection != null;
    }

    synchronized <T> T read(Function<Sql, T> work) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Sql sql = current();
            try {
                T result = work.apply(sql);
                if (!isOutdated(sql)) {
                    return result;
                }
            } catch (StoreException e) {
                if (!isOutdated(sql)) {
                    throw e;
                }
            }
        }
        throw new StoreException(MESSAGES.get("keeps-changing").at(file.path.toString()));
    }

    /** A writer cannot share the files with a connection of this process that was made for a full disk. */
    synchronized Sql makeWayFor(Supplier<Sql> writer) {
        Sql open = connection;
        if (open != null && open.mode != SqliteFile.Mode.WRITABLE) {
            close();
        }
        return writer.get();
    }

    @Override
    public synchronized void close() {
        try (Sql open = connection) {
            connection = null;
        }
    }

    private Sql current() {
        Sql open = connection;
        if (open == null || isOutdated(open)) {
            close();
            stamp = file.stamp();
            open = opener.get();
            connection = open;
        }
        return open;
    }

    private boolean isOutdated(Sql sql) {
        return !sql.mode.hasLocks() && !stamp.equals(file.stamp());
    }
}
