package org.meniscus.workbench.internal.instruments;

import java.util.List;
import java.util.Optional;
import org.meniscus.acquisition.Instrument;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.InvalidValueException;

/**
 * One of the lab's instruments at one moment.
 *
 * @param setup absent if its file cannot be read
 * @param declaration absent if its driver is missing or refuses its settings
 */
record ListedInstrument(
        String name, Optional<InstrumentSetup> setup, Optional<DriverDeclaration> declaration, InstrumentState state) {
    /** Loads the drivers, so it is slow. */
    static List<ListedInstrument> read(InstrumentService service, Plugins plugins) {
        return service.register().names().stream()
                .map(name -> read(service, plugins, name))
                .toList();
    }

    private static ListedInstrument read(InstrumentService service, Plugins plugins, String name) {
        InstrumentSetup setup;
        try {
            setup = service.register().get(name);
        } catch (InvalidValueException e) {
            return new ListedInstrument(
                    name,
                    Optional.empty(),
                    Optional.empty(),
                    new InstrumentState(
                            InstrumentState.Phase.FAILED,
                            Optional.of(InstrumentException.Failure.BAD_SETTINGS),
                            String.valueOf(e.getMessage())));
        }
        try (Instrument unused = Instrument.configured(plugins, setup, new SimulatedBench(InstrumentClock.real()))) {
            return new ListedInstrument(
                    name, Optional.of(setup), Optional.of(unused.declaration()), service.state(setup));
        } catch (InvalidValueException | InstrumentException | PluginException e) {
            // The state says why.
            return new ListedInstrument(name, Optional.of(setup), Optional.empty(), service.state(setup));
        }
    }

    String status() {
        if (state.is(InstrumentException.Failure.NO_DRIVER)) {
            return "No driver";
        }
        return switch (state.phase()) {
            case DISCONNECTED -> "Not connected";
            case CONNECTING -> "Connecting";
            case CONNECTED -> state.failure().isEmpty() ? "Connected" : "Fault";
            case FAILED -> "Fault";
        };
    }

    String address() {
        return setup.map(InstrumentSetup::address).map(Address::describe).orElse("");
    }
}
