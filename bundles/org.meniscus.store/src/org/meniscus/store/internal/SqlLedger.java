package org.meniscus.store.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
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

/** The ledger in plain SQL, on one connection that is made at the first use. */
public final class SqlLedger implements Ledger {
    private static final String SELECT = "SELECT " + HashedEntry.COLUMNS + " FROM entry ";
    private static final String OF_SUBJECT = "WHERE kind = ? AND subject = ? ";
    private static final String SIBLING =
            "EXISTS (SELECT 1 FROM entry o WHERE o.kind = ? AND o.subject = e.subject AND o.revision = e.revision";

    private final SqliteFile file;
    private @Nullable Sql connection;
    private boolean hasWritten;

    /** Present within a write. */
    private Optional<Head> head = Optional.empty();

    public SqlLedger(SqliteFile file) {
        this.file = file;
    }

    @Override
    public synchronized <T> T write(Supplier<T> work) {
        if (connection == null && !file.exists()) {
            file.create();
        }
        if (!hasWritten) {
            SqliteFile.prepareToWrite(sql());
            hasWritten = true;
        }
        try {
            return sql().transaction(SqliteFile.BEGIN_WRITING, () -> {
                head = Optional.of(checkedHead());
                return work.get();
            });
        } finally {
            head = Optional.empty();
        }
    }

    @Override
    public synchronized StoredEntry append(NewEntry entry) {
        Head last = head.orElseThrow(() -> new IllegalStateException("Append within a write"));
        long sequence = last.sequence() + 1;
        EntryKey key = entry.key();
        List<String> links = entry.links().stream().distinct().sorted().toList();
        String body = entry.body().length == 0 ? "" : Contents.put(sql(), entry.body());
        String files = entry.files().stream()
                .map(content -> Contents.put(sql(), content))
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
        sql().run(
                        "INSERT INTO entry (" + HashedEntry.COLUMNS + ") VALUES (?" + ", ?".repeat(values.size() - 1)
                                + ")",
                        values.toArray());
        links.forEach(link -> sql().run("INSERT INTO link VALUES (?, ?)", link, sequence));
        sql().run("UPDATE head SET seq = ?, name = ?, hash = ?", sequence, key.toString(), hash);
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
    public synchronized byte[] content(StoredEntry owner, String checksum) {
        return Contents.get(sql(), checksum).orElseThrow(() -> altered(owner.key()));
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
            throw new StoreException(lockOf(name) + ": The file cannot be read. Check its permissions.", e);
        }
    }

    @Override
    public Verification verify(String anchor) {
        return Verifier.verify(file, anchor);
    }

    @Override
    public Verification backup(Path target) {
        if (!file.exists()) {
            throw new StoreException(file.path + ": There is no database to back up. Is this the right lab?");
        }
        return Verifier.verify(file.copy(target), "");
    }

    @Override
    public String fileName() {
        return String.valueOf(file.path.getFileName());
    }

    @Override
    public synchronized void close() {
        try (Sql open = connection) {
            connection = null;
        }
    }

    private Sql sql() {
        Sql open = connection;
        if (open == null) {
            open = file.open();
            connection = open;
        }
        return open;
    }

    private synchronized List<StoredEntry> select(String clauses, Object... values) {
        if (connection == null && !file.exists()) {
            return List.of();
        }
        List<StoredEntry> entries = new ArrayList<>();
        for (HashedEntry row : sql().list(SELECT + clauses, HashedEntry::read, values)) {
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
                .orElseThrow(() -> file.damaged("its last entries were altered or removed"));
    }

    private Path lockOf(String name) {
        return file.beside("." + name + ".lock");
    }

    private StoreException altered(EntryKey key) {
        return new StoreException(file.path + ": The " + key
                + " is not as it was saved. Run 'meniscus record verify', and restore a backup.");
    }

    private static String escaped(String text) {
        return text.replaceAll("[!%_]", "!$0");
    }
}
