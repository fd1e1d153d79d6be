package org.meniscus.driver.vaisala.internal;

import static org.meniscus.driver.vaisala.internal.VaisalaDriverMessages.MESSAGES;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** Vaisala's PTU300 and PTB330. It has not been tried on hardware. */
@Component
@Plugin("vaisala-ptu")
public final class VaisalaPtu implements Driver {
    static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Air temperature", "°C");
    static final Parameter PRESSURE = Parameter.quantity("pressure", "Air pressure", "hPa");
    static final Parameter HUMIDITY = Parameter.quantity("humidity", "Relative humidity", "%");
    private static final Parameter SENSORS = Parameter.choice("sensors", "Sensors fitted", "all", "pressure")
            .withDefault("all")
            .withHelp("A PTB330 measures pressure only.");

    private static final String PRESSURE_FORM = "6.3 \"P=\" P \" \" U6";
    private static final String AIR_FORM = " 3.2 \"T=\" T \" \" U3 3.2 \"RH=\" RH \" \" U4";
    private static final String FORMAT = "(?i)Output format *:.*";
    private static final String FIELD = " *([-+\\d.*]+) +(\\S+?) *";
    private static final Pattern BAROMETER = Pattern.compile(" *P=" + FIELD);
    private static final Pattern TRANSMITTER = Pattern.compile(" *P=" + FIELD + "T=" + FIELD + "RH=" + FIELD);
    private static final Pattern MODEL = Pattern.compile(" *PT\\w+ / .*");
    private static final Pattern SERIAL_NUMBER = Pattern.compile("(?i) *Serial number *:(.*)");
    private static final Pattern ACCEPTED = Pattern.compile(FORMAT + "| *OK *");

    @Override
    public DriverDeclaration declaration() {
        return described().channels(TEMPERATURE, PRESSURE, HUMIDITY).build();
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        return hasAll(settings) ? declaration() : described().channels(PRESSURE).build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        // It may stream from power-up.
        link.send("s");
        link.synchronise("form ?", FORMAT);
        link.send("?");
        String model = link.skipTo(MODEL).group();
        link.identify(model, link.skipTo(SERIAL_NUMBER).group(1));
        link.linesUntil(Duration.ofMillis(300));
        boolean all = hasAll(settings);
        link.query("form " + PRESSURE_FORM + (all ? AIR_FORM : "") + " #r #n", ACCEPTED);
        return readout -> {
            Matcher reply = link.query("send", all ? TRANSMITTER : BAROMETER);
            if (all) {
                report(readout, TEMPERATURE, reply.group(3), reply.group(4));
            }
            report(readout, PRESSURE, reply.group(1), reply.group(2));
            if (all) {
                report(readout, HUMIDITY, reply.group(5), reply.group(6));
            }
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedTransmitter(simulation, hasAll(settings));
    }

    private static DriverDeclaration.Builder described() {
        return DriverDeclaration.builder("Vaisala PTU300 transmitters and PTB330 barometers")
                .sources(
                        "Vaisala, PTU300 user's guide: form, send and s",
                        "The public driver of MSL New Zealand: line settings, ? and form ?")
                .settings(SENSORS)
                .lineDefault(LineSettings.BAUD, "4800")
                .lineDefault(LineSettings.DATA_BITS, "7")
                .lineDefault(LineSettings.PARITY, "even")
                .lineDefault(LineSettings.TERMINATOR, "cr")
                .prompt(">")
                .mayEcho();
    }

    private static boolean hasAll(Settings settings) {
        return settings.text(SENSORS).equals("all");
    }

    private static void report(Readout readout, Parameter channel, String number, String unit) {
        if (number.contains("*")) {
            readout.none(channel, Status.ERROR, MESSAGES.get("sensor-fault"));
        } else {
            readout.value(channel, Wire.number(number), unit);
        }
    }
}
