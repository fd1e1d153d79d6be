package org.meniscus.store.internal;

import static org.meniscus.store.internal.StoreMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.Search;
import org.meniscus.store.StoreException;
import org.meniscus.store.StoredEntry;
import org.meniscus.store.Verification;
import org.meniscus.uncertainty.message.Message;

/** The ledger in plain SQL, on a connection for writing and one for reading. Each is made at its first use. */
public final class SqlLedger implements Ledger {
    private static final String SELECT = "SELECT " + HashedEntry.COLUMNS + " FROM entry ";
    private static final String OF_SUBJECT = "WHERE kind = ? AND subject = ? ";
    private static final String SIBLING =
            "EXISTS (SELECT 1 FROM entry o WHERE o.kind = ? AND o.subject = e.subject AND o.revision = e.revision";

    private final SqliteFile file;
    private final ReadConnection reader;

    /** Guards the two fields below. It is fair, so that a writer who tries again and again starves nobody. */
    private final ReentrantLock writing = new ReentrantLock(true);

    private @Nullable Sql writer;

    /** Present within a write. */
    private Optional<Head> head = Optional.empty();

    public SqlLedger(SqliteFile file) {
        this.file = file;
        reader = new ReadConnection(file, file::openToRead);
    }

    @Override
    public <T> T write(Supplier<T> work) {
        return write(SqliteFile.PATIENCE, work);
    }

    @Override
    public <T> T write(Duration patience, Supplier<T> work) {
        long deadline = System.nanoTime() + patience.toNanos();
        awaitTurn(deadline);
        try {
            Sql sql = writer(deadline);
            SqliteFile.setPatience(sql, Duration.ofNanos(deadline - System.nanoTime()));
            return sql.transaction(SqliteFile.BEGIN_WRITING, () -> {
                head = Optional.of(checkedHead());
                return work.get();
            });
        } finally {
            head = Optional.empty();
            writing.unlock();
        }
    }

    @Override
    public Optional<Message> obstacle() {
        return file.obstacle();
    }

    @Override
    public StoredEntry append(NewEntry entry) {
        Sql sql = sql();
        Head last = head.orElseThrow();
        long sequence = last.sequence() + 1;
        EntryKey key = entry.key();
        List<String> links = entry.links().stream().distinct().sorted().toList();
        String body = entry.body().length == 0 ? "" : Contents.put(sql, entry.body());
        String files = entry.files().stream()
                .map(content -> Contents.put(sql, content))
                .collect(Collectors.joining("\n"));
        List<Object> values = new ArrayList<>(List.of(
                sequence,
                key.kind(),
                key.subject(),
                key.revision(),
                entry.time().toEpochMilli(),
                entry.actor(),
                entry.topic(),
                entry.words().toLowerCase(Locale.ROOT),
                entry.summary(),
                String.join("\n", links),
                body,
                files,
                last.name(),
                last.hash()));
        String hash = HashedEntry.hash(values);
        values.add(hash);
        sql.run(
                "INSERT INTO entry (" + HashedEntry.COLUMNS + ") VALUES (?" + ", ?".repeat(values.size() - 1) + ")",
                values.toArray());
        links.forEach(link -> sql.run("INSERT INTO link VALUES (?, ?)", link, sequence));
        sql.run("UPDATE head SET seq = ?, name = ?, hash = ?", sequence, key.toString(), hash);
        head = Optional.of(new Head(sequence, key.toString(), hash));
        Instant time = entry.time().truncatedTo(ChronoUnit.MILLIS);
        return new StoredEntry(sequence, key, time, entry.actor(), entry.topic(), entry.summary(), body, hash);
    }

    @Override
    public Optional<StoredEntry> find(EntryKey key) {
        return select(OF_SUBJECT + "AND revision = ?", key.kind(), key.subject(), key.revision()).stream()
                .findFirst();
    }

    @Override
    public Optional<StoredEntry> newest(String kind, String subject) {
        return select(OF_SUBJECT + "ORDER BY revision DESC LIMIT 1", kind, subject).stream()
                .findFirst();
    }

    @Override
    public List<StoredEntry> revisions(String kind, String subject) {
        return select(OF_SUBJECT + "ORDER BY revision", kind, subject);
    }

    @Override
    public Optional<String> lastSubject(String kind, String prefix) {
        String where = "WHERE kind = ? AND revision = 1 AND subject LIKE ? ESCAPE '!' ORDER BY seq DESC LIMIT 1";
        return select(where, kind, escaped(prefix) + "%").stream()
                .findFirst()
                .map(entry -> entry.key().subject());
    }

