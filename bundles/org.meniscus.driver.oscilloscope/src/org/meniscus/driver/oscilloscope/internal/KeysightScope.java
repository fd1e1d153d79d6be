package org.meniscus.driver.oscilloscope.internal;

import static org.meniscus.driver.oscilloscope.internal.OscilloscopeDriverMessages.MESSAGES;

import java.nio.ByteBuffer;
import java.util.stream.Stream;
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

/** Keysight's InfiniiVision oscilloscopes. It has not been tried on hardware. */
@Component
@Plugin("keysight-scope")
public final class KeysightScope implements Driver {
    private record Preamble(
            double points,
            double xIncrement,
            double xOrigin,
            double xReference,
            double yIncrement,
            double yOrigin,
            double yReference) {
        static Preamble of(String reply) {
            double[] field =
                    Stream.of(reply.split(",", -1)).mapToDouble(Wire::number).toArray();
            if (field.length != 10 || field[0] != 1) {
                throw InstrumentException.badReply(reply);
            }
            if (field[1] == 1) {
                throw InstrumentException.refused(MESSAGES.get("peak-detection"));
            }
            return new Preamble(field[2], field[4], field[5], field[6], field[7], field[8], field[9]);
        }

        /** The codes for a hole and for clipping are 0, 1 and 255, whether in the upper byte or in the whole word. */
        double volts(int word) {
            int code = word & 0xffff;
            return code <= 0x0100 || code >= 0xff00 ? Double.NaN : (code - yReference) * yIncrement + yOrigin;
        }
    }

    @Override
    public DriverDeclaration declaration() {
        return ScopeWaveforms.declaration("Keysight and Agilent InfiniiVision oscilloscopes")
                .sources(
                        "Keysight, programmer's guides of the InfiniiVision 2000 and 4000 X-Series",
                        "The public driver of PyMeasure")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        Scpi.identify(link);
        String source = "CHAN" + settings.integer(ScopeWaveforms.INPUT);
        return readout -> {
            // Each time, since the preamble does not tell the source, the sign or the byte order.
            Scpi.command(
                    link,
                    ":DIG " + source,
                    ":WAV:SOUR " + source,
                    ":WAV:FORM WORD",
                    ":WAV:UNS 1",
                    ":WAV:BYT MSBF",
                    ":WAV:POIN:MODE RAW",
                    ":WAV:POIN " + settings.integer(ScopeWaveforms.POINTS));
            Preamble scale = Preamble.of(link.query(":WAV:PRE?"));
            link.send(":WAV:DATA?");
            double[] volts = ScopeWaveforms.volts(ByteBuffer.wrap(link.block()), scale.points(), scale::volts);
            readout.waveform(
                    ScopeWaveforms.CHANNEL,
                    Waveform.of(scale.xOrigin() - scale.xReference() * scale.xIncrement(), scale.xIncrement(), volts));
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedScope(simulation, settings).keysight();
    }
}
