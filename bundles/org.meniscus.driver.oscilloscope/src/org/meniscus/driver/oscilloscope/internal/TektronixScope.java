package org.meniscus.driver.oscilloscope.internal;

import static org.meniscus.driver.oscilloscope.internal.OscilloscopeDriverMessages.MESSAGES;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Scpi;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** Tektronix oscilloscopes. It has not been tried on hardware. */
@Component
@Plugin("tektronix-scope")
public final class TektronixScope implements Driver {
    private static final Parameter PREAMBLE = Parameter.choice(
                    "preamble", "Name of the preamble", "WFMOutpre", "WFMPre")
            .withDefault("WFMOutpre")
            .withHelp("Older models say WFMPre.");
    private static final Pattern FIELD = Pattern.compile("(?:^|;)(?::\\w++)*?:?(\\w++) (\"[^\"]*+\"|[^;]*+)");
    private static final Map<String, String> LAYOUT =
            Map.of("BYT_NR", "2", "BN_FMT", "RI", "BYT_OR", "MSB", "PT_FMT", "Y", "XUNIT", "s", "YUNIT", "V(olts)?");
    /** IEEE 488.2: errors of a query, the device, execution and a command. */
    private static final int ERRORS = 0b111100;
    /** The outermost steps of an 8-bit converter. */
    private static final int CLIPPED = 127 << 8;

    @Override
    public DriverDeclaration declaration() {
        return ScopeWaveforms.declaration("Tektronix oscilloscopes")
                .sources(
                        "Tektronix, programmer manuals of the TDS5000B and DPO4000: the preamble and headers",
                        "The public drivers of InstrumentKit and QCoDeS, and public programs: the other commands")
                .settings(PREAMBLE)
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        Scpi.identify(link);
        return readout -> {
            acquire(link, settings);
            String reply = link.query(settings.text(PREAMBLE) + "?");
            Map<String, String> preamble = fields(reply);
            ToDoubleFunction<String> number = key -> Wire.number(preamble.getOrDefault(key, reply));
            double offset = number.applyAsDouble("YOFF");
            double factor = number.applyAsDouble("YMULT");
            double zero = number.applyAsDouble("YZERO");
            double step = number.applyAsDouble("XINCR");
            double start = number.applyAsDouble("XZERO") - step * number.applyAsDouble("PT_OFF");
            link.send("CURVE?");
            double[] volts = ScopeWaveforms.volts(
                    ByteBuffer.wrap(link.block()),
                    number.applyAsDouble("NR_PT"),
                    code -> Math.abs(code) >= CLIPPED ? Double.NaN : (code - offset) * factor + zero);
            readout.waveform(ScopeWaveforms.CHANNEL, Waveform.of(start, step, volts));
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedScope(simulation, settings).tektronix();
    }

    private static void acquire(Link link, Settings settings) {
        List.of(
                        "*CLS",
                        "HEADER ON",
                        "VERBOSE ON",
                        "DAT:SOU CH" + settings.integer(ScopeWaveforms.INPUT),
                        "DAT:ENC RIB",
                        "DAT:WID 2",
                        "DAT:STAR 1",
                        "DAT:STOP " + settings.integer(ScopeWaveforms.POINTS),
                        "ACQ:STOPA SEQ",
                        "ACQ:STATE ON")
                .forEach(link::send);
        link.query("*OPC?", Pattern.compile("1"));
        int events = (int) Wire.number(link.query("*ESR?"));
        if ((events & ERRORS) != 0) {
            throw InstrumentException.refused(MESSAGES.get("command-refused", events));
        }
    }

    /** By key, since models differ in what they list. */
    private static Map<String, String> fields(String reply) {
        Map<String, String> fields = new HashMap<>();
        FIELD.matcher(reply)
                .results()
                .forEach(field -> fields.put(
                        field.group(1), field.group(2).replace("\"", "").strip()));
        if (!fields.keySet().containsAll(LAYOUT.keySet())) {
            throw InstrumentException.badReply(reply);
        }
        LAYOUT.forEach((key, expected) -> {
            String given = fields.getOrDefault(key, "");
            if (!given.matches(expected)) {
                throw InstrumentException.refused(MESSAGES.get("wrong-waveform", key, Wire.escaped(given)));
            }
        });
        return fields;
    }
}
