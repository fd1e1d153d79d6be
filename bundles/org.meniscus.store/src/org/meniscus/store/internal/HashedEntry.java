package org.meniscus.store.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.meniscus.store.EntryKey;
import org.meniscus.store.StoredEntry;

/** An entry with all that its hash covers. docs/records.md gives the recipe, which can never change. */
public record HashedEntry(
        long sequence,
        EntryKey key,
        long time,
        String actor,
        String topic,
        String words,
        String summary,
        String links,
        String body,
        String files,
        String follows,
        String previous,
        String hash) {
    static final String COLUMNS =
            "seq, kind, subject, revision, saved_at, actor, topic, words, summary, links, body, files, follows, previous, hash";

    static HashedEntry read(ResultSet row) throws SQLException {
        return new HashedEntry(
                row.getLong(1),
                new EntryKey(row.getString(2), row.getString(3), row.getInt(4)),
                row.getLong(5),
                row.getString(6),
                row.getString(7),
                row.getString(8),
                row.getString(9),
                row.getString(10),
                row.getString(11),
                row.getString(12),
                row.getString(13),
                row.getString(14),
                row.getString(15));
    }

    public static String checksum(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    static String hash(List<Object> values) {
        MessageDigest digest = sha256();
        for (Object value : values) {
            byte[] bytes = String.valueOf(value).getBytes(StandardCharsets.UTF_8);
            digest.update((bytes.length + ":").getBytes(StandardCharsets.UTF_8));
            digest.update(bytes);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Every column but the hash. */
    List<Object> values() {
        return List.of(
                sequence,
                key.kind(),
                key.subject(),
                key.revision(),
                time,
                actor,
                topic,
                words,
                summary,
                links,
                body,
                files,
                follows,
                previous);
    }

    boolean isIntact() {
        return hash(values()).equals(hash);
    }

    StoredEntry stored() {
        return new StoredEntry(sequence, key, Instant.ofEpochMilli(time), actor, topic, summary, body, hash);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
