package org.meniscus.acquisition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Transport;
import org.meniscus.files.LabFolder;

@Timeout(60)
class ExclusiveUseTest {
    /** A supply that, like one on a network, lets anyone connect. */
    @Plugin("net")
    private final class OpenSupply implements Transport {
        @Override
        public Port open(String to, Settings settings) {
            if (unplugged) {
                throw new InstrumentException(Failure.NO_CONNECTION, "It cannot be reached.");
            }
            opened.incrementAndGet();
            supply = new VirtualInstrument(Configuration.of(drivers, "parrot", Map.of()), world);
            return supply.open();
        }
    }

    /** Claims reach across processes, so each build that runs this test needs an address of its own. */
    private final String address = "net:Supply-" + ProcessHandle.current().pid();

    private final ParrotDriver parrot = new ParrotDriver();
    private final SwappablePlugins drivers = new SwappablePlugins(parrot);
    private final SwappablePlugins plugins = new SwappablePlugins(parrot, new OpenSupply());
    private final SimulatedBench world = new SimulatedBench(InstrumentClock.real());
    private final AtomicInteger opened = new AtomicInteger();
    private final List<Instrument> made = new ArrayList<>();
    private volatile VirtualInstrument supply;
    private volatile boolean unplugged;

    @AfterEach
    void closeAll() {
        made.forEach(Instrument::close);
    }

    private Instrument at(String where) {
        made.add(new Instrument(plugins, InstrumentSetup.of("parrot", where, List.of()), world));
        return made.get(made.size() - 1);
    }

    private static void assertInUse(Executable call) {
        assertEquals(
                Failure.PORT_IN_USE,
                assertThrows(InstrumentException.class, call).failure());
    }

    @Test
    void aSecondUserSendsNothingNotEvenItsSafeState() {
        Instrument first = at(address);
        first.set("power", "5 W");
        Instrument second = at("net:" + address.substring(4).toUpperCase(Locale.ROOT));
        assertInUse(second::connect);
        assertInUse(second::makeSafe);
        assertTrue(second.read().get(0).value().isEmpty());
        second.close();
        assertInUse(at(address)::connect);
        assertEquals(List.of(1, 5.0), List.of(opened.get(), parrot.power));

        at(address + "-other").connect();
        first.close();
        at(address).makeSafe();
        assertEquals(0, parrot.power);
    }

    @Test
    void theClaimOutlastsALostConnectionAndReconnectingAsksForNoApproval() {
        Instrument first = at(address);
        Instrument second = at(address);
        first.set("power", "5 W");
        unplugged = true;
        supply.misbehave("unplug@1");
        first.read();
        first.read();
        assertTrue(first.state().is(Failure.NO_CONNECTION));
        unplugged = false;
        assertInUse(second::connect);
        int admissions = plugins.admissions.get();
        first.makeSafe();
        assertEquals(List.of(2, 0.0, admissions), List.of(opened.get(), parrot.power, plugins.admissions.get()));
    }

    @Test
    void oneThatNeverConnectedOrHasLostItsDriverHoldsNoClaim() {
        unplugged = true;
        assertThrows(InstrumentException.class, at(address)::connect);
        unplugged = false;
        at(address).connect();
        plugins.remove(parrot);
        plugins.install(parrot);
        at(address).connect();
        assertEquals(2, opened.get());
    }

    @Test
    void aConfiguredInstrumentDoesNotGetInItsOwnWay(@TempDir Path lab) {
        try (InstrumentService service = new InstrumentService(plugins, new LabFolder(lab))) {
            service.add(new InstrumentSetup("supply", "parrot", address, Map.of(), ""), false);
            CompletableFuture<Boolean> inUse = new CompletableFuture<>();
            CompletableFuture<Boolean> released = new CompletableFuture<>();
            service.connect("supply").join();
            service.request("supply", instrument -> {
                // It keeps the instrument, and so keeps it from being closed.
                instrument.onTraffic(traffic -> {
                    inUse.complete(true);
                    released.join();
                });
                instrument.read();
            });
            inUse.join();
            service.disconnect("supply");
            CompletableFuture<?> again = service.connect("supply");
            released.complete(true);
            again.join();
            assertEquals(2, opened.get());
        }
    }
}
