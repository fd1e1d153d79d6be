package org.meniscus.driver.lauda.internal;

import static org.meniscus.driver.lauda.internal.LaudaDriverMessages.MESSAGES;

import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.osgi.service.component.annotations.Component;

/** LAUDA's thermostats. It has not been tried on hardware. */
@Component
@Plugin("lauda")
public final class Lauda implements Driver {
    static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Bath temperature", "°C");
    static final Parameter EXTERNAL = Parameter.quantity("external-temperature", "External Pt100", "°C");
    private static final Parameter MODEL = Parameter.choice("model", "Model", "eco", "eco-with-pt100", "loop")
            .withDefault("eco")
            .withHelp("An ECO is read to 0.001 °C, a LOOP to 0.01 °C.");
    private static final Parameter LOWEST = Parameter.quantity("lowest", "Lowest set-point allowed", "°C")
            .withLimits(-100, 400)
            .withDefault("0 °C")
            .withHelp("Choose the limits to suit the bath's liquid.");
    private static final Parameter HIGHEST = Parameter.quantity("highest", "Highest set-point allowed", "°C")
            .withLimits(-100, 400)
            .withDefault("80 °C");

    @Override
    public DriverDeclaration declaration() {
        return described(0, 80).build();
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        if (settings.number(LOWEST) > settings.number(HIGHEST)) {
            throw new InputException(
                    LOWEST.name(), MESSAGES.get("limits-reversed").at(LOWEST.name()));
        }
        DriverDeclaration.Builder builder = described(settings.number(LOWEST), settings.number(HIGHEST));
        return (hasPt100(settings) ? builder.channels(EXTERNAL) : builder).build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        return new LaudaThermostat(
                link, settings.text(MODEL).equals("loop") ? "IN_PV_00" : "IN_PV_10", hasPt100(settings));
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedThermostat(simulation);
    }

    private static boolean hasPt100(Settings settings) {
        return settings.text(MODEL).equals("eco-with-pt100");
    }

    private static DriverDeclaration.Builder described(double lowest, double highest) {
        return DriverDeclaration.builder("LAUDA ECO and LOOP thermostats")
                .sources("LAUDA, operating instructions of the ECO, LOOP and Microcool")
                .settings(MODEL, LOWEST, HIGHEST)
                .channels(TEMPERATURE)
                .setPoints(TEMPERATURE
                        .withLimits(lowest, highest)
                        .withHelp("In steps of 0.01 °C. Setting it also starts the thermostat."))
                .action("start", "Leave standby.")
                .action("stop", "Go to standby.")
                .safeState("The thermostat is in standby.");
    }
}
