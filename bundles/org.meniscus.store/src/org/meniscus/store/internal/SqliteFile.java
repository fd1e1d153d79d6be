package org.meniscus.store.internal;

import static org.meniscus.store.internal.StoreMessages.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.meniscus.store.StoreException;
import org.meniscus.uncertainty.message.Message;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** All that is particular to SQLite: making, checking, opening and copying its file, and wording its errors. */
public final class SqliteFile {
    /** How a connection is made. The last three write nothing at all to the folder. */
    enum Mode {
        WRITABLE(""),
        READING(""),
        /** Shares the locks of whoever has made the log's index. */
        FOLLOWING("?readonly_shm=1"),
        /** Keeps the log's index in memory, which SQLite allows only to a connection that believes it is alone. */
        LOG_UNLOCKED(File.separatorChar == '/' ? "?vfs=unix-none" : "?vfs=win32-none"),
        /** Does not look at a log, so there must be none. */
        FILE_UNLOCKED("?immutable=1");

        private final String options;

        Mode(String options) {
            this.options = options;
        }

        boolean hasLocks() {
            return this != LOG_UNLOCKED && this != FILE_UNLOCKED;
        }
    }

    static final String BEGIN_WRITING = "BEGIN IMMEDIATE";
    static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Set<SQLiteErrorCode> DISK_FAULTS = EnumSet.of(
            SQLiteErrorCode.SQLITE_FULL,
            SQLiteErrorCode.SQLITE_IOERR,
            SQLiteErrorCode.SQLITE_READONLY,
            SQLiteErrorCode.SQLITE_CANTOPEN);

    /** Up to this size every page is checked at each opening, which takes about a tenth of a second. */
    private static final long CHECKED_WHOLE = 32 << 20;

    final Path path;
    private final Schema schema;
    private volatile boolean checked;

    SqliteFile(Path path, Schema schema) {
        this.path = path;
        this.schema = schema;
    }

    public static SqliteFile in(Path labFolder) {
        return new SqliteFile(labFolder.resolve("records.db"), Schema.CURRENT);
    }

    boolean exists() {
        // In this order, since another process makes the file before the log.
        boolean logged = Files.exists(beside("-wal"));
        boolean missing = Files.notExists(path);
        if (logged && missing) {
            throw new StoreException(MESSAGES.get("only-the-log").at(path));
        }
        return !missing;
    }

    /** Opens a database that is sound and not too new, and brings an older one up to date. */
    Sql open() {
        check();
        return known(Mode.WRITABLE);
    }

    /** As {@link #open}, but where the disk is read-only or full, the connection writes nothing. */
    Sql openToRead() {
        check();
        return forReading(Mode.WRITABLE);
    }

    /** A connection that changes nothing, to a database of a version that can be read. */
    Sql inspect() {
        // Closing a writable connection would fold a log that a crash has left into the file.
        return forReading(Files.exists(beside("-wal")) ? Mode.READING : Mode.WRITABLE);
    }

    Optional<Message> obstacle() {
        if (isReadOnly()) {
            return Optional.of(MESSAGES.get("read-only").at(folder().toString()));
        }
        return FileAccess.isFull(folder())
                ? Optional.of(MESSAGES.get("no-room").at(folder().toString()))
                : Optional.empty();
    }

    void requireWritable() {
        if (isReadOnly()) {
            throw new StoreException(obstacle().orElseThrow());
        }
    }

    /** Changes whenever something is committed. */
    String stamp() {
        return FileAccess.stamp(path) + ", " + FileAccess.stamp(beside("-wal"));
    }

    StoreException locked() {
        return new StoreException(MESSAGES.get("locked").at(path.toString()));
    }

    static void setPatience(Sql sql, Duration patience) {
        sql.run("PRAGMA busy_timeout = " + Math.max(0, patience.toMillis()));
    }

    /** With a write-ahead log, readers and backups do not hold up a run. A backup has none until it is written to. */
    static void prepareToWrite(Sql sql) {
        sql.run("PRAGMA journal_mode = WAL");
    }

    static List<String> faults(Sql sql, String check) {
        return sql.list("PRAGMA " + check + "(5)", row -> row.getString(1)).stream()
                .filter(line -> !line.equals("ok"))
                .toList();
    }

