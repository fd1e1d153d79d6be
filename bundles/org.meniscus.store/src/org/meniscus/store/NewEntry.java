package org.meniscus.store;

import java.time.Instant;
import java.util.List;

/**
 * An entry to append.
 *
 * @param topic what a search can select by
 * @param words what a search looks through
 * @param summary short, since it is read with every listing
 * @param links what it depends on, each without a line break
 * @param files each is kept once, however many entries have it, under its {@link Ledger#checksum}
 */
public record NewEntry(
        EntryKey key,
        Instant time,
        String actor,
        String topic,
        String words,
        String summary,
        List<String> links,
        byte[] body,
        List<byte[]> files) {
    /** An entry that is all in its summary. */
    public static NewEntry brief(EntryKey key, Instant time, String actor, String summary) {
        return new NewEntry(key, time, actor, "", "", summary, List.of(), new byte[0], List.of());
    }
}
