package org.meniscus.workbench.internal.instruments;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.files.LabFolder;
import org.meniscus.plugins.Plugins;

/** The lab's instruments as the areas share them. Nothing is loaded until one is asked for. */
public final class LabInstruments {
    private final Plugins plugins;
    private final LabFolder lab;
    private Optional<InstrumentService> service = Optional.empty();
    private volatile Set<String> lent = Set.of();

    public LabInstruments(Plugins plugins, LabFolder lab) {
        this.plugins = plugins;
        this.lab = lab;
    }

    public synchronized InstrumentService service() {
        if (service.isEmpty()) {
            service = Optional.of(new InstrumentService(plugins, lab));
        }
        return service.get();
    }

    /** Frees the ports of these instruments for a procedure, and waits for that. An empty set gives them back. */
    public void lend(Set<String> names) {
        lent = Set.copyOf(names);
        for (String name : names) {
            await(service().disconnect(name));
        }
    }

    boolean isLent(String name) {
        return lent.contains(name);
    }

    public synchronized void close() {
        service.ifPresent(InstrumentService::close);
    }

    /** Waits for an instrument, and throws its own exception. */
    static void await(CompletableFuture<?> future) {
        try {
            future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