    /** The file appears complete or not at all, so an empty one is known to be damaged. */
    void create() {
        synchronized (SqliteFile.class) {
            try {
                Files.createDirectories(path.toAbsolutePath().getParent());
                try (FileChannel lock =
                        FileChannel.open(beside(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    lock.lock();
                    if (!exists()) {
                        publish(path, this::fill);
                    }
                }
            } catch (IOException e) {
                throw unwritable(path, e);
            }
        }
    }

    SqliteFile copy(Path target) {
        try {
            publish(
                    target,
                    partial -> ReadConnection.once(this, sql -> {
                        empty(partial);
                        sql.run("VACUUM INTO ?", partial.toAbsolutePath().toString());
                        return partial;
                    }));
        } catch (IOException e) {
            throw unwritable(target, e);
        }
        return new SqliteFile(target, schema);
    }

    Path beside(String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }

    StoreException damaged(Message why) {
        return new StoreException(MESSAGES.get("damaged-because", why).at(path));
    }

    static StoreException unwritable(Path file, IOException e) {
        Message reason =
                e instanceof java.nio.file.AccessDeniedException ? MESSAGES.get("access-denied") : Message.of(e);
        return new StoreException(MESSAGES.get("cannot-write", reason).at(file), e);
    }

    /** Once for all connections, since it can take a tenth of a second. */
    void check() {
        if (checked) {
            return;
        }
        int version = ReadConnection.once(this, sql -> {
            if (size() <= CHECKED_WHOLE && !faults(sql, "quick_check").isEmpty()) {
                throw damaged(MESSAGES.get("unreadable-pages"));
            }
            return Schema.versionOf(sql);
        });
        if (version < schema.version()) {
            migrate(version);
        }
        checked = true;
    }

    private Sql forReading(Mode usual) {
        if (obstacle().isEmpty()) {
            try {
                return known(usual);
            } catch (StoreException e) {
                // A quota, or a lack of directory entries, shows only now.
                requireDiskFault(e);
            }
        }
        if (beside("-journal").toFile().length() > 0) {
            throw new StoreException(MESSAGES.get("unfinished-write").at(path.toString()));
        }
        if (Files.exists(beside("-wal")) && Files.exists(beside("-shm"))) {
            try {
                return known(Mode.FOLLOWING);
            } catch (StoreException e) {
                requireDiskFault(e);
            }
        }
        return known(beside("-wal").toFile().length() > 0 ? Mode.LOG_UNLOCKED : Mode.FILE_UNLOCKED);
    }

    private static void requireDiskFault(StoreException e) {
        if (!(e.getCause() instanceof SQLException cause && DISK_FAULTS.contains(code(cause)))) {
            throw e;
        }
    }

    private Sql known(Mode mode) {
        Sql sql = connect(path, mode);
        try {
            requireKnown(sql);
            return sql;
        } catch (RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    private boolean isReadOnly() {
        return FileAccess.isReadOnly(folder()) || FileAccess.isReadOnly(path);
    }

    private Path folder() {
        return path.toAbsolutePath().getParent();
    }

    private static void empty(Path file) {
        try {
            Files.write(file, new byte[0]);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private void requireKnown(Sql sql) {
        boolean ours = sql.first("SELECT 1 FROM sqlite_master WHERE name = 'meniscus'", row -> true)
                .isPresent();
        int version = ours ? Schema.versionOf(sql) : 0;
        if (version < 1) {
            throw damaged(MESSAGES.get("foreign"));
        }
        if (version > schema.version()) {
            throw new StoreException(
                    MESSAGES.get("newer-version", version, schema.version()).at(path));
        }
    }

    private void fill(Path partial) {
        try (Sql sql = connect(partial, Mode.WRITABLE)) {
            sql.transaction(BEGIN_WRITING, () -> schema.migrate(sql, 0));
            prepareToWrite(sql);
        }
    }

    private void migrate(int version) {
        requireWritable();
        Path before = beside(".version-" + version);
        if (Files.notExists(before)) {
            copy(before);
        }
        try (Sql sql = connect(path, Mode.WRITABLE)) {
            sql.transaction(BEGIN_WRITING, () -> schema.migrate(sql, Schema.versionOf(sql)));
        }
    }

    private static void publish(Path target, Consumer<Path> writer) throws IOException {
        Path partial = target.resolveSibling("." + target.getFileName() + "." + System.nanoTime() + ".part");
        try {
            Files.createFile(partial);
            writer.accept(partial);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, target);
            if (File.separatorChar == '/') {
                try (FileChannel folder =
                        FileChannel.open(target.toAbsolutePath().getParent())) {
                    folder.force(true);
                }
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private long size() {
        return path.toFile().length();
    }

    private Sql connect(Path file, Mode mode) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(mode != Mode.WRITABLE);
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout((int) PATIENCE.toMillis());
        config.setGetGeneratedKeys(false);
        if (mode == Mode.LOG_UNLOCKED) {
            // This has to come before anything reads the file, as the other settings do.
            config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
        } else {
            config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
            config.enableFullSync(true);
            // In KiB, and taken only as needed: room for the indices of 100 000 records.
            config.setCacheSize(-32_768);
        }
        try {
            // As a URI, since the driver would take a question mark in a plain path for the start of options.
            return new Sql(config.createConnection("jdbc:sqlite:" + file.toUri() + mode.options), mode, this::failure);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static SQLiteErrorCode code(SQLException e) {
        return SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff);
    }

    private StoreException failure(SQLException e) {
        if (code(e) == SQLiteErrorCode.SQLITE_BUSY || code(e) == SQLiteErrorCode.SQLITE_LOCKED) {
            return new StoreException(locked().problem(), e);
        }
        Message text = switch (code(e)) {
            case SQLITE_CORRUPT, SQLITE_NOTADB -> MESSAGES.get("damaged");
            case SQLITE_FULL, SQLITE_IOERR -> MESSAGES.get("disk-full");
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM -> MESSAGES.get("cannot-open");
            default -> MESSAGES.get("failed", Message.of(Objects.requireNonNullElse(e.getCause(), e)));
        };
        return new StoreException(text.at(path), e);
    }
}
