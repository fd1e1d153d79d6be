package org.meniscus.records.internal.spool;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meniscus.files.DataFiles;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoreException;
import org.meniscus.store.StoredEntry;

/**
 * Writes one run's spool, for one thread at a time. It uses no FileChannel, which the interrupt that stops a run would
 * close.
 */
public final class SpoolWriter {
    /** A longer file is followed by a new one, so that what has been sealed can be removed during the run. */
    private static final long LONGEST_FILE = 256 << 10;

    private final Path folder;
    private final StoredEntry start;
    private int number;
    private RandomAccessFile file;
    private long length;
    private Optional<StoreException> failure = Optional.empty();

    SpoolWriter(Path folder, StoredEntry start) {
        this.folder = folder;
        this.start = start;
        try {
            file = createNext();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** When this returns, the entries are on the disk. */
    public void append(List<NewEntry> entries) {
        // What a failed write left may have been sealed, so its numbers cannot be given to other readings.
        if (failure.isPresent()) {
            throw new StoreException(failure.get().problem(), failure.get());
        }
        write(entries, length >= LONGEST_FILE);
    }

    /** It shares a file with the last readings, so that it cannot be sealed without them. */
    public void appendEnd(NewEntry end) {
        write(List.of(end), false);
    }

    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void write(List<NewEntry> entries, boolean inNewFile) {
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        entries.forEach(entry -> frames.writeBytes(SpoolFrames.encode(entry)));
        try {
            if (failure.isPresent()) {
                file.setLength(length);
            }
            if (inNewFile) {
                changeFile();
            }
            flush(frames.toByteArray());
            // Whoever finds the run's lock file deleted takes the run for dead, and seals and removes its spool.
            if (Files.notExists(SpooledRun.file(folder, start, number))) {
                changeFile();
                flush(frames.toByteArray());
            }
        } catch (IOException e) {
            failure = Optional.of(unwritable(e));
            throw failure.get();
        }
    }

    private void flush(byte[] frames) throws IOException {
        file.write(frames);
        file.getFD().sync();
        length += frames.length;
    }

    private void changeFile() throws IOException {
        RandomAccessFile next = createNext();
        try (RandomAccessFile finished = file) {
            file = next;
            length = 0;
        }
    }

    private RandomAccessFile createNext() throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            flushNames(folder.toAbsolutePath().getParent());
        }
        Path next = Files.createFile(SpooledRun.file(folder, start, number + 1));
        number++;
        flushNames(folder);
        return new RandomAccessFile(next.toFile(), "rw");
    }

    private static void flushNames(Path folder) throws IOException {
        if (File.separatorChar == '/') {
            try (AsynchronousFileChannel names = AsynchronousFileChannel.open(folder)) {
                names.force(true);
            }
        }
    }

    private StoreException unwritable(IOException e) {
        return new StoreException(
                MESSAGES.get("spool-unwritable", DataFiles.reason(e)).at(folder.toString()), e);
    }
}
