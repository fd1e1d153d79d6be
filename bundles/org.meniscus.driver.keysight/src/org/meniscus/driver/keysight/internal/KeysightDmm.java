package org.meniscus.driver.keysight.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Scpi;
import org.meniscus.api.instrument.ScpiSimulator;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** The 34401A multimeter. It has not been tried on hardware. */
@Component
@Plugin("keysight-dmm")
public final class KeysightDmm implements Driver {
    private static final Parameter VOLTAGE = Parameter.quantity("voltage", "Voltage", "V");
    private static final Parameter CURRENT = Parameter.quantity("current", "Current", "A");
    private static final Parameter RESISTANCE = Parameter.quantity("resistance", "Resistance", "ohm");
    private static final Parameter FUNCTION = Parameter.choice(
                    "function", "What to measure", "voltage", "current", "resistance", "two-wire-resistance")
            .withDefault("voltage")
            .withHelp("Voltage and current are DC. Resistance is measured with four wires.");
    /** The layout is fixed, so a lost digit shows. */
    private static final Pattern READING = Pattern.compile("[-+]\\d\\.\\d{8}E[-+]\\d\\d");

    @Override
    public DriverDeclaration declaration() {
        return described(VOLTAGE);
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        return described(channel(settings));
    }

    @Override
    public Device connect(Link link, Settings settings) {
        Scpi.identify(link);
        // It is needed on RS-232, and refused on GPIB.
        link.send("SYST:REM");
        String function = function(settings);
        List<String> commands =
                new ArrayList<>(List.of("CONF:" + function, function + ":NPLC " + settings.text(Integration.NPLC)));
        if (channel(settings) == VOLTAGE) {
            commands.add(Integration.impedanceCommand(settings));
        }
        ReconfiguredMeter meter = new ReconfiguredMeter(
                link,
                commands,
                Integration.longest(settings),
                (readout, reply) -> readout.value(
                        channel(settings),
                        Wire.number(Wire.match(READING, reply).group())));
        return new Device() {
            @Override
            public void read(Readout readout) {
                if (!meter.isConfigured()) {
                    link.send("SYST:REM");
                }
                meter.read(readout);
            }

            @Override
            public void disconnect() {
                link.send("SYST:LOC");
            }
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        SimulatedInput input = switch (settings.text(FUNCTION)) {
            case "voltage" -> SimulatedInput.voltage(simulation, VOLTAGE);
            case "current" -> new SimulatedInput(simulation, simulation.sensor(CURRENT, "current", 0.001, 1e-8));
            default -> SimulatedInput.thermometer(simulation, RESISTANCE).asPt100();
        };
        String function = function(settings);
        return new ScpiSimulator(simulation, "HEWLETT-PACKARD", "34401A")
                .accept("SYST:(REM|LOC)|INP:IMP:AUTO (ON|OFF)")
                .accept("CONF:" + function + "|" + function + ":NPLC " + ScpiSimulator.NUMBER)
                .answer("READ?", input::reading);
    }

    private static DriverDeclaration described(Parameter channel) {
        return Scpi.declaration("Keysight, Agilent and HP 34401A multimeter")
                .sources(
                        "Hewlett-Packard, 34401A user's guide: the reading's layout and the handshake",
                        "The public drivers of PyMeasure and sigrok: commands and line settings")
                .settings(FUNCTION, Integration.NPLC, Integration.INPUT_RESISTANCE)
                .lineDefault(LineSettings.STOP_BITS, "2")
                .lineDefault(LineSettings.FLOW_CONTROL, "dtr-dsr")
                .replyEnd("\r\n")
                .channels(channel)
                .build();
    }

    private static Parameter channel(Settings settings) {
        return switch (settings.text(FUNCTION)) {
            case "voltage" -> VOLTAGE;
            case "current" -> CURRENT;
            default -> RESISTANCE;
        };
    }

    private static String function(Settings settings) {
        return switch (settings.text(FUNCTION)) {
            case "voltage" -> "VOLT:DC";
            case "current" -> "CURR:DC";
            case "resistance" -> "FRES";
            default -> "RES";
        };
    }
}