    @Override
    public List<StoredEntry> search(Search search) {
        StringBuilder where = new StringBuilder("kind = ? AND seq < ?");
        List<Object> values = new ArrayList<>(List.of(search.kind(), search.before()));
        BiConsumer<String, Object> require = (condition, value) -> {
            if (!value.equals("")) {
                where.append(" AND ").append(condition);
                values.add(value);
            }
        };
        require.accept("topic LIKE ? ESCAPE '!'", search.topic().isEmpty() ? "" : escaped(search.topic()) + "%");
        search.from().ifPresent(from -> require.accept("saved_at >= ?", from.toEpochMilli()));
        search.until().ifPresent(until -> require.accept("saved_at < ?", until.toEpochMilli()));
        search.words()
                .forEach(word ->
                        require.accept("words LIKE ? ESCAPE '!'", "%" + escaped(word.toLowerCase(Locale.ROOT)) + "%"));
        require.accept(SIBLING + ")", search.with());
        require.accept("NOT " + SIBLING + ")", search.without());
        require.accept("NOT " + SIBLING + " + 1)", search.kind());
        values.add(search.limit());
        return select(
                "WHERE seq IN (SELECT seq FROM entry e WHERE " + where
                        + " ORDER BY seq DESC LIMIT ?) ORDER BY seq DESC",
                values.toArray());
    }

    @Override
    public List<StoredEntry> linkedTo(String link) {
        return select("WHERE seq IN (SELECT seq FROM link WHERE target = ?) ORDER BY seq", link);
    }

    @Override
    public List<StoredEntry> history(String exceptKind, long before, int limit) {
        return select("WHERE kind <> ? AND seq < ? ORDER BY seq DESC LIMIT ?", exceptKind, before, limit);
    }

    @Override
    public byte[] content(StoredEntry owner, String checksum) {
        return read(sql -> Contents.get(sql, checksum)).orElseThrow(() -> altered(owner.key()));
    }

    @Override
    public boolean hasContent(String checksum) {
        return file.exists() && read(sql -> Contents.has(sql, checksum));
    }

    @Override
    public Runnable claim(String name) {
        try {
            return FileLocks.claim(lockOf(name));
        } catch (IOException e) {
            throw SqliteFile.unwritable(lockOf(name), e);
        }
    }

    @Override
    public boolean isClaimed(String name) {
        try {
            return FileLocks.isClaimed(lockOf(name));
        } catch (IOException e) {
            throw new StoreException(MESSAGES.get("unreadable-lock").at(lockOf(name)), e);
        }
    }

    @Override
    public Verification verify(String anchor) {
        return Verifier.verify(file, anchor);
    }

    @Override
    public Verification backup(Path target, Consumer<Ledger> completion) {
        if (!file.exists()) {
            throw new StoreException(MESSAGES.get("nothing-to-back-up").at(file.path));
        }
        try (Ledger copy = new SqlLedger(file.copy(target))) {
            completion.accept(copy);
            return copy.verify("");
        }
    }

    @Override
    public String fileName() {
        return String.valueOf(file.path.getFileName());
    }

    @Override
    public void close() {
        writing.lock();
        try (Sql open = writer) {
            writer = null;
            reader.close();
        } finally {
            writing.unlock();
        }
    }

    /** An interrupt does not end the wait, since what a stopped run has taken is still to be saved. */
    private void awaitTurn(long deadline) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    if (writing.tryLock(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                        return;
                    }
                    throw file.locked();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Sql writer(long deadline) {
        Sql open = writer;
        if (open == null) {
            file.requireWritable();
            if (!file.exists()) {
                file.create();
            }
            file.check();
            open = reader.makeWayFor(file::open);
            try {
                SqliteFile.setPatience(open, Duration.ofNanos(deadline - System.nanoTime()));
                SqliteFile.prepareToWrite(open);
            } catch (StoreException e) {
                open.close();
                throw e;
            }
            writer = open;
        }
        return open;
    }

    private Sql sql() {
        Sql open = writing.isHeldByCurrentThread() ? writer : null;
        if (open == null) {
            throw new IllegalStateException("Append within a write");
        }
        return open;
    }

    /** Within a write, it sees what has been appended so far. */
    private <T> T read(Function<Sql, T> work) {
        return writing.isHeldByCurrentThread() ? work.apply(sql()) : reader.read(work);
    }

    private List<StoredEntry> select(String clauses, Object... values) {
        if (!writing.isHeldByCurrentThread() && !reader.isOpen() && !file.exists()) {
            return List.of();
        }
        List<StoredEntry> entries = new ArrayList<>();
        for (HashedEntry row : read(sql -> sql.list(SELECT + clauses, HashedEntry::read, values))) {
            if (!row.isIntact()) {
                throw altered(row.key());
            }
            entries.add(row.stored());
        }
        return entries;
    }

    /** To go on from a chain that has lost its end would give out a record's number again. */
    private Head checkedHead() {
        Head last = sql().first(SELECT + "ORDER BY seq DESC LIMIT 1", HashedEntry::read)
                .map(Head::of)
                .orElse(Head.START);
        return Head.read(sql())
                .filter(noted ->
                        noted.sequence() == last.sequence() && noted.hash().equals(last.hash()))
                .orElseThrow(() -> file.damaged(MESSAGES.get("end-altered")));
    }

    private Path lockOf(String name) {
        return file.beside("." + name + ".lock");
    }

    private StoreException altered(EntryKey key) {
        return new StoreException(MESSAGES.get("entry-altered", key).at(file.path));
    }

    private static String escaped(String text) {
        return text.replaceAll("[!%_]", "!$0");
    }
}
