package org.meniscus.records.internal.spool;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.meniscus.files.DataFiles;
import org.meniscus.store.Ledger;
import org.meniscus.store.StoreException;
import org.meniscus.store.StoredEntry;
import org.meniscus.store.Verification;
import org.meniscus.uncertainty.message.Message;

/**
 * A lab's spools, and their sealing. Those of this archive's runs and those that no process writes any more are sealed
 * in the background. No monitor is held while the database is used.
 */
public final class RunSpools implements AutoCloseable {
    private static final long SECONDS_BETWEEN_ROUNDS = 1;

    /** How long a round waits for another writer, and so how long ending a run or closing the lab can take. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /** A lock that is held for a moment is not worth a notice. */
    private static final int QUIET_FAILURES = 2;

    private final Path folder;
    private final Ledger ledger;
    private final SpoolNotices notices = new SpoolNotices();
    private final Set<String> own = ConcurrentHashMap.newKeySet();
    private Optional<ScheduledExecutorService> background = Optional.empty();
    private volatile int failedRounds;

    public RunSpools(Path labFolder, Ledger ledger) {
        folder = labFolder.resolve("spool");
        this.ledger = ledger;
    }

    /** Starts on what earlier processes have left, if there is anything. */
    public void resume() {
        String[] names = folder.toFile().list();
        if (names != null && names.length > 0) {
            startRounds();
        }
    }

    /** Passes a notice about anything else in the lab to the same listeners. */
    public void tell(Message notice) {
        notices.tell(notice);
    }

    public void onNotice(Consumer<Message> listener) {
        notices.listen(listener);
    }

    /** The run has to be claimed in the ledger until its writer is closed. */
    public SpoolWriter begin(StoredEntry start) {
        SpoolWriter writer = new SpoolWriter(folder, start);
        own.add(SpooledRun.nameOf(start));
        startRounds();
        return writer;
    }

    /** Seals a run that is no longer written. If that is not possible now, the user is told, and it is tried again. */
    public void finish(StoredEntry start) {
        String name = SpooledRun.nameOf(start);
        own.remove(name);
        seal(run -> run.name().equals(name), true);
    }

    /** It has no files if all is in the chain. */
    public SpooledRun of(StoredEntry start) {
        String name = SpooledRun.nameOf(start);
        return SpooledRun.in(folder).stream()
                .filter(run -> run.name().equals(name))
                .findFirst()
                .orElse(new SpooledRun(name, List.of()));
    }

    /** Seals what it can, and verifies the chain. A spool that can never be sealed is a problem as well. */
    public Verification verify(String anchor) {
        seal(run -> true, true);
        return withFaults(ledger.verify(anchor));
    }

    /** What cannot be sealed into the lab's chain now is sealed into the copy, which so lacks no reading. */
    public Verification backup(Path file) {
        boolean sealed = seal(run -> true, true);
        return withFaults(ledger.backup(file, copy -> {
            for (SpooledRun run : sealed ? List.<SpooledRun>of() : SpooledRun.in(folder)) {
                List<StoredEntry> last = copy.history("", Long.MAX_VALUE, 1);
                run.seal(copy, PATIENCE, kept -> {});
                if (!last.equals(copy.history("", Long.MAX_VALUE, 1))) {
                    notices.tell(MESSAGES.get("backup-with-spool", run.id()));
                }
            }
        }));
    }

    /** Makes a last attempt. What remains is sealed by the next process. */
    @Override
    public void close() {
        Optional<ScheduledExecutorService> rounds;
        synchronized (this) {
            rounds = background;
            background = Optional.empty();
        }
        rounds.ifPresent(RunSpools::stop);
        seal(this::isDue, true);
    }

    private synchronized void startRounds() {
        if (background.isEmpty()) {
            ScheduledExecutorService rounds = new ScheduledThreadPoolExecutor(1, task -> {
                Thread thread = new Thread(task, "Meniscus sealing");
                thread.setDaemon(true);
                return thread;
            });
            rounds.scheduleWithFixedDelay(
                    this::round, SECONDS_BETWEEN_ROUNDS, SECONDS_BETWEEN_ROUNDS, TimeUnit.SECONDS);
            background = Optional.of(rounds);
        }
    }

    private void round() {
        try {
            failedRounds = seal(this::isDue, failedRounds >= QUIET_FAILURES) ? 0 : failedRounds + 1;
        } catch (RuntimeException e) {
            // An exception would end the rounds without a word.
            System.getLogger(RunSpools.class.getName()).log(System.Logger.Level.ERROR, "Sealing failed", e);
        }
    }

    /** Waits for a round in progress even on the thread of a run that was stopped by an interrupt. */
    private static void stop(ScheduledExecutorService rounds) {
        rounds.shutdown();
        boolean interrupted = false;
        while (!rounds.isTerminated()) {
            try {
                rounds.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Another process seals its own run. */
    private boolean isDue(SpooledRun run) {
        return own.contains(run.name()) || !ledger.isClaimed(run.id());
    }

    private boolean isLive(SpooledRun run) {
        return own.contains(run.name()) || ledger.isClaimed(run.id());
    }

    /** Gives false if the database or the folder failed. */
    private boolean seal(Predicate<SpooledRun> chosen, boolean tell) {
        Duration patience = PATIENCE;
        try {
            for (SpooledRun run : SpooledRun.in(folder)) {
                if (chosen.test(run) && !seal(run, patience, tell)) {
                    patience = Duration.ZERO;
                }
            }
        } catch (StoreException e) {
            notices.raise("", e.problem());
            return false;
        }
        return !patience.isZero();
    }

    private boolean seal(SpooledRun run, Duration patience, boolean tell) {
        // Asked before the files are read, since the last one grows for as long as the run is claimed.
        boolean live = isLive(run);
        try {
            Optional<Message> fault = run.seal(ledger, patience, file -> {
                if ((!live || !run.isLast(file)) && ledger.obstacle().isEmpty()) {
                    delete(file);
                }
            });
            if (fault.isPresent() && !live) {
                notices.raise(run.name(), fault.get());
            } else if (fault.isEmpty() && notices.withdraw(run.name())) {
                notices.tell(MESSAGES.get("run-sealed", run.id()));
            }
            return true;
        } catch (StoreException e) {
            if (tell) {
                notices.raise(
                        run.name(),
                        MESSAGES.get(
                                isLive(run) ? "run-unsealed" : "ended-run-unsealed", run.id(), folder, because(e)));
            }
            return false;
        }
    }

    /** A file that stays does no harm, since nothing is sealed twice. */
    private void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            notices.raise(
                    file.toString(),
                    MESSAGES.get("spool-undeletable", DataFiles.reason(e)).at(file));
        }
    }

    private static Message because(StoreException e) {
        return switch (e.problem().code()) {
            case StoreException.LOCKED -> MESSAGES.get("because-locked");
            case StoreException.READ_ONLY -> MESSAGES.get("because-read-only");
            case StoreException.NO_ROOM -> MESSAGES.get("because-no-room");
            default -> MESSAGES.get("because-failure", e.problem());
        };
    }

    private Verification withFaults(Verification chain) {
        List<Message> problems = new ArrayList<>(chain.problems());
        for (SpooledRun run : SpooledRun.in(folder)) {
            try {
                if (!ledger.isClaimed(run.id())) {
                    run.check(ledger).ifPresent(problems::add);
                }
            } catch (StoreException e) {
                problems.add(e.problem());
            }
        }
        return new Verification(chain.entries(), chain.head(), List.copyOf(problems));
    }
}
