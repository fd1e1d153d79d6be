package org.meniscus.workbench.internal.instruments;

import java.util.Optional;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.lab.LabInstruments;

/**
 * One of the lab's instruments at one moment.
 *
 * @param setup absent if its file cannot be read
 * @param declaration absent if its driver is missing or refuses its settings
 */
record ListedInstrument(
        String name, Optional<InstrumentSetup> setup, Optional<DriverDeclaration> declaration, InstrumentState state) {
    static ListedInstrument of(LabInstruments.Configured one) {
        return new ListedInstrument(one.name(), one.setup(), one.declaration(), one.state());
    }

    boolean isWell() {
        return state.phase() == InstrumentState.Phase.CONNECTED
                && state.failure().isEmpty();
    }

    String status() {
        if (state.is(InstrumentException.Failure.NO_DRIVER)) {
            return "No driver";
        }
        return switch (state.phase()) {
            case DISCONNECTED -> "Not connected";
            case CONNECTING -> "Connecting";
            case CONNECTED -> isWell() ? "Connected" : "Fault";
            case FAILED -> "Fault";
        };
    }

    String address() {
        return setup.map(InstrumentSetup::address).map(Address::describe).orElse("");
    }
}
