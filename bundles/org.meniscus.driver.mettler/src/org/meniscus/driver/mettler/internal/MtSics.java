package org.meniscus.driver.mettler.internal;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.osgi.service.component.annotations.Component;

/** Mettler Toledo's Standard Interface Command Set. It has not been tried on hardware. */
@Component
@Plugin("mt-sics")
public final class MtSics implements Driver {
    static final Parameter MASS = Parameter.quantity("mass", "Indication", "g");
    static final Parameter MODE = Parameter.choice("mode", "When to read", "stable", "immediate", "stream")
            .withDefault("stable")
            .withHelp("Once the balance is stable (S), at once (SI), or at the balance's own rate (SIR).");

    @Override
    public DriverDeclaration declaration() {
        return DriverDeclaration.builder("Mettler Toledo balances and comparators (MT-SICS)")
                .sources(
                        "Mettler Toledo, operating instructions of the AT and JS balances: framing, S, SI, SIR, Z and @",
                        "The public drivers of InstrumentKit, PyLabRobot and MSL New Zealand: the other replies")
                .settings(MODE)
                .lineDefault(LineSettings.TIMEOUT, "30 s")
                .channels(MASS)
                .action("zero", "Set the zero, once stable.")
                .action("tare", "Take the load as the tare, once stable.")
                .action("clear-tare", "Forget the tare.")
                .action("adjust", "Adjust with the internal weights.")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        return new SicsBalance(link, settings.text(MODE));
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedSicsBalance(simulation);
    }
}
