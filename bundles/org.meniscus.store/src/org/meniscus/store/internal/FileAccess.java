package org.meniscus.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Set;

/** Asks what the disk allows, without writing to it. */
final class FileAccess {
    /** SQLite's index of its log takes 32 KiB, and more with a long log. */
    private static final long LEAST_ROOM = 256 << 10;

    private static final Set<PosixFilePermission> WRITING =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    private FileAccess() {}

    /** What is marked as read-only for everyone counts as such for the administrator too. A missing file does not. */
    static boolean isReadOnly(Path file) {
        if (!Files.exists(file)) {
            return false;
        }
        try {
            return !Files.isWritable(file) || Collections.disjoint(Files.getPosixFilePermissions(file), WRITING);
        } catch (IOException | UnsupportedOperationException noPermissionBits) {
            return false;
        }
    }

    /** A file system that does not tell its size does not count as full. */
    static boolean isFull(Path folder) {
        return folder.toFile().getTotalSpace() > 0 && folder.toFile().getUsableSpace() < LEAST_ROOM;
    }

    /** A text that changes whenever the file does. */
    static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime();
        } catch (IOException missing) {
            return "none";
        }
    }
}
