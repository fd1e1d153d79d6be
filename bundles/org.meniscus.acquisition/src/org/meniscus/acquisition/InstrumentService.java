package org.meniscus.acquisition;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.acquisition.InstrumentState.Phase;
import org.meniscus.acquisition.internal.ListenerQueue;
import org.meniscus.acquisition.internal.Ports;
import org.meniscus.acquisition.internal.Threads;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Transport;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.files.LabFolder;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/**
 * The lab's instruments for a program that keeps running. Only {@link #close} waits for an instrument. A future fails
 * with an {@link InstrumentException}; bad input is thrown at once.
 */
public final class InstrumentService implements AutoCloseable {
    /** What a trial of a setup found. */
    public record Trial(InstrumentUsed instrument, List<Reading> readings) {}

    private final Plugins plugins;
    private final Path folder;
    private final InstrumentRegister register;
    private final SimulatedBench world = new SimulatedBench(InstrumentClock.real());
    private final Map<String, ActiveInstrument> stations = new HashMap<>();
    private final Map<String, CompletableFuture<?>> closing = new ConcurrentHashMap<>();
    private final List<ListenerQueue<InstrumentListener>> mailboxes = new CopyOnWriteArrayList<>();
    private final Runnable unwatch;

    public InstrumentService(Plugins plugins, LabFolder lab) {
        this.plugins = plugins;
        folder = lab.folder().toAbsolutePath();
        register = new InstrumentRegister(lab);
        unwatch = plugins.onChange(() -> post(InstrumentListener::listChanged));
    }

    public InstrumentRegister register() {
        return register;
    }

    /** Checks a setup against its driver, without connecting, and stores it. */
    public void add(InstrumentSetup setup, boolean replace) {
        new Instrument(plugins, setup.relativeTo(folder), world).close();
        register.put(setup, replace);
        disconnect(setup.name());
        post(InstrumentListener::listChanged);
    }

    public void remove(String name) {
        register.remove(name);
        disconnect(name);
        post(InstrumentListener::listChanged);
    }

    /** For one that is not in use, this tells whether its driver is there and accepts its settings. */
    public synchronized InstrumentState state(InstrumentSetup setup) {
        if (stations.containsKey(setup.name()) && !stations.get(setup.name()).hasLostDriver()) {
            return stations.get(setup.name()).instrument.state();
        }
        try (Instrument unused = make(setup)) {
            return unused.state();
        } catch (InstrumentException e) {
            return InstrumentState.of(Phase.FAILED, e);
        } catch (InvalidValueException e) {
            return new InstrumentState(Phase.FAILED, Optional.of(Failure.BAD_SETTINGS), Message.of(e));
        } catch (PluginException e) {
            return new InstrumentState(Phase.FAILED, Optional.of(Failure.DRIVER_FAULT), Message.of(e));
        }
    }

    /** Connects, reads once and disconnects. The setup need not be stored; listeners hear its traffic. */
    public CompletableFuture<Trial> test(InstrumentSetup setup) {
        Instrument instrument = make(setup.relativeTo(folder));
        instrument.onTraffic(traffic -> post(listener -> listener.traffic(setup.name(), traffic)));
        return CompletableFuture.supplyAsync(
                () -> {
                    try (instrument) {
                        instrument.connect();
                        return new Trial(instrument.used(), instrument.read());
                    }
                },
                task -> Threads.start("test", task));
    }

    public CompletableFuture<@Nullable Void> connect(String name) {
        return request(name, Instrument::connect);
    }

    /** Sets a value or performs an action, between the live readings. */
    public CompletableFuture<@Nullable Void> request(String name, Consumer<Instrument> task) {
        return station(name).request(task);
    }

    /**
     * Gives live readings to the sink and then to the listeners. The future ends when they stop, with the failure if
     * the sink threw or the driver was removed.
     */
    public CompletableFuture<@Nullable Void> start(String name, Duration interval, ReadingSink sink) {
        return station(name).start(interval, sink, readings -> post(listener -> listener.readings(name, readings)));
    }

    /** Ends the live readings, and stays connected. */
    public synchronized void stop(String name) {
        if (stations.containsKey(name)) {
            stations.get(name).stop();
        }
    }

    public synchronized boolean isLive(String name) {
        return stations.containsKey(name) && stations.get(name).isLive();
    }

    /** Frees the port. The outputs stay as they are. */
    public synchronized CompletableFuture<?> disconnect(String name) {
        closing.values().removeIf(CompletableFuture::isDone);
        if (stations.containsKey(name)) {
            closing.put(name, stations.remove(name).close());
        }
        return closed(name);
    }

    /** Run the result to stop listening. */
    public Runnable listen(InstrumentListener listener) {
        ListenerQueue<InstrumentListener> mailbox = new ListenerQueue<>(listener, InstrumentListener::missed);
        mailboxes.add(mailbox);
        return () -> {
            mailboxes.remove(mailbox);
            mailbox.close();
        };
    }

    /** The ports that the transports see now. One that is not listed can still be used. */
    public List<Transport.Endpoint> ports() {
        return plugins.ids(PluginKind.TRANSPORT).stream()
                .flatMap(id -> Ports.guarded(id + ":", plugins.get(PluginKind.TRANSPORT, id)::endpoints).stream())
                .toList();
    }

    @Override
    public void close() {
        unwatch.run();
        synchronized (this) {
            List.copyOf(stations.keySet()).forEach(this::disconnect);
        }
        closing.values().forEach(CompletableFuture::join);
        mailboxes.forEach(ListenerQueue::close);
    }

    /** An instrument whose driver has come back is made anew, with that driver. */
    private synchronized ActiveInstrument station(String name) {
        if (stations.containsKey(name) && stations.get(name).hasLostDriver()) {
            disconnect(name);
        }
        return stations.computeIfAbsent(name, key -> {
            Instrument instrument = make(register.get(name));
            instrument.onState(state -> post(listener -> listener.stateChanged(name, state)));
            instrument.onTraffic(traffic -> post(listener -> listener.traffic(name, traffic)));
            return new ActiveInstrument(instrument, closed(name));
        });
    }

    private CompletableFuture<?> closed(String name) {
        return closing.getOrDefault(name, CompletableFuture.allOf());
    }

    private Instrument make(InstrumentSetup setup) {
        return Instrument.configured(plugins, setup, world);
    }

    private void post(Consumer<InstrumentListener> call) {
        mailboxes.forEach(mailbox -> mailbox.post(call));
    }
}
