package org.meniscus.driver.sartorius.internal;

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

/** The Sartorius Balance Interface. It has not been tried on hardware. */
@Component
@Plugin("sartorius-sbi")
public final class SartoriusSbi implements Driver {
    static final String ESC = "\u001b";
    static final Parameter MASS = Parameter.quantity("mass", "Indication", "g");
    private static final Parameter MODE = Parameter.choice("mode", "When to read", "stable", "immediate", "print")
            .withDefault("stable")
            .withHelp("Once the balance is stable, at once, or when it prints by its key or by auto-print.");
    private static final Parameter IDENTIFY = Parameter.choice("identify", "Ask for the serial number", "yes", "no")
            .withDefault("yes")
            .withHelp("Choose no for a balance that does not answer this.");

    @Override
    public DriverDeclaration declaration() {
        return DriverDeclaration.builder("Sartorius balances and comparators (SBI)")
                .sources(
                        "Sartorius, operating instructions of the BP, CP, ME, MC, FB, Entris II and Quintix balances",
                        "The public drivers of NuMat and PyLabRobot: line settings")
                .lineDefault(LineSettings.PARITY, "odd")
                .lineDefault(LineSettings.TIMEOUT, "30 s")
                .settings(MODE, IDENTIFY)
                .channels(MASS)
                .action("zero", "Set the zero. The balance does not confirm it.")
                .action("tare", "Take the load as the tare. The balance does not confirm it.")
                .action("tare-or-zero", "As the tare key of a balance that has no key for the zero.")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        SbiBalance balance = new SbiBalance(link, settings.text(MODE));
        if (settings.text(IDENTIFY).equals("yes")) {
            balance.identify();
        }
        return balance;
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedSbiBalance(simulation, settings.text(MODE).equals("print"));
    }
}
