package org.meniscus.store;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.store.internal.HashedEntry;
import org.meniscus.uncertainty.message.Message;

/** A lab's entries, for any number of threads and processes. Every method can throw {@link StoreException}. */
public interface Ledger extends AutoCloseable {
    /** The SHA-256 in hexadecimal. */
    static String checksum(byte[] content) {
        return HashedEntry.checksum(content);
    }

    /**
     * Runs work while nobody else can write. What it {@linkplain #append appends} is on the disk when this returns,
     * and none of it is if this throws.
     */
    <T> T write(Supplier<T> work);

    /** As {@link #write(Supplier)}, but it waits for other writers only so long. Reading never waits for them. */
    <T> T write(Duration patience, Supplier<T> work);

    /** Why a write that can be put off should not be tried now: the lab is read-only, or its disk is nearly full. */
    Optional<Message> obstacle();

    /** Only within {@link #write}. */
    StoredEntry append(NewEntry entry);

    Optional<StoredEntry> find(EntryKey key);

    Optional<StoredEntry> newest(String kind, String subject);

    /** The oldest first. */
    List<StoredEntry> revisions(String kind, String subject);

    /** The subject that was begun last, among those with a prefix. */
    Optional<String> lastSubject(String kind, String prefix);

    /** The newest first. */
    List<StoredEntry> search(Search search);

    /** The entries that have this link, the oldest first. */
    List<StoredEntry> linkedTo(String link);

    /** A page of the entries of all kinds but one, the newest first. */
    List<StoredEntry> history(String exceptKind, long before, int limit);

    /** A body or a file, checked against its checksum. */
    byte[] content(StoredEntry owner, String checksum);

    boolean hasContent(String checksum);

    /** Marks a name as in use until the result is run or this process dies. */
    Runnable claim(String name);

    boolean isClaimed(String name);

    /** @param anchor a head that was noted earlier and has to be in the chain; empty for none */
    Verification verify(String anchor);

    /**
     * Copies the ledger as it is at one moment to a new file, while others go on writing, and verifies the copy.
     *
     * @param completion may append to the copy before it is verified
     */
    Verification backup(Path file, Consumer<Ledger> completion);

    /** The name under which a backup is a lab's ledger again. */
    String fileName();

    @Override
    void close();
}
