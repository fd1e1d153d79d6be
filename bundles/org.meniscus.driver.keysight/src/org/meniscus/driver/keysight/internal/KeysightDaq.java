package org.meniscus.driver.keysight.internal;

import static org.meniscus.driver.keysight.internal.KeysightDriverMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Scpi;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** The 34970A and 34972A scanners. It has not been tried on hardware. */
@Component
@Plugin("keysight-daq")
public final class KeysightDaq implements Driver {
    private static final Parameter TYPE = Parameter.choice(
                    "thermocouple-type", "Type of the thermocouples", "B", "E", "J", "K", "N", "R", "S", "T")
            .optional();
    /** The value with its unit, the seconds, the channel and the alarm. */
    private static final int FIELDS = 4;

    private static final Pattern VALUE =
            Pattern.compile(" *([-+]?\\d\\.\\d+E[-+]\\d\\d) *(?:([CFK])|(V)(?:DC)?|(?i:(OHM)S?)) *");

    @Override
    public DriverDeclaration declaration() {
        return described(Map.of(101, ChannelFunction.VOLTAGE));
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        if (settings.has(ChannelFunction.THERMOCOUPLE.setting) && !settings.has(TYPE)) {
            throw new InputException(
                    TYPE.name(), MESSAGES.get("no-thermocouple-type").at(TYPE.name()));
        }
        return described(ChannelFunction.scan(settings));
    }

    @Override
    public Device connect(Link link, Settings settings) {
        Scpi.identify(link);
        SortedMap<Integer, ChannelFunction> scan = ChannelFunction.scan(settings);
        List<String> commands = new ArrayList<>();
        for (ChannelFunction measurand : ChannelFunction.values()) {
            List<Integer> numbers = scan.keySet().stream()
                    .filter(number -> scan.get(number) == measurand)
                    .toList();
            if (!numbers.isEmpty()) {
                configuration(measurand, settings).forEach(command -> commands.add(command + list(numbers)));
            }
        }
        // Each CONF replaces the scan list and switches the fields of a reading off, so these come last.
        commands.add("ROUT:SCAN " + list(List.copyOf(scan.keySet())));
        commands.add("TRIG:SOUR IMM");
        Stream.of("UNIT ON", "TIME ON", "CHAN ON", "ALAR ON", "TIME:TYPE REL")
                .forEach(field -> commands.add("FORM:READ:" + field));
        return new ReconfiguredMeter(
                link,
                commands,
                Integration.longest(settings).multipliedBy(scan.size()),
                (readout, reply) -> report(readout, scan, reply));
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedScanner(simulation, ChannelFunction.scan(settings)).commands();
    }

    private static DriverDeclaration described(Map<Integer, ChannelFunction> scan) {
        DriverDeclaration.Builder builder = Scpi.declaration("Keysight, Agilent and HP 34970A and 34972A scanners")
                .sources(
                        "Agilent, user's guides of the 34970A and 34980A: scanning and the fields of a reading",
                        "Public programs for the 34970A: the commands for four-wire channels and for the integration time")
                .lineDefault(LineSettings.FLOW_CONTROL, "xon-xoff")
                .lineDefault(LineSettings.TIMEOUT, "10 s");
        Stream.of(ChannelFunction.values()).forEach(measurand -> builder.settings(measurand.setting));
        scan.forEach((number, measurand) -> builder.channels(measurand.channel(number)));
        return builder.settings(TYPE, Integration.NPLC, Integration.INPUT_RESISTANCE)
                .build();
    }

    /** Each is followed by the list of channels. */
    private static List<String> configuration(ChannelFunction measurand, Settings settings) {
        String nplc = "SENS:" + measurand.function + ":NPLC " + settings.text(Integration.NPLC) + ",";
        return switch (measurand) {
            case VOLTAGE -> List.of("CONF:VOLT:DC AUTO,DEF,", nplc, Integration.impedanceCommand(settings) + ",");
            case RESISTANCE -> List.of("CONF:FRES AUTO,DEF,", nplc);
            case PT100 -> List.of("CONF:TEMP FRTD,85,", "TEMP:TRAN:FRTD:RES:REF 100,", nplc);
            case THERMOCOUPLE -> List.of("CONF:TEMP TC," + settings.text(TYPE) + ",", nplc);
        };
    }

    /** Runs are written as ranges, since its input buffer is small. */
    private static String list(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        for (int first : numbers) {
            if (!numbers.contains(first - 1)) {
                int last = first;
                while (numbers.contains(last + 1)) {
                    last++;
                }
                ranges.add(last == first ? "" + first : first + ":" + last);
            }
        }
        return "(@" + String.join(",", ranges) + ")";
    }

    private static void report(Readout readout, SortedMap<Integer, ChannelFunction> scan, String reply) {
        String[] fields = reply.split(",", -1);
        if (fields.length != FIELDS * scan.size()) {
            throw InstrumentException.badReply(reply);
        }
        int at = 0;
        for (Map.Entry<Integer, ChannelFunction> channel : scan.entrySet()) {
            if (Wire.number(fields[at + 2]) != channel.getKey()) {
                throw InstrumentException.badReply(reply);
            }
            Matcher value = Wire.match(VALUE, fields[at]);
            String unit = value.start(2) >= 0 ? value.group(2) : value.start(3) >= 0 ? "V" : "ohm";
            readout.value(channel.getValue().channel(channel.getKey()), Wire.number(value.group(1)), unit);
            at += FIELDS;
        }
    }
}
