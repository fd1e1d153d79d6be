package org.meniscus.driver.radwag.internal;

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

/** Radwag's balances and comparators. It has not been tried on hardware. */
@Component
@Plugin("radwag")
public final class Radwag implements Driver {
    static final Parameter MASS = Parameter.quantity("mass", "Indication", "g");
    private static final Parameter MODE = Parameter.choice(
                    "mode", "When to read", "stable", "immediate", "stream", "print")
            .withDefault("stable")
            .withHelp("Once the balance is stable (S), at once (SI), at its own rate (C1), or when PRINT is pressed.");

    @Override
    public DriverDeclaration declaration() {
        return DriverDeclaration.builder("Radwag balances and comparators")
                .sources("Radwag, user manuals of the R, X2, 3Y, WTB and WTC series")
                .settings(MODE)
                .channels(MASS)
                .action("zero", "Set the zero.")
                .action("tare", "Take the load as the tare.")
                .lineDefault(LineSettings.TIMEOUT, "30 s")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        return new RadwagBalance(link, settings.text(MODE));
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedRadwagBalance(simulation, settings.text(MODE).equals("print"));
    }
}
