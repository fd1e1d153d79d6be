package org.meniscus.store.internal;

import static org.meniscus.store.internal.StoreMessages.MESSAGES;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.meniscus.store.StoreException;

/** Bodies and files, compressed and kept under their checksums. */
final class Contents {
    private Contents() {}

    static String put(Sql sql, byte[] content) {
        String checksum = HashedEntry.checksum(content);
        if (!has(sql, checksum)) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(packed, 8192)) {
                out.write(content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            sql.run("INSERT INTO content VALUES (?, ?)", checksum, packed.toByteArray());
        } else if (get(sql, checksum).isEmpty()) {
            throw new StoreException(MESSAGES.get("altered-file"));
        }
        return checksum;
    }

    static boolean has(Sql sql, String checksum) {
        return sql.first("SELECT 1 FROM content WHERE checksum = ?", row -> true, checksum)
                .isPresent();
    }

    /** Empty if it was altered or removed. */
    static Optional<byte[]> get(Sql sql, String checksum) {
        return sql.first(
                        "SELECT gzip FROM content WHERE checksum = ?",
                        row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]),
                        checksum)
                .flatMap(Contents::unpacked)
                .filter(content -> HashedEntry.checksum(content).equals(checksum));
    }

    private static Optional<byte[]> unpacked(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 8192)) {
            return Optional.of(in.readAllBytes());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
