package org.meniscus.workbench.internal.catalogue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.files.LabFolder;
import org.meniscus.install.PluginAudit;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.store.StoreException;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.Listeners;

/** Follows the lab's plug-ins in the background, and keeps their catalogue for the UI thread. */
public final class CatalogueWatcher {
    private static final long POLL_MILLISECONDS = 200;

    private final Plugins plugins;
    private final PluginFolder pluginFolder;
    private final PluginAudit audit;
    private final Path folder;
    private final Background background;
    private final Listeners listeners = new Listeners();
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(Background::daemon);
    private final AtomicBoolean outdated = new AtomicBoolean(true);
    private final Runnable stopListening;
    /** Used on the poller's thread only. */
    private List<String> problems = List.of();

    private Catalogue catalogue = Catalogue.UNREAD;

    public CatalogueWatcher(
            Plugins plugins, PluginFolder pluginFolder, PluginAudit audit, LabFolder lab, Background background) {
        this.audit = audit;
        this.plugins = plugins;
        this.pluginFolder = pluginFolder;
        this.background = background;
        folder = lab.plugins();
        stopListening = plugins.onChange(this::refresh);
        pluginFolder.onChange(this::refresh);
        poller.execute(() -> pluginFolder.watch(lab.plugins()));
        poller.scheduleWithFixedDelay(this::poll, 0, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Where the lab puts its plug-ins. */
    public Path folder() {
        return folder;
    }

    /** Calls the listener on the UI thread, now and whenever any plug-in comes or goes. Run the result to stop that. */
    public Runnable follow(Runnable listener) {
        return listeners.follow(listener);
    }

    /** Has the plug-ins looked at again. Any thread may call this. */
    public void refresh() {
        outdated.set(true);
    }

    public void stop() {
        stopListening.run();
        poller.shutdownNow();
    }

    private Optional<String> audit() {
        try {
            if (Files.isDirectory(folder)) {
                audit.noteChanges("");
            }
            return Optional.empty();
        } catch (InputException | StoreException e) {
            return Optional.of("A change of plug-ins is not in the audit trail yet. " + e.getMessage());
        }
    }

    /** A jar that fails to start registers no service, so its problem has to be looked for. */
    private void poll() {
        List<String> now = Message.texts(pluginFolder.problems());
        if (outdated.getAndSet(false) || !now.equals(problems)) {
            problems = now;
            Catalogue read = Catalogue.read(
                    plugins, Stream.concat(now.stream(), audit().stream()).toList());
            background.show(() -> {
                catalogue = read;
                listeners.tell();
            });
        }
    }
}
