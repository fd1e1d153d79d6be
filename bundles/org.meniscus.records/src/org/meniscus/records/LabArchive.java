package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Days;
import org.meniscus.engine.Engine;
import org.meniscus.engine.LabSettings;
import org.meniscus.engine.LinkResolver;
import org.meniscus.files.LabFolder;
import org.meniscus.job.InputLink;
import org.meniscus.job.RunLink;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.records.internal.RunTable;
import org.meniscus.records.internal.StoredLinkResolver;
import org.meniscus.records.internal.spool.RunSpools;
import org.meniscus.store.Ledger;
import org.meniscus.store.Verification;
import org.meniscus.uncertainty.message.Message;

/**
 * All that one lab has saved. Any thread may use it, and calls block. Bad input is an {@link InputException}, and a
 * failure of the database a {@link StoreException}.
 */
public final class LabArchive implements AutoCloseable {
    private final LedgerView view;
    private final Plugins plugins;
    private final LabFolder lab;
    private final Runs runs;

    public LabArchive(Ledger ledger, Plugins plugins, LabFolder lab, Clock clock) {
        view = new LedgerView(ledger, new RunSpools(lab.folder(), ledger), clock, plugins, Long.MAX_VALUE);
        this.plugins = plugins;
        this.lab = lab;
        runs = new Runs(view);
        view.spools().resume();
    }

    /**
     * Hears what the user has to be told although no call has failed, such as that a run is not sealed yet. It is called
     * on any thread, also during {@link #close}, and never on one that appends readings.
     */
    public void onNotice(Consumer<Message> listener) {
        view.spools().onNotice(listener);
    }

    /** Whether a record, a run or a standard has a file with this content. */
    public boolean keepsFile(byte[] content) {
        return view.ledger().hasContent(Ledger.checksum(content));
    }

    /** Runs jobs under the lab's settings as they are now, with its standards and records. */
    public Engine engine() {
        return new Engine(plugins, LabSettings.read(lab), register(), view::today);
    }

    public LinkResolver register() {
        return new LinkResolver() {
            @Override
            public Supply supply(InputLink link, String input, Optional<Days> measured) {
                if (!link.isRecord()) {
                    view.refuseIfRetired(link.id());
                }
                return new StoredLinkResolver(view, view.today()).supply(link, input, measured);
            }

            @Override
            public RunReadings readings(RunLink link) {
                return RunTable.read(view, runs, link);
            }
        };
    }

    public Records records() {
        return new Records(view, plugins, lab);
    }

    public Runs runs() {
        return runs;
    }

    public Standards standards() {
        return new Standards(view, plugins, records());
    }

    public AuditTrail auditTrail() {
        return new AuditTrail(view);
    }

    /** @param anchor a head that was noted earlier and has to be in the chain; empty for none */
    public Verification verify(String anchor) {
        return view.spools().verify(anchor);
    }

    /** The file that a backup to this target makes. In a folder, it is named so that the folder is a lab. */
    public Path backupFile(Path target) {
        return Files.isDirectory(target) ? target.resolve(view.ledger().fileName()) : target;
    }

    /** Makes a copy, which is safe during a run, and verifies it. */
    public Verification backup(Path target) {
        Path file = backupFile(target);
        if (Files.exists(file)) {
            throw new InputException(MESSAGES.get("backup-exists").at(file));
        }
        if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new InputException(MESSAGES.get("backup-without-folder").at(file));
        }
        return view.spools().backup(file);
    }

    @Override
    public void close() {
        try (Ledger ledger = view.ledger()) {
            view.spools().close();
        }
    }
}
