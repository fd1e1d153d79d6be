package org.meniscus.store;

import java.time.Instant;

/**
 * An entry that was read, and that matches its hash.
 *
 * @param sequence its place in the chain, counted from one
 * @param body the checksum of its body; empty if it has none
 */
public record StoredEntry(
        long sequence,
        EntryKey key,
        Instant time,
        String actor,
        String topic,
        String summary,
        String body,
        String hash) {}
