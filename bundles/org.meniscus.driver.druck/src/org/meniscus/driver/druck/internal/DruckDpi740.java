package org.meniscus.driver.druck.internal;

import static org.meniscus.driver.druck.internal.DruckDriverMessages.MESSAGES;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** The Druck DPI 740 barometer. It has not been tried on hardware. */
@Component
@Plugin("druck-dpi740")
public final class DruckDpi740 implements Driver {
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Pressure", "mbar");
    private static final Parameter ADDRESS = Parameter.integer("bus-address", "The instrument's address")
            .withLimits(0, 98)
            .withDefault("0");
    private static final Parameter CHECKSUM = Parameter.choice("checksum", "Checksums", "off", "on")
            .withDefault("off")
            .withHelp("As set on the instrument.");
    private static final String MILLIBAR = "0";

    @Override
    public DriverDeclaration declaration() {
        return DriverDeclaration.builder("Druck DPI 740 barometer")
                .sources("Druck, DPI 740 user manual K0200, issue 1")
                .settings(ADDRESS, CHECKSUM)
                .channels(PRESSURE)
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        Duci duci = duci(settings);
        link.identify(duci.value("RI", link.synchronise(duci.command("RI?"), duci.replyTo("RI"))), "");
        return readout -> {
            // A reading has no unit, and the unit can be changed by a key or by switching off.
            if (!duci.ask(link, "IU").equals(MILLIBAR)) {
                link.send(duci.command("IC=P;IU=" + MILLIBAR));
                if (!duci.ask(link, "IU").equals(MILLIBAR)) {
                    throw InstrumentException.refused(MESSAGES.get("unit-unchanged"));
                }
            }
            readout.value(PRESSURE, Wire.number(duci.ask(link, "PR")));
        };
    }

    /** The simulator's unit is always mbar. */
    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        Duci duci = duci(settings);
        DoubleSupplier pressure = simulation.sensor(PRESSURE, "pressure", 1013.25, 0.01);
        Map<String, Supplier<String>> answers = Map.of(
                "RI", () -> "DPI740, " + Simulation.SERIAL_NUMBER,
                "IC", () -> "P",
                "IU", () -> MILLIBAR,
                "PR", () -> Wire.format("%.2f", pressure.getAsDouble()));
        return command -> answers.forEach((code, answer) -> {
            if (command.equalsIgnoreCase(duci.command(code + "?"))) {
                simulation.reply(duci.reply(code + "=" + answer.get()));
            }
        });
    }

    private static Duci duci(Settings settings) {
        return new Duci(
                Wire.format("%02d", settings.integer(ADDRESS)),
                settings.text(CHECKSUM).equals("on"));
    }
}
