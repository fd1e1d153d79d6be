package org.meniscus.driver.keysight.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.meniscus.api.instrument.ScpiSimulator;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;

/** A 34972A with three 34901A multiplexers, which pair a four-wire channel with the one 10 above it. */
final class SimulatedScanner {
    private static final String LIST = "\\(@([\\d:,]+)\\)";
    private static final int PAIR = 10;

    private final Simulation simulation;
    private final ScpiSimulator scpi;
    private final Map<Integer, SimulatedInput> voltages = new HashMap<>();
    private final Map<Integer, SimulatedInput> thermometers = new HashMap<>();
    private final Map<Integer, ChannelFunction> configured = new HashMap<>();
    private final Set<String> fields = new HashSet<>();
    private List<Integer> scan = List.of();

    SimulatedScanner(Simulation simulation, SortedMap<Integer, ChannelFunction> wired) {
        this.simulation = simulation;
        scpi = new ScpiSimulator(simulation, "Agilent Technologies", "34972A");
        wired.forEach((number, measurand) -> {
            if (measurand == ChannelFunction.VOLTAGE) {
                voltages.put(number, SimulatedInput.voltage(simulation, measurand.channel(number)));
            } else {
                thermometers.put(number, SimulatedInput.thermometer(simulation, measurand.channel(number)));
            }
        });
    }

    Simulator commands() {
        return scpi.on("CONF:VOLT:DC [^(]*" + LIST, command -> configure(ChannelFunction.VOLTAGE, command))
                .on("CONF:FRES [^(]*" + LIST, command -> configure(ChannelFunction.RESISTANCE, command))
                .on("CONF:TEMP FRTD,85," + LIST, command -> configure(ChannelFunction.PT100, command))
                .on("CONF:TEMP TC,[BEJKNRST]," + LIST, command -> configure(ChannelFunction.THERMOCOUPLE, command))
                .accept("(SENS:(VOLT:DC|FRES|TEMP):NPLC [\\d.]+|INP:IMP:AUTO (ON|OFF)|TEMP:TRAN:FRTD:RES:REF 100),"
                        + LIST)
                .accept("TRIG:SOUR IMM|FORM:READ:TIME:TYPE REL")
                .on(
                        "FORM:READ:(UNIT|TIME|CHAN|ALAR) ON",
                        command -> fields.add(command.group(1).toUpperCase(Locale.ROOT)))
                .on("ROUT:SCAN " + LIST, this::select)
                .answer("READ?", () -> scan.stream().map(this::reading).collect(Collectors.joining(",")));
    }

    private void configure(ChannelFunction measurand, Matcher command) {
        ChannelFunction.numbers(command.group(1)).forEach(number -> configured.put(number, measurand));
        fields.clear();
        select(command);
    }

    private void select(Matcher command) {
        List<Integer> numbers = ChannelFunction.numbers(command.group(1));
        if (numbers.isEmpty()
                || numbers.stream()
                        .anyMatch(number ->
                                hasFourWires(number) && (number % 100 > PAIR || numbers.contains(number + PAIR)))) {
            scpi.fail(-221, "Settings conflict");
        } else {
            scan = numbers.stream().sorted().toList();
        }
    }

    private boolean hasFourWires(int number) {
        return configured.get(number) == ChannelFunction.RESISTANCE || configured.get(number) == ChannelFunction.PT100;
    }

    private String reading(int number) {
        SimulatedInput open = SimulatedInput.open(simulation);
        String value = switch (configured.getOrDefault(number, ChannelFunction.VOLTAGE)) {
            case VOLTAGE -> voltages.getOrDefault(number, open).reading() + field("UNIT", " VDC");
            case RESISTANCE ->
                (thermometers.containsKey(number) ? thermometers.get(number).asPt100() : open).reading()
                        + field("UNIT", " OHM");
            default -> thermometers.getOrDefault(number, open).reading() + field("UNIT", " C");
        };
        return value + field("TIME", ",000000000.017") + field("CHAN", "," + number) + field("ALAR", ",0");
    }

    private String field(String name, String text) {
        return fields.contains(name) ? text : "";
    }
}
