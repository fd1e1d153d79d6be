package org.meniscus.workbench.internal.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.meniscus.lab.LabService;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.Listeners;

/** Follows the lab's plug-ins in the background, and keeps their catalogue for the UI thread. */
public final class CatalogueWatcher {
    private static final long POLL_MILLISECONDS = 200;

    private final LabService lab;
    private final Background background;
    private final Listeners listeners = new Listeners();
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(Background::daemon);
    private final AtomicBoolean outdated = new AtomicBoolean(true);
    private final Runnable stopListening;
    /** Used on the poller's thread only. */
    private List<Message> problems = List.of();

    private Catalogue catalogue = Catalogue.UNREAD;

    public CatalogueWatcher(LabService lab, Background background) {
        this.lab = lab;
        this.background = background;
        stopListening = lab.plugins().onChange(this::refresh);
        poller.scheduleWithFixedDelay(this::poll, 0, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Where the lab puts its plug-ins. */
    public Path folder() {
        return lab.folder().plugins();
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

    /** Changes come in bursts, so they are looked at a few times a second and not one by one. */
    private void poll() {
        List<Message> now = lab.plugins().folderProblems();
        if (outdated.getAndSet(false) || !now.equals(problems)) {
            problems = now;
            Catalogue read = Catalogue.read(lab, now);
            background.show(() -> {
                catalogue = read;
                listeners.tell();
            });
        }
    }
}
