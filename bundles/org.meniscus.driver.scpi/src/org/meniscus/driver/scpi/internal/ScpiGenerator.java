package org.meniscus.driver.scpi.internal;

import static org.meniscus.driver.scpi.internal.ScpiDriverMessages.MESSAGES;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Scpi;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** A function generator that sends bursts of a sine wave. It has not been tried on hardware. */
@Component
@Plugin("scpi-generator")
public final class ScpiGenerator implements Driver {
    static final Parameter FREQUENCY =
            Parameter.quantity("frequency", "Frequency", "Hz").withLimits(1, 30e6);
    static final Parameter CYCLES = Parameter.quantity("cycles", "Cycles in a burst", "1");
    private static final Parameter AMPLITUDE =
            Parameter.quantity("amplitude", "Amplitude, peak to peak", "V").withLimits(0.01, 20);
    private static final Parameter COUNT =
            Parameter.integer(CYCLES.name(), CYCLES.label()).withLimits(1, 50_000);
    private static final Parameter PERIOD =
            Parameter.quantity("period", "Time from one burst to the next", "s").withLimits(1e-6, 500);
    private static final Parameter TRIGGER = Parameter.choice(
                    "trigger", "What starts a burst", "internal", "external", "bus")
            .withDefault("internal")
            .withHelp("The period, the trigger input, or the action fire.");

    private record Generator(Link link, String trigger) implements Device {
        @Override
        public void read(Readout readout) {
            readout.value(FREQUENCY, Wire.number(link.query("FREQ?")));
            readout.value(CYCLES, Wire.number(link.query("BURS:NCYC?")));
        }

        @Override
        public void set(Parameter setPoint, Settings value) {
            switch (setPoint.name()) {
                case "frequency" -> Scpi.command(link, "FREQ " + Wire.plain(value.number(setPoint)));
                case "amplitude" -> Scpi.command(link, "VOLT:UNIT VPP", "VOLT " + Wire.plain(value.number(setPoint)));
                case "cycles" -> Scpi.command(link, "BURS:NCYC " + value.integer(setPoint));
                case "period" -> Scpi.command(link, "BURS:INT:PER " + Wire.plain(value.number(setPoint)));
                default -> {
                    if (Output.isOn(value)) {
                        String source = trigger.equals("internal") ? "IMM" : trigger.equals("bus") ? "BUS" : "EXT";
                        // The output comes last, so that a transducer never gets a continuous wave.
                        Scpi.command(
                                link,
                                "FUNC SIN",
                                "VOLT:OFFS 0",
                                "BURS:MODE TRIG",
                                "TRIG:SOUR " + source,
                                "BURS:STAT 1",
                                "OUTP 1");
                    } else {
                        makeSafe();
                    }
                }
            }
        }

        @Override
        public void perform(String action) {
            if (!trigger.equals("bus")) {
                throw InstrumentException.refused(MESSAGES.get("no-bus-trigger"));
            }
            Scpi.command(link, "*TRG");
        }

        @Override
        public void makeSafe() {
            Output.switchOff(link);
        }
    }

    @Override
    public DriverDeclaration declaration() {
        return Scpi.declaration("Burst generators with the commands of the Keysight 33220A and 33500")
                .sources("The public drivers of PyMeasure and QCoDeS")
                .settings(TRIGGER)
                .channels(FREQUENCY, CYCLES)
                .setPoints(
                        FREQUENCY,
                        AMPLITUDE,
                        COUNT,
                        PERIOD,
                        Output.SWITCH.withHelp("On also selects sine bursts with no offset."))
                .action("fire", "Send one burst.")
                .safeState("The output is off.")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        Scpi.identify(link);
        return new Generator(link, settings.text(TRIGGER));
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedGenerator(simulation).commands();
    }
}
