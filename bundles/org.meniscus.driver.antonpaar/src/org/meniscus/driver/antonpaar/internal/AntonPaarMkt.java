package org.meniscus.driver.antonpaar.internal;

import static org.meniscus.driver.antonpaar.internal.AntonPaarDriverMessages.MESSAGES;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** The Anton Paar MKT 50 thermometer. It has not been tried on hardware. */
@Component
@Plugin("anton-paar-mkt")
public final class AntonPaarMkt implements Driver {
    private static final Parameter SENSORS =
            Parameter.choice("sensors", "Inputs in use", "1", "2", "both").withDefault("1");
    private static final String SERIAL_NUMBER = " *S/N:.*";
    private static final Pattern VALUE = Pattern.compile(" *(?:not valid|(\\S+) +(\\S+)) *");
    private static final Duration RENEWAL = Duration.ofMillis(1440);

    @Override
    public DriverDeclaration declaration() {
        return described(List.of("1"));
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        return described(inputs(settings));
    }

    @Override
    public Device connect(Link link, Settings settings) {
        link.identify("MKT 50", link.synchronise("GET STATUS", SERIAL_NUMBER).replace("S/N:", ""));
        link.linesUntil(Duration.ofMillis(300));
        return readout -> {
            // Asked sooner it repeats a value, and a series would seem steadier than it is.
            link.allow(RENEWAL);
            link.pause(RENEWAL);
            Map<String, String> data = data(link);
            for (String input : inputs(settings)) {
                report(readout, temperature(input), data.getOrDefault("T" + input, ""));
                report(readout, resistance(input), data.getOrDefault("R" + input, ""));
            }
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        Map<String, DoubleSupplier> sensors = new HashMap<>();
        inputs(settings)
                .forEach(input -> sensors.put(input, simulation.sensor(temperature(input), "temperature", 20, 0.0002)));
        return new SimulatedThermometer(simulation, sensors);
    }

    private static DriverDeclaration described(List<String> inputs) {
        DriverDeclaration.Builder builder = DriverDeclaration.builder("Anton Paar MKT 50 thermometer")
                .sources(
                        "Anton Paar, MKT 50 reference guide A91IB005EN-C, chapter 7",
                        "The public driver matusm/AntonPaar: line settings")
                .settings(SENSORS)
                .lineDefault(LineSettings.TERMINATOR, "cr");
        inputs.forEach(input -> builder.channels(temperature(input), resistance(input)));
        return builder.build();
    }

    private static List<String> inputs(Settings settings) {
        return settings.text(SENSORS).equals("both") ? List.of("1", "2") : List.of(settings.text(SENSORS));
    }

    private static Parameter temperature(String input) {
        return Parameter.quantity("temperature-" + input, "Temperature of sensor " + input, "°C");
    }

    private static Parameter resistance(String input) {
        return Parameter.quantity("resistance-" + input, "Resistance of sensor " + input, "ohm");
    }

    private static Map<String, String> data(Link link) {
        Map<String, String> data = new HashMap<>();
        link.send("GET DATA");
        while (!data.containsKey("SENSOR2")) {
            String line = link.line().strip();
            if (line.startsWith("???")) {
                throw InstrumentException.refused(MESSAGES.get("thermometer-refuses", Wire.escaped(line)));
            }
            String[] parts = line.split("=", 2);
            data.put(parts[0], parts.length == 2 ? parts[1] : "");
        }
        return data;
    }

    private static void report(Readout readout, Parameter channel, String text) {
        Matcher value = Wire.match(VALUE, text);
        if (value.start(1) < 0) {
            readout.none(channel, Status.ERROR, MESSAGES.get("no-sensor"));
        } else {
            readout.value(channel, Wire.number(value.group(1)), value.group(2));
        }
    }
}
