package org.meniscus.records.internal.spool;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.files.DataFiles;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoreException;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/**
 * The files of one run's spool, as they were listed. A file is removed only after it has been sealed, so whoever asks
 * the spool first and the chain afterwards misses nothing.
 *
 * @param name the run's id and the start of its first entry's hash, since a restored backup gives ids out again
 * @param files the oldest first
 */
public record SpooledRun(String name, List<Path> files) {
    private static final Pattern FILE = Pattern.compile("([\\d-]+\\.\\p{XDigit}{16})\\.(\\d{1,9})\\.spool");

    static String nameOf(StoredEntry start) {
        return start.key().subject() + "." + start.hash().substring(0, 16);
    }

    static Path file(Path folder, StoredEntry start, int number) {
        return folder.resolve(nameOf(start) + "." + number + ".spool");
    }

    static List<SpooledRun> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        Map<String, SortedMap<Integer, Path>> runs = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            all.forEach(file -> {
                Matcher parts = FILE.matcher(String.valueOf(file.getFileName()));
                if (parts.matches()) {
                    runs.computeIfAbsent(parts.group(1), any -> new TreeMap<>())
                            .put(Integer.valueOf(parts.group(2)), file);
                }
            });
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, new IOException(e.getMessage(), e));
        }
        return runs.entrySet().stream()
                .map(run ->
                        new SpooledRun(run.getKey(), List.copyOf(run.getValue().values())))
                .toList();
    }

    String id() {
        return name.substring(0, name.indexOf('.'));
    }

    /** The entries of the newest file that has any. The last readings and the end are among them. */
    public List<NewEntry> latest() {
        for (int i = files.size() - 1; i >= 0; i--) {
            List<NewEntry> entries = read(files.get(i)).entries();
            if (!entries.isEmpty()) {
                return entries;
            }
        }
        return List.of();
    }

    /**
     * Hands out each batch of readings once and in order, while others may be sealing them.
     *
     * @param sealed gets the number of a batch that is in the chain
     * @return why the spool could not be read to its end
     */
    public Optional<Message> batches(Ledger ledger, IntConsumer sealed, Consumer<NewEntry> spooled) {
        int next = sealedFrom(ledger, 1, sealed);
        for (Path file : files) {
            SpoolFrames frames = read(file);
            for (NewEntry entry : frames.entries()) {
                int number = entry.key().kind().equals(LedgerView.READINGS)
                        ? entry.key().revision()
                        : 0;
                next = number > next ? sealedFrom(ledger, next, sealed) : next;
                if (number > next) {
                    return fault(MESSAGES.get("spool-mismatched", id()), file);
                }
                if (number == next) {
                    spooled.accept(entry);
                    next++;
                }
            }
            if (isDamaged(file, frames)) {
                return fault(MESSAGES.get("spool-damaged", id()), file);
            }
        }
        sealedFrom(ledger, next, sealed);
        return Optional.empty();
    }

    /** Why it can never be sealed whole. */
    Optional<Message> check(Ledger ledger) {
        return belongsTo(ledger)
                ? batches(ledger, number -> {}, entry -> {})
                : fault(MESSAGES.get("spool-mismatched", id()), files.get(0));
    }

    /**
     * Appends what the chain lacks. That is decided within the write, so any number of processes may do this at once.
     *
     * @param sealed gets each file that is now wholly in the chain
     * @return why the rest can never be sealed
     */
    Optional<Message> seal(Ledger ledger, Duration patience, Consumer<Path> sealed) {
        if (!belongsTo(ledger)) {
            return fault(MESSAGES.get("spool-mismatched", id()), files.get(0));
        }
        for (Path file : files) {
            SpoolFrames frames = read(file);
            if (!lacking(ledger, frames).isEmpty() && !write(ledger, patience, frames)) {
                return fault(MESSAGES.get("spool-mismatched", id()), file);
            }
            if (isDamaged(file, frames)) {
                return fault(MESSAGES.get("spool-damaged", id()), file);
            }
            sealed.accept(file);
        }
        return Optional.empty();
    }

    boolean isLast(Path file) {
        return file.equals(files.get(files.size() - 1));
    }

    private static StoreException unreadable(Path file, IOException e) {
        return new StoreException(
                MESSAGES.get("spool-unreadable", DataFiles.reason(e)).at(file), e);
    }

    private boolean belongsTo(Ledger ledger) {
        return ledger.find(new EntryKey(LedgerView.RECORD, id(), 1))
                .filter(start -> nameOf(start).equals(name))
                .isPresent();
    }

    /** Even a write that fails touches the folder, which reading a lab on a full disk must not. */
    private boolean write(Ledger ledger, Duration patience, SpoolFrames frames) {
        ledger.obstacle().ifPresent(obstacle -> {
            throw new StoreException(obstacle);
        });
        return ledger.write(patience, () -> append(ledger, frames));
    }

    /** Gives false at an entry that does not follow on the last of its kind. */
    private boolean append(Ledger ledger, SpoolFrames frames) {
        int next = count(ledger, LedgerView.READINGS) + 1;
        for (NewEntry entry : lacking(ledger, frames)) {
            if (entry.key().kind().equals(LedgerView.READINGS) && entry.key().revision() != next++) {
                return false;
            }
            ledger.append(entry);
        }
        return true;
    }

    private List<NewEntry> lacking(Ledger ledger, SpoolFrames frames) {
        int batches = count(ledger, LedgerView.READINGS);
        int ends = count(ledger, LedgerView.RUN_END);
        List<NewEntry> lacking = new ArrayList<>(frames.entries());
        lacking.removeIf(
                entry -> entry.key().revision() <= (entry.key().kind().equals(LedgerView.READINGS) ? batches : ends));
        return lacking;
    }

    private int count(Ledger ledger, String kind) {
        return ledger.newest(kind, id()).map(last -> last.key().revision()).orElse(0);
    }

    /** Gives the number that comes next. */
    private int sealedFrom(Ledger ledger, int first, IntConsumer sealed) {
        int last = count(ledger, LedgerView.READINGS);
        for (int number = first; number <= last; number++) {
            sealed.accept(number);
        }
        return Math.max(first, last + 1);
    }

    private boolean isDamaged(Path file, SpoolFrames frames) {
        return frames.ending() == SpoolFrames.Ending.DAMAGED
                || frames.ending() == SpoolFrames.Ending.TORN && !isLast(file);
    }

    private static Optional<Message> fault(Message fault, Path file) {
        return Optional.of(fault.at(file.toString()));
    }

    private static SpoolFrames read(Path file) {
        try {
            return SpoolFrames.decode(Files.readAllBytes(file));
        } catch (NoSuchFileException sealedMeanwhile) {
            return SpoolFrames.NONE;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }
}
