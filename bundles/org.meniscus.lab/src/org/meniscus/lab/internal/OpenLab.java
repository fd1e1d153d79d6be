package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Days;
import org.meniscus.engine.Engine;
import org.meniscus.engine.LabSettings;
import org.meniscus.engine.LinkResolver;
import org.meniscus.files.LabFolder;
import org.meniscus.job.InputLink;
import org.meniscus.job.RunLink;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.LabArchive;
import org.meniscus.uncertainty.message.Message;

/** What the use cases of one open lab share. Each part is made when it is first needed, so a short command stays quick. */
public final class OpenLab {
    private final LabFolder folder;
    private final Clock clock;
    private final Plugins installed;
    private final Plugins approved;
    private final Function<Plugins, LabArchive> archives;
    private final Optional<PluginFramework> framework;
    private final OutputGuard guard = new OutputGuard(this);
    private final Deque<Runnable> closers = new ConcurrentLinkedDeque<>();
    private final Set<String> inProcedure = ConcurrentHashMap.newKeySet();
    private final List<Consumer<Message>> noticeListeners = new CopyOnWriteArrayList<>();
    private @Nullable LabArchive archive;
    private @Nullable InstrumentService instruments;

    /** @param framework absent outside OSGi */
    public OpenLab(
            LabFolder folder,
            Plugins plugins,
            Function<Plugins, LabArchive> archives,
            Optional<PluginFramework> framework,
            Clock clock) {
        if (Files.isRegularFile(folder.folder())) {
            throw new InputException(
                    MESSAGES.get("lab-is-file").at(folder.folder().toString()));
        }
        this.folder = folder;
        this.clock = clock;
        this.archives = archives;
        this.framework = framework;
        installed = plugins;
        approved = new ApprovedPlugins(plugins, this);
    }

    public LabFolder folder() {
        return folder;
    }

    /** Those that the lab may use: each is refused if the lab requires an approval that it lacks. */
    public Plugins plugins() {
        return approved;
    }

    /** Only for validation, which comes before approval. */
    public Plugins pluginsBeforeApproval() {
        return installed;
    }

    public PluginFramework framework() {
        return framework.orElseThrow(() -> new PluginException(MESSAGES.get("no-framework")));
    }

    public boolean hasFramework() {
        return framework.isPresent();
    }

    public OutputGuard guard() {
        return guard;
    }

    /** Under the lab's settings as they are now. It opens the archive only for a job that names something in it. */
    public Engine engine() {
        return new Engine(
                approved,
                LabSettings.read(folder),
                new LinkResolver() {
                    @Override
                    public Supply supply(InputLink link, String input, Optional<Days> measured) {
                        return archive().register().supply(link, input, measured);
                    }

                    @Override
                    public RunReadings readings(RunLink link) {
                        return archive().register().readings(link);
                    }
                },
                () -> LocalDate.now(clock));
    }

    public synchronized LabArchive archive() {
        LabArchive open = archive;
        if (open == null) {
            open = archives.apply(approved);
            open.onNotice(notice -> {
                LabLog.passedOver(notice);
                noticeListeners.forEach(listener -> listener.accept(notice));
            });
            archive = open;
        }
        return open;
    }

    public void onNotice(Consumer<Message> listener) {
        noticeListeners.add(listener);
    }

    synchronized boolean isArchiveOpen() {
        return archive != null;
    }

    public synchronized InstrumentService instruments() {
        InstrumentService service = instruments;
        if (service == null) {
            service = new InstrumentService(approved, folder);
            instruments = service;
            onClose(service::close);
        }
        return service;
    }

    /** The names of the lab's instruments that a procedure has taken. */
    public Set<String> instrumentsInProcedure() {
        return inProcedure;
    }

    /** What was added last is closed first. */
    void onClose(Runnable closer) {
        closers.push(closer);
    }

    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
        synchronized (this) {
            try (LabArchive open = archive) {
                archive = null;
            }
        }
    }
}
