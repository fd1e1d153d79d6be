package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Transport;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.InvalidValueException;

/**
 * Opens one instrument's port, and holds the claim on its address from one connection to the next. It guards against a
 * transport that hangs or cannot load.
 */
public final class Ports {
    /** Leaves a transport the time to give its own, better message. */
    private static final double GRACE = 1;
    /** The first use of a transport may have to unpack a native library. */
    private static final double LEAST_WAIT = 5;

    private final Plugins plugins;
    private CompletableFuture<?> opening = CompletableFuture.failedFuture(new CancellationException());

    private Optional<Transport> admitted = Optional.empty();
    private List<Plugins.Installed> transports = List.of();
    private Optional<String> claimed = Optional.empty();

    public Ports(Plugins plugins) {
        this.plugins = plugins;
    }

    public static Transport transport(Plugins plugins, String address) {
        String scheme = address.substring(0, Math.max(0, address.indexOf(':')));
        if (!plugins.ids(PluginKind.TRANSPORT).contains(scheme)) {
            throw new InputException("address", MESSAGES.get("bad-address", address));
        }
        Transport transport = plugins.get(PluginKind.TRANSPORT, scheme);
        return guarded(address, () -> {
            transport.check(address);
            return transport;
        });
    }

    /** A native library that cannot be loaded throws an error, not an exception. */
    public static <T> T guarded(String address, Supplier<T> call) {
        try {
            return call.get();
        } catch (InstrumentException | InvalidValueException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("transport-failed", address, e));
        }
    }

    /** Claims the address first, and keeps that claim until {@link #release}, even if the port cannot be opened. */
    public Port open(String address, Configuration configuration) {
        Transport transport = admitted(address);
        Optional<String> endpoint =
                inTime(address, configuration, () -> transport.exclusiveName(address), unused -> {});
        if (!endpoint.equals(claimed)) {
            // An adapter that is plugged in again can come back as another device.
            release();
            endpoint.ifPresent(name -> AddressClaims.claim(AddressClaims.sharedFile(), name));
            claimed = endpoint;
        }
        return inTime(address, configuration, () -> transport.open(address, configuration.settings()), Port::close);
    }

    public void release() {
        claimed.ifPresent(AddressClaims::release);
        claimed = Optional.empty();
    }

    /** Getting a plug-in can read the lab's approvals, and a reconnection for the safe state must not depend on that. */
    private Transport admitted(String address) {
        List<Plugins.Installed> installed = plugins.installed(PluginKind.TRANSPORT);
        if (admitted.isEmpty() || !installed.equals(transports)) {
            admitted = Optional.of(transport(plugins, address));
            transports = installed;
        }
        return admitted.get();
    }

    /** Calls on another thread, since a port in a bad state or a name server can block for good. */
    private <T> T inTime(String address, Configuration configuration, Supplier<T> call, Consumer<T> tooLate) {
        if (!opening.isDone()) {
            throw hangs(address);
        }
        CompletableFuture<T> attempt = CompletableFuture.supplyAsync(
                () -> guarded(address, call), task -> Threads.start("open " + address, task));
        opening = attempt;
        try {
            double wait = Math.max(LEAST_WAIT, configuration.timeout() + GRACE);
            return attempt.get(InstrumentClock.duration(wait).toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (TimeoutException e) {
            attempt.thenAccept(tooLate);
            throw hangs(address);
        } catch (InterruptedException e) {
            attempt.thenAccept(tooLate);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static InstrumentException hangs(String address) {
        return new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("opening-hangs", address));
    }
}
